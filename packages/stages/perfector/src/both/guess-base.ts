import type { FilePatch, Hunk } from "@scriptor/patch-format";
import { type Document, type Edit, editDocument } from "../document.js";
import { widthOf } from "../place/indent.js";
import { isBlank, isTelling, squeeze, type View, viewsOf } from "../place/view.js";
import { byPosition, overlap } from "../revision.js";

/** The file as a plain diff's author may have seen it. */
export interface Guess {
  base: Document;
  ours: Document;
  /** A hunk also fits the file as it is, and may be meant just so. */
  isDoubtful: boolean;
}

interface File {
  lines: string[];
  /** Without commas at the ends of lines. */
  view(): View;
  /** Git wrote the diff, and for another version of the file. */
  hasChanged: boolean;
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
  let view: View | undefined;
  const file: File = {
    lines: ours.lines,
    view: () => (view ??= viewsOf(ours.lines.map(withoutComma)).exact),
    hasChanged: oldBlob !== undefined,
  };
  const edits = hunks.flatMap((hunk) => guessAround(file, hunk, hunk === hunks.at(-1)) ?? []).sort(byPosition);
  if (edits.length === 0 || edits.some((edit, i) => i > 0 && overlap(edits[i - 1] as Edit, edit))) return undefined;
  return { base: editDocument(ours, edits), ours, isDoubtful: edits.some(({ isDoubtful }) => isDoubtful) };
}

/** The edit that gives a hunk's place its old lines back, if the file has gained others there. */
function guessAround(file: File, hunk: Hunk, isLast: boolean): (Edit & { isDoubtful: boolean }) | undefined {
  const { lines } = file;
  const { offset = 0 } = hunk;
  const old = hunk.lines.filter(({ kind }) => kind !== "+").map(({ text }) => text);
  const lead = hunk.lines.findIndex(({ kind }) => kind !== " ");
  const trail = hunk.lines.length - 1 - hunk.lines.findLastIndex(({ kind }) => kind !== " ");
  const isAtEnd = isLast && trail < CONTEXT && (lead === CONTEXT || offset === 0);
  const grows = hunk.lines.filter(({ kind }) => kind !== "-").length > old.length;
  const standsAt = (start: number, count = old.length): boolean =>
    old.slice(0, count).every((line, i) => lines[start + i] === line);
  if (!hunk.lines.some(({ kind }) => kind === "+") || (standsAt(offset) && !(isAtEnd && grows))) return undefined;
  const keys = old.map(withoutComma);
  const whole = standsAt(offset)
    ? offset
    : file
        .view()
        .find(keys)
        .find(({ start }) => standsAt(start))?.start;
  if (whole !== undefined && !(isAtEnd && grows)) {
    // The other side's lines end as those above them do, so the hunk fits again under them.
    const isPushed = grows && whole > offset && lead >= CONTEXT && standsAt(offset, lead);
    return isPushed ? { start: offset, end: whole + old.length, lines: old, isDoubtful: true } : undefined;
  }
  if (whole !== undefined && whole === offset && whole + old.length === lines.length) return undefined;
  const range = findRange(file.view(), keys, { lead, trail, isAtEnd, offset });
  if (!range || (range.end - range.start === old.length && standsAt(range.start))) return undefined;
  if (!hasContext(file.view().keys.slice(range.start, range.end), hunk)) return undefined;
  const next = whole === undefined ? undefined : lines.slice(whole + old.length);
  const isDoubtful = next !== undefined && !file.hasChanged && !goesOn(next, hunk);
  // A hunk that fits, and has less context than a tool gives, was more likely cut short by hand.
  const isCutShort = isDoubtful && old.length < CONTEXT && !addsBlock(hunk) && !sharesLines(next, hunk);
  return isCutShort ? undefined : { ...range, lines: old, isDoubtful };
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

function sharesLines(next: string[], { lines }: Hunk): boolean {
  return lines.some(({ kind, text }) => kind === "+" && isTelling(squeeze(text)) && next.includes(text));
}

/** Whether a hunk's addition starts with a blank line or a bullet. */
function addsBlock({ lines }: Hunk): boolean {
  return /^\s*([-*] |$)/.test(lines.find(({ kind }) => kind === "+")?.text ?? "");
}
