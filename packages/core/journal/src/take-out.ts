import { diffLines, type FileChange, type FileState, isSameState, type LineEdit } from "@scriptor/patch-format";
import { mergeContents } from "@scriptor/perfector";
import { withoutLayout } from "./layout.js";
import { applyEdits, isSame, linesOf } from "./lines.js";
import { LINK_MODE } from "./tree.js";

/** Each merge reads the whole file, so past this many the remaining hunks count as clashes. */
const MAX_MERGES = 200;

interface Merged {
  content: Uint8Array;
  /** How many hunks were left out because `current` has other lines there. */
  clashes: number;
}

/** Carries over to `current` those hunks of the change from `base` to `revised` that still fit. */
function mergeWhatFits(base: Uint8Array, current: Uint8Array, revised: Uint8Array): Merged {
  const whole = mergeContents(base, current, revised);
  if (whole) return { content: whole, clashes: 0 };
  const [from, to] = [linesOf(base), linesOf(revised)];
  const merged = { content: current, clashes: 0 };
  let merges = 0;
  const halve = (edits: LineEdit[]): void => {
    for (const half of [edits.slice(0, edits.length >> 1), edits.slice(edits.length >> 1)]) {
      if (half.length === 0) continue;
      const content = merges++ < MAX_MERGES && mergeContents(base, merged.content, applyEdits(from, to, half));
      if (content) merged.content = content;
      else if (half.length > 1) halve(half);
      else merged.clashes++;
    }
  };
  halve(diffLines(from, to));
  return { ...merged, clashes: Math.max(1, merged.clashes) };
}

/** Whether `current` has none of the change: it could be put in, and taken out again without a trace. */
function isWithout(before: Uint8Array, current: Uint8Array, after: Uint8Array): boolean {
  const changed = mergeContents(before, current, after);
  const undone = changed && !isSame(changed, current) && mergeContents(after, changed, before);
  return !!undone && isSame(undone, current);
}

export interface TakenOut {
  /** What the file should become; null if it should go. */
  state: FileState | null;
  /** Someone has edited the change's own lines, and those stay. */
  isEdited: boolean;
  /** Its lines were only laid out anew, as by a suite that formats, and that layout goes with them. */
  isReformatted: boolean;
}

/** Takes a change out of a file that may have been edited since. */
export async function takeOut({ path, before, after }: FileChange, current: FileState): Promise<TakenOut> {
  const clean = { isEdited: false, isReformatted: false };
  if (isSameState(current, after) || isSameState(current, before)) return { ...clean, state: before };
  const left = { ...clean, state: current, isEdited: true };
  if (!after || [before, after, current].some((state) => state?.mode === LINK_MODE)) return left;
  if (!before) {
    const isUntouched = isSame(await withoutLayout(path, after.content, current.content), after.content);
    return isUntouched ? { ...clean, state: null, isReformatted: true } : left;
  }
  let [best, isReformatted] = [mergeWhatFits(after.content, current.content, before.content), false];
  // An edit right beside the change's lines also clashes once the change is out.
  if (best.clashes > 0 && isWithout(before.content, best.content, after.content)) best.clashes = 0;
  // The suite also runs without the change, so it may have reformatted either version.
  for (const { content } of [after, before]) {
    if (best.clashes === 0) break;
    const merged = mergeWhatFits(after.content, await withoutLayout(path, content, current.content), before.content);
    if (merged.clashes < best.clashes) [best, isReformatted] = [merged, true];
  }
  const mode = current.mode === after.mode ? before.mode : current.mode;
  return { state: { content: best.content, mode }, isEdited: best.clashes > 0, isReformatted };
}

/** What a file has of a change. Where someone has rewritten all of its lines, neither is true. */
export function measureChange(
  { before, after }: FileChange,
  current: FileState | null,
): { has: boolean; lacks: boolean } {
  if (isSameState(current, after)) return { has: true, lacks: false };
  if (!current || !after || isSameState(current, before)) return { has: false, lacks: true };
  if (!before) return { has: true, lacks: false };
  const differs = (base: FileState, revised: FileState): boolean =>
    !isSame(mergeWhatFits(base.content, current.content, revised.content).content, current.content);
  return { has: differs(after, before), lacks: differs(before, after) };
}
