import type { Hunk, HunkLine } from "@scriptor/patch-format";
import { BOM, type Trim } from "../document.js";

/** One run of removed and added lines. It replaces `old` from `start` up to `end`. */
export interface Group {
  start: number;
  end: number;
  added: string[];
  eols: string[];
}

/** A hunk as the placing methods see it. */
export interface Shape extends Omit<Hunk, "lines"> {
  /** The hunk's number in its file, from 1. */
  number: number;
  /** Context and removed lines. */
  old: string[];
  oldEols: string[];
  /** Context and added lines. */
  fresh: string[];
  groups: Group[];
  /** Indexes into `old` of lines that had no marker. */
  unmarked: number[];
  trim: Trim;
}

const ELISION = /^\s*(\/\/|#|\/\*|<!--)?\s*(\.\.\.|\xe2\x80\xa6)( [\w (),]{0,60}(\.\.\.)?)?\s*(\*\/|-->)?\s*$/;

/** Shapes the hunks that change something. A context line such as "..." that is not in the file splits its hunk. */
export function shapeHunks(hunks: Hunk[], isInFile: (line: string) => boolean): Shape[] {
  return hunks.flatMap((hunk, index) => {
    const pieces: HunkLine[][] = [[]];
    for (const line of hunk.lines) {
      if (line.kind === " " && line.text.length < 120 && ELISION.test(line.text) && !isInFile(line.text))
        pieces.push([]);
      else pieces.at(-1)?.push(line);
    }
    const { anchors, unordered, number = index + 1 } = hunk;
    return pieces
      .map((lines, at) => {
        // The line over the dots often opens the block that the change lies in.
        const heading = pieces[at - 1]?.findLast(({ kind, text }) => kind === " " && text.trim() !== "")?.text;
        return shape(
          pieces.length === 1 ? hunk : { lines: [], counted: false, anchors, unordered, heading },
          lines,
          number,
        );
      })
      .filter(({ groups }) => groups.length > 0);
  });
}

function shape({ lines: _, ...hunk }: Hunk, lines: HunkLine[], number: number): Shape {
  const result: Shape = { ...hunk, number, old: [], oldEols: [], fresh: [], groups: [], unmarked: [], trim: {} };
  const { old, oldEols, fresh, groups } = result;
  const [oldSide, newSide] = [lines.filter(({ kind }) => kind !== "+"), lines.filter(({ kind }) => kind !== "-")];
  let group: Group | undefined;
  for (const line of lines) {
    const text =
      (line === oldSide[0] || line === newSide[0]) && line.text.startsWith(BOM)
        ? line.text.slice(BOM.length)
        : line.text;
    if (line.kind === " ") group = undefined;
    else if (!group) {
      group = { start: old.length, end: old.length, added: [], eols: [] };
      groups.push(group);
    }
    if (line.unmarked) result.unmarked.push(old.length);
    if (line.kind !== "-") fresh.push(text);
    if (line.kind === "+") {
      group?.added.push(text);
      group?.eols.push(line.eol);
    } else {
      old.push(text);
      oldEols.push(line.eol);
      if (group) group.end++;
    }
  }
  const [hadBom, hasBom] = [oldSide, newSide].map((side) => side[0]?.text.startsWith(BOM) === true);
  const [wasBare, isBare] = [oldSide, newSide].map((side) => side.at(-1)?.eol === "");
  if (hadBom !== hasBom) result.trim.bom = hasBom;
  if (wasBare !== isBare) result.trim.finalNewline = !isBare;
  if (wasBare || isBare) result.atEnd = true;
  if (hadBom === hasBom) result.groups = groups.filter((each) => !changesNothing(result, each));
  return result;
}

function changesNothing({ old, oldEols }: Shape, { start, end, added, eols }: Group): boolean {
  return (
    added.length === end - start && added.every((line, i) => line === old[start + i] && eols[i] === oldEols[start + i])
  );
}

/** How many context lines stand before the first change and after the last. */
export function margins({ old, groups }: Shape): { lead: number; trail: number } {
  return { lead: groups[0]?.start ?? 0, trail: old.length - (groups.at(-1)?.end ?? 0) };
}
