import type { Edit } from "../document.js";
import type { Method } from "../types.js";
import { type Pair, reindent, reindentByNearest } from "./indent.js";
import type { Group, Shape } from "./shape.js";

/** `start` and `end` span the whole hunk in the file. `twin` is another place, which has its new lines. */
export type Outcome =
  | { kind: "placed"; method: Method; start: number; end: number; edits: Edit[]; twin?: number }
  | { kind: "already"; start: number; end: number }
  | { kind: "ambiguous"; starts: number[]; why?: string }
  | { kind: "conflict"; near?: number; why?: string };

export const UNEVEN: Extract<Outcome, { kind: "conflict" }> = {
  kind: "conflict",
  why: "its indentation differs from the file's, and not by one uniform shift",
};

/** The edit that puts a group at a range of the file. `lineOf` maps the hunk's old lines to the file's, or to -1. */
export function editFor(
  lines: string[],
  shape: Shape,
  group: Group,
  range: { start: number; end: number },
  lineOf: (index: number) => number,
): Edit | undefined {
  const pairs = (from: number, to: number): Pair[] =>
    shape.old.slice(from, to).flatMap((line, i): Pair[] => {
      const real = lines[lineOf(from + i)];
      return real === undefined ? [] : [[line, real]];
    });
  const present = lines.slice(range.start, range.end);
  // A change of white space alone would otherwise be shifted in a second time.
  const isThere = present.length === group.added.length && present.every((line, i) => line === group.added[i]);
  const [above, below] = [pairs(Math.max(0, group.start - 3), group.start), pairs(group.end, group.end + 3)];
  const removed = pairs(group.start, group.end);
  const added = isThere
    ? present
    : (reindent(group.added, removed, [...above, ...below]) ?? reindentByNearest(group.added, removed, above, below));
  return added && { start: range.start, end: range.end, lines: added };
}
