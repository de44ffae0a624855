import type { Edit } from "../document.js";
import { widthOf } from "./indent.js";
import type { Group, Shape } from "./shape.js";
import { isBlank, type Match } from "./view.js";

/** The range of the file that a group stands for, given a match that may have passed over blank lines. */
export function rangeOf(lines: string[], shape: Shape, group: Group, match: Match): { start: number; end: number } {
  const mapped = (from: number, step: number, limit: number): number => {
    let index = from;
    while (index !== limit && match.at(index) < 0) index += step;
    return index;
  };
  const first = mapped(group.start, 1, group.end);
  if (first < group.end) {
    const last = mapped(group.end - 1, -1, group.start - 1);
    return widen(lines, { start: match.at(first), end: match.at(last) + 1 }, first - group.start, group.end - 1 - last);
  }
  // No removed line is there to go by, so the place lies in the gap between two lines of context.
  const [above, below] = [mapped(group.start - 1, -1, -1), mapped(group.end, 1, shape.old.length)];
  const [blanksAbove, blanksBelow] = [group.start - 1 - above, below - group.end];
  const edge = above >= 0 ? match.at(above) + 1 : match.at(below);
  const gap =
    above >= 0
      ? widen(lines, { start: edge, end: edge }, 0, Infinity)
      : widen(lines, { start: edge, end: edge }, Infinity, 0);
  let start = Math.min(gap.start + blanksAbove, gap.end);
  if (above < 0) start = Math.max(gap.end - blanksBelow - (group.end - group.start), gap.start);
  else if (below < shape.old.length && blanksBelow === 0 && group.start === group.end) {
    if (blanksAbove > 0 || leadsInto(group.added, shape.old[above] ?? "", shape.old[below] ?? "")) start = gap.end;
  }
  return widen(lines, { start, end: start }, 0, group.end - group.start);
}

/** Models take a file to end in blank lines, and count on them to set off what they add there. */
export function keepSpacingAtEnd(lines: string[], { old, groups }: Shape, edits: Edit[]): Edit[] {
  const [group, edit] = [groups.at(-1), edits.at(-1)];
  const isFirstThere = edits.at(-2)?.end !== lines.length;
  if (!group || edit?.start !== lines.length || group.start !== group.end || !isFirstThere) return edits;
  const countBlanks = (each: string[]): number => each.length - 1 - each.findLastIndex((line) => !isBlank(line));
  const missing = countBlanks(old.slice(0, group.start)) - countBlanks(lines);
  return missing > 0 ? edits.with(-1, { ...edit, lines: [...Array<string>(missing).fill(""), ...edit.lines] }) : edits;
}

/** Whether lines put between two others belong with the one below. */
function leadsInto(added: string[], above: string, below: string): boolean {
  if (isBlank(added[0]) !== isBlank(added.at(-1))) return isBlank(added.at(-1));
  const depth = widthOf(added[0] ?? "");
  if (/^\s*([)\]}]+[;,]?|end)\s*$/.test(above) && depth === widthOf(below)) return true;
  return added[0]?.trimStart().startsWith("@") === true || (depth === widthOf(below) && depth < widthOf(above));
}

function widen(
  lines: string[],
  range: { start: number; end: number },
  up: number,
  down: number,
): { start: number; end: number } {
  let { start, end } = range;
  while (range.start - start < up && isBlank(lines[start - 1])) start--;
  while (end - range.end < down && isBlank(lines[end])) end++;
  return { start, end };
}
