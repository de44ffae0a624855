import { diffLines } from "@scriptor/patch-format";
import { isBlank, positionsIn } from "./text.js";

/** What a patch did to a file, in the positions of the patched one. */
export interface Touched {
  lines: Set<number>;
  /** The places between two lines that the patch made neighbours. Seam 0 is before the first line. */
  seams: Set<number>;
}

export function findTouched(before: readonly string[], after: readonly string[]): Touched {
  const touched: Touched = { lines: new Set(), seams: new Set() };
  for (const { oldStart, oldEnd, newStart, newEnd } of diffLines(before, after)) {
    for (const line of positionsIn({ start: newStart, end: newEnd })) {
      touched.lines.add(line);
      if (line > newStart) touched.seams.add(line);
    }
    // Lines that are edited where they stand keep the spacing around them.
    if (oldEnd - oldStart !== newEnd - newStart) touched.seams.add(newStart).add(newEnd);
  }
  return touched;
}

/** Whether the lines that a patch left are less than half of the file, both as it was and as it is. */
export function isMostlyRewritten(before: readonly string[], after: readonly string[]): boolean {
  const [old, fresh] = [before.filter((line) => !isBlank(line)), after.filter((line) => !isBlank(line))];
  const left = fresh.length - findTouched(old, fresh).lines.size;
  return old.length === 0 || left * 2 < Math.min(old.length, fresh.length);
}
