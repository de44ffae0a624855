import { diffLines, type FileChange, type FileState, isSameState, type LineEdit } from "@scriptor/patch-format";
import { mergeContents } from "@scriptor/perfector";
import { LINK_MODE } from "./tree.js";

/** Each merge reads the whole file, so past this many the remaining hunks count as clashes. */
const MAX_MERGES = 200;

const isSame = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;
const textOf = (content: Uint8Array): string => Buffer.from(content).toString("latin1");
const linesOf = (content: Uint8Array): string[] => textOf(content).split(/(?<=\n)/);

/** `from`, with only these of the edits that lead to `to`. */
function applyEdits(from: string[], to: string[], edits: LineEdit[]): Uint8Array {
  const parts = edits.flatMap(({ oldStart, newStart, newEnd }, i) => [
    from.slice(edits[i - 1]?.oldEnd ?? 0, oldStart).join(""),
    to.slice(newStart, newEnd).join(""),
  ]);
  return Buffer.from(parts.join("") + from.slice(edits.at(-1)?.oldEnd ?? 0).join(""), "latin1");
}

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

/** What formatters leave alone: the words and the operators, without quotes, separators and parentheses. */
const wordsOf = (text: string): string => (text.match(/[\w\x80-\xff]+|[^\s'",;()]/g) ?? []).join(" ");

/** `current` without those of its differences from `version` that are layout only. */
async function withoutLayout(path: string, version: Uint8Array, current: Uint8Array): Promise<Uint8Array> {
  const [from, to] = [linesOf(version), linesOf(current)];
  const isReal = ({ oldStart, oldEnd, newStart, newEnd }: LineEdit): boolean =>
    wordsOf(from.slice(oldStart, oldEnd).join("")) !== wordsOf(to.slice(newStart, newEnd).join(""));
  const isAllLayout = wordsOf(textOf(version)) === wordsOf(textOf(current));
  const plain = isAllLayout ? version : applyEdits(from, to, diffLines(from, to).filter(isReal));
  if (isSame(plain, current)) return current;
  // Parentheses and indentation can carry meaning, which only a parser can tell.
  const { isSameProgram } = await import("@scriptor/syntax");
  const [a, b] = [Buffer.from(plain).toString(), Buffer.from(current).toString()];
  return (await isSameProgram(path, a, b)) === false ? current : plain;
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
