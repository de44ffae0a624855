// Line numbers that a model copied from the listing that it was shown.
import type { Hunk } from "@scriptor/patch-format";
import { resembles } from "../code/lines.js";
import { indentOf } from "../place/indent.js";
import { isBlank } from "../place/view.js";
import { isProse, type Mending, mapLines, type Subject } from "./subject.js";

/** What follows the number. */
const GUTTERS = ["\\]( |$)", " \\|( |$)", "\\|( |$)", " ?\\|", " ?│( |$)", " ?│", "(\\t|$)", "→", ":( |$)", ":"].map(
  afterNumber,
);
/** Ordinary text starts like these too, so only old lines can show that they are gutters. */
const PLAIN_GUTTERS = ["\\.( |$)", "( |$)", "( {2}| ?$)", "( {4}| *$)"].map(afterNumber);

const PROGRAM = /\.(py|[cm]?[jt]sx?|go|rs|java|kt|swift|[ch](pp)?|cc|cs|rb|php|lua|sh|s?css|json)$/;

function afterNumber(rule: string): RegExp {
  return new RegExp(`^ *[L[]?(\\d+)${rule}`);
}

export const mayHaveGutter = (bytes: string): boolean => /^ *[L[]?\d+[ |\xe2\t:.\]]/.test(bytes);

export function stripGutters(subject: Subject): Mending {
  const known = new Set(subject.file);
  const hunks: Hunk[] = [];
  for (const hunk of subject.hunks) {
    const stripped = stripFromOld(hunk, subject, known) ?? stripFromAdded(hunk, subject) ?? suspect(hunk, subject);
    if (stripped === "doubt") return { doubt: "may have line numbers in the added lines" };
    hunks.push(stripped ?? hunk);
  }
  return hunks.some((hunk, index) => hunk !== subject.hunks[index]) ? { hunks, damage: "line numbers" } : undefined;
}

const strip = (hunk: Hunk, gutter: RegExp): Hunk => mapLines([hunk], ({ text }) => text.replace(gutter, ""))[0] as Hunk;

/** Old lines that all have a number, and are in the file only without it. */
function stripFromOld(hunk: Hunk, { isCode }: Subject, known: Set<string>): Hunk | undefined {
  const old = hunk.lines.filter(({ kind, text }) => (kind !== "+" || isCode) && !isBlank(text)).map(({ text }) => text);
  if (old.length === 0 || old.some((line) => known.has(line))) return undefined;
  const gutter = [...GUTTERS, ...PLAIN_GUTTERS].find((each) => {
    const found = old.map((line) => line.replace(each, "")).filter((line) => !isBlank(line) && known.has(line));
    return found.length > 0 && old.every((line) => each.test(line));
  });
  if (!gutter) return undefined;
  return {
    ...strip(hunk, gutter),
    ...(!isCode && { offset: hunk.offset ?? Number(gutter.exec(old[0] ?? "")?.[1]) - 1 }),
  };
}

/** New lines that are numbered on from where the old ones stand, and are like those under their numbers. */
function stripFromAdded(hunk: Hunk, { path, file, isCode }: Subject): Hunk | "doubt" | undefined {
  const side = (without: string): string[] =>
    hunk.lines.filter(({ kind, text }) => kind !== without && !isBlank(text)).map(({ text }) => text);
  const [old, fresh] = [side("+"), side("-")];
  const gutter = GUTTERS.find(
    (each) => fresh.length > 0 && fresh.every((line) => each.test(line) && /^ *\d+\D/.test(line)),
  );
  if (!gutter || isCode || old.length === 0 || hunk.counted || file.some((line) => gutter.test(line))) return undefined;
  // Numbers that are indented like the old lines are keys.
  if (
    indentOf(old[0] ?? "") !== "" &&
    fresh.every((line) => line.startsWith(indentOf(old[0] ?? "")) && /^ *\d+:/.test(line))
  )
    return undefined;
  const first = Number(gutter.exec(fresh[0] ?? "")?.[1]);
  const isInPlace = file[first - 1]?.trim() === old[0]?.trim();
  const isAlike = fresh.some((line) => old.some((other) => resembles(line.replace(gutter, ""), other)));
  if (isInPlace && (isAlike || !isProse(path))) return strip(hunk, gutter);
  return isInPlace || isAlike ? "doubt" : undefined;
}

/** Added lines of a program that count up at the margin, as none of its own lines do. */
function suspect({ lines, counted }: Hunk, { path, file }: Subject): "doubt" | undefined {
  if (counted || !PROGRAM.test(path)) return undefined;
  const added = lines.filter(({ kind }) => kind === "+").map(({ text }) => text);
  const countsUp = (gutter: RegExp): boolean => {
    const numbers = added.flatMap((line) => (/^\S/.test(line) ? (gutter.exec(line)?.[1] ?? []) : [])).map(Number);
    const isRising = numbers.every((number, at) => at === 0 || number === (numbers[at - 1] ?? 0) + 1);
    return (
      numbers.length > 1 && numbers.length * 2 > added.length && isRising && !file.some((line) => gutter.test(line))
    );
  };
  return [...GUTTERS, afterNumber("\\. {2}")].some(countsUp) ? "doubt" : undefined;
}
