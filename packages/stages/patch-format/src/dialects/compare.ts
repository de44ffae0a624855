import { diffLines } from "../diff-lines.js";
import { hunkLine } from "../reader.js";
import type { HunkLine } from "../types.js";

export const mark = (kind: HunkLine["kind"], lines: string[]): HunkLine[] => lines.map((line) => hunkLine(kind, line));

/** The lines of a hunk that turns `search` into `replace`. */
export function compare(search: string[], replace: string[]): HunkLine[] {
  const parts: HunkLine[][] = [];
  let at = 0;
  for (const edit of diffLines(search, replace)) {
    parts.push(
      mark(" ", search.slice(at, edit.oldStart)),
      mark("-", search.slice(edit.oldStart, edit.oldEnd)),
      mark("+", replace.slice(edit.newStart, edit.newEnd)),
    );
    at = edit.oldEnd;
  }
  return [...parts.flat(), ...mark(" ", search.slice(at))];
}
