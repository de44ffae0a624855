import { diffLines } from "@scriptor/patch-format";
import { indentOf } from "./place/indent.js";
import { squeeze, wordsOf } from "./place/view.js";
import { suspect } from "./placeholder-words.js";

/** How many lines may lie between a placeholder and the code that it stands for. */
const NEAR = 2;

/** Finds an added comment that stands in for code which the same change drops. Returns its line in `after`. */
export function findPlaceholder(readBefore: () => string[], after: string[]): number | undefined {
  // A comment that stands no more often than before has only moved.
  const gained = new Map<string, number>();
  for (const line of after) if (suspect(line)) gained.set(line, (gained.get(line) ?? 0) + 1);
  const before = gained.size > 0 ? readBefore() : [];
  for (const line of before) if (gained.has(line)) gained.set(line, (gained.get(line) ?? 0) - 1);
  const isNew = (line: string): boolean => (gained.get(line) ?? 0) > 0;
  if (![...gained.keys()].some(isNew)) return undefined;
  const edits = diffLines(before, after);
  const kept = new Set(after.map(squeeze));
  for (const [index, edit] of edits.entries()) {
    if (!after.slice(edit.newStart, edit.newEnd).some(isNew)) continue;
    const near = edits
      .slice(Math.max(0, index - 3), index + 4)
      .filter((other) => other.oldStart - edit.oldEnd <= NEAR && edit.oldStart - other.oldEnd <= NEAR);
    const dropped = near
      .flatMap((each) => before.slice(each.oldStart, each.oldEnd))
      .filter((line) => isCode(line) && !kept.has(squeeze(line)));
    const added = near
      .flatMap((each) => after.slice(each.newStart, each.newEnd))
      .filter((line) => isCode(line) && !isNew(line));
    const lost = countLost(dropped, added);
    for (let at = edit.newStart; at < edit.newEnd; at++) {
      const suspicion = isNew(after[at] ?? "") ? suspect(after[at] ?? "") : undefined;
      if (suspicion && lost >= suspicion.lost && !(suspicion.mayDescribe && headsNewCode(after, at, edit.newEnd)))
        return at;
    }
  }
  return undefined;
}

/** Whether new code follows at the comment's depth, which the comment may be about. */
function headsNewCode(after: string[], at: number, end: number): boolean {
  const next = after.slice(at + 1, Math.min(end, at + 10)).find(isCode) ?? "";
  return isCode(next) && next.trim() !== "pass" && indentOf(next) === indentOf(after[at] ?? "");
}

function isCode(line: string): boolean {
  return /\w/.test(line) && !/^\s*(\/\/|#( |$)|\/\*|\* |<!--)/.test(line);
}

/** How many dropped lines have no added line that could be their rewriting. */
function countLost(dropped: string[], added: string[]): number {
  if (dropped.length > 200) return Math.max(0, dropped.length - added.length);
  const spare = added.slice(0, 400).map(wordsOf);
  return dropped.map(wordsOf).filter((own) => {
    const index = spare.findIndex((other) => [...own].filter((word) => other.has(word)).length * 2 >= own.size);
    return index < 0 || spare.splice(index, 1).length === 0;
  }).length;
}
