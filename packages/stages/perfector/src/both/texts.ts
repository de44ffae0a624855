import type { Item, ItemReader } from "@scriptor/syntax";
import { isValidUtf8 } from "../encoding.js";
import type { Located } from "./pair.js";

/** Turns lines of bytes into a text for a parser, and back. */
export interface Script {
  join(lines: string[]): string;
  split(text: string): string[];
}

export function scriptFor(files: string[][]): Script {
  const encoding = files.every((lines) => isValidUtf8(lines.join("\n"))) ? "utf8" : "latin1";
  return {
    join: (lines) => Buffer.from(lines.map((line) => `${line}\n`).join(""), "latin1").toString(encoding),
    split: (text) => (text === "" ? [] : Buffer.from(text, encoding).toString("latin1").replace(/\n$/, "").split("\n")),
  };
}

/** Gives `use` the trees of several texts. Undefined if one cannot be read. */
export function readAll<T>(read: ItemReader, texts: string[], use: (roots: Located[]) => T): T | undefined {
  const from = (roots: Located[]): T | undefined => {
    const text = texts[roots.length];
    return text === undefined ? use(roots) : read(text, (item: Item) => from([...roots, { text, item }]));
  };
  return from([]);
}

/** Tells the line of an offset, from 0. */
export function lineFinder(text: string): (offset: number) => number {
  const ends = [...text.matchAll(/\n/g)].map(({ index }) => index);
  return (offset) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Makes splices that are in order, and tells where each then starts. */
export function splice(text: string, splices: Splice[]): { text: string; starts: number[] } {
  let result = "";
  const starts = splices.map((each, i) => {
    result += text.slice(splices[i - 1]?.end ?? 0, each.start) + each.text;
    return result.length - each.text.length;
  });
  return { text: result + text.slice(splices.at(-1)?.end ?? 0), starts };
}
