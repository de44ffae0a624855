import type { FilePatch, Hunk } from "@scriptor/patch-format";
import { type Document, type Edit, editDocument } from "../document.js";
import { widthOf } from "../place/indent.js";
import { isBlank, isTelling, squeeze, type View, viewsOf } from "../place/view.js";
import { byPosition, overlap } from "../revision.js";

/** The file as a plain diff's author may have seen it. */
export interface Guess {
  base: Document;
  ours: Document;
  /** It rests on a hunk's lack of closing context alone, which may as well be its author's haste. */
  isDoubtful: boolean;
}

/** The lines of context that diff and git give, unless the file ends sooner. */
const CONTEXT = 3;

const withoutComma = (line: string): string => (line.endsWith(",") ? line.slice(0, -1) : line);

/**
 * Takes out what has come between the two sides of a hunk's context. Only a hunk whose counts are right is believed to
 * have skipped no line. Undefined if nothing has.
 */
export function guessBase(ours: Document, { hunks, oldBlob }: FilePatch): Guess | undefined {
  if (!hunks.every(({ counted }) => counted)) return undefined;
  const { lines } = ours;
  const edits: Edit[] = [];
  let view: View | undefined;
  let isDoubtful = false;
  for (const hunk of hunks) {
    const old = hunk.lines.filter(({ kind }) => kind !== "+").map(({ text }) => text);
    const lead = hunk.lines.findIndex(({ kind }) => kind !== " ");
    const trail = hunk.lines.length - 1 - hunk.lines.findLastIndex(({ kind }) => kind !== " ");
    const { offset = 0 } = hunk;
    const isAtEnd = trail < CONTEXT && hunk === hunks.at(-1) && (lead === CONTEXT || offset === 0);
    const standsAt = (start: number): boolean => old.every((line, i) => lines[start + i] === line);
    const mayBeFollowed = isAtEnd && hunk.lines.filter(({ kind }) => kind !== "-").length > old.length;
    if (lead < 0 || (standsAt(offset) && (!mayBeFollowed || offset + old.length === lines.length))) continue;
    view ??= viewsOf(lines.map(withoutComma)).exact;
    const keys = old.map(withoutComma);
    const whole = standsAt(offset) ? offset : view.find(keys).find(({ start }) => standsAt(start))?.start;
    if (whole !== undefined && !mayBeFollowed) continue;
    const range = findRange(view, keys, { lead, trail, isAtEnd, offset });
    if (range && range.end - range.start === old.length && standsAt(range.start)) continue;
    if (!range || !hasContext(view.keys.slice(range.start, range.end), hunk)) continue;
    edits.push({ ...range, lines: old });
    if (whole !== undefined && !oldBlob) isDoubtful ||= !goesOn(lines.slice(whole + old.length), hunk);
  }
  edits.sort(byPosition);
  if (edits.length === 0 || edits.some((edit, i) => i > 0 && overlap(edits[i - 1] as Edit, edit))) return undefined;
  return { base: editDocument(ours, edits), ours, isDoubtful };
}

/** The one place where a hunk's first lines are followed by its last, with no other such lines between. */
function findRange(
  view: View,
  old: string[],
  { lead, trail, offset, isAtEnd }: { lead: number; trail: number; offset: number; isAtEnd: boolean },
): { start: number; end: number } | undefined {
  const { length } = view.keys;
  if (!isTelling(squeeze(old.join("")))) return undefined;
  // The other side's lines may have gone in a line or two from the hunk's own, where those are blank or a brace.
  for (let spared = 0; spared < CONTEXT; spared++) {
    for (let above = 0; above <= spared; above++) {
      const [head, tail] = [old.slice(0, lead - above), old.slice(old.length - trail + spared - above)];
      if (above > 0 && head.length === 0) continue;
      if (spared > above && trail <= spared - above) continue;
      const isInPlace = head.length > 0 ? view.matchAt(head, offset) : offset === 0;
      const starts = isInPlace ? [offset] : view.find(head).map(({ start }) => start);
      const isLast = isAtEnd && tail.every((key, i) => key === view.keys[length - tail.length + i]);
      const ends = isLast ? [length] : view.find(tail).map(({ end }) => end);
      const pairs = starts.flatMap((start, i) => {
        const end = ends.find((at) => at - start >= old.length);
        return end === undefined || end - (starts[i + 1] ?? Infinity) >= old.length ? [] : { start, end };
      });
      if (pairs.length > 0) return pairs.length === 1 ? pairs[0] : undefined;
    }
  }
  return undefined;
}

function hasContext(keys: string[], { lines }: Hunk): boolean {
  let at = 0;
  return lines.every(({ kind, text }) => {
    if (kind === " ") at = keys.indexOf(withoutComma(text), at) + 1;
    return kind !== " " || at > 0;
  });
}

/** Whether the file's next lines lie deeper than those that the hunk adds, which would then cut into their block. */
function goesOn(next: string[], { lines }: Hunk): boolean {
  const added = lines.find(({ kind, text }) => kind === "+" && !isBlank(text))?.text ?? "";
  return widthOf(next.find((line) => !isBlank(line)) ?? "") > widthOf(added);
}
