// What the tree shows of a code block's purpose.
import { posix } from "node:path";
import { isTelling, squeeze, viewsOf } from "../place/view.js";
import { isCode, opensBlock, resembles } from "./lines.js";
import { soundsLikeGap, splitAtGaps } from "./pieces.js";

/** A file before a reply's edits, and after those planned so far. */
export interface Versions {
  before: string[];
  after: string[];
}

const keysOf = (lines: string[]): Set<string> => new Set(lines.map(squeeze));

/** A block's lines of code, less the remarks that a reply adds to them. */
function codeOf(block: string[]): string[] {
  return block
    .filter((line) => isCode(line) && !soundsLikeGap(line, ""))
    .map((line) => line.replace(/\s+(#|\/\/) .*$/, ""));
}

/** Whether each piece of a block stands in these lines as it is. */
export function isQuoted(block: string[], lines: string[]): boolean {
  const views = viewsOf(lines);
  return splitAtGaps(block, views).every((piece) => views.dense().find(piece.lines).length > 0);
}

/** Whether a block has no code but what these files have, before or after. */
export function isExplained(block: string[], files: Versions[]): boolean {
  const text = squeeze(files.flatMap(({ before, after }) => [...before, ...after]).join("\n"));
  return codeOf(block).every((line) => text.includes(squeeze(line)));
}

/** Whether a block tells of the change between two versions: most of what is new in it is like a changed line. */
export function tellsOfChange(block: string[], { before, after }: Versions): boolean {
  const [old, fresh] = [keysOf(before), keysOf(after)];
  const changed = [
    ...after.filter((line) => !old.has(squeeze(line))),
    ...before.filter((line) => !fresh.has(squeeze(line))),
  ].slice(0, 2000);
  const novel = codeOf(block)
    .filter((line) => !old.has(squeeze(line)))
    .slice(0, 500);
  return novel.filter((line) => changed.some((other) => resembles(line, other))).length * 2 > novel.length;
}

/** Whether a block opens with a line that opens a block of the file, as a new version of a definition does. */
export function redefines(block: string[], { before }: Versions): boolean {
  const opening = new Set(before.filter((line, at) => isCode(line) && opensBlock(before, at)).map(squeeze));
  const isDefining = /\b(def|class|function|func|fn|fun|public|private|static|void|const)\b/;
  return block.some((line, at) => opensBlock(block, at) && isDefining.test(line) && opening.has(squeeze(line)));
}

/** Whether a block imports the very file that it is tied to, as an example of its use does. */
export function importsFile(block: string[], path: string): boolean {
  const stem = posix.parse(path).name;
  return block.some(
    (line) => /^\s*(from|import|use|#include)\b|\brequire\b/.test(line) && line.split(/\W+/).includes(stem),
  );
}

/** Whether a further change takes away lines that the edits so far added. */
export function undoes({ before, after }: Versions, revised: string[]): boolean {
  const [old, kept] = [keysOf(before), keysOf(revised)];
  return after.map(squeeze).some((key) => isTelling(key) && !old.has(key) && !kept.has(key));
}
