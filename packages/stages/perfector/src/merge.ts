import { diffLines, type LineEdit } from "@scriptor/patch-format";
import {
  type Document,
  decodeDocument,
  editDocument,
  encodeDocument,
  hasFinalNewline,
  isBinary,
  toEdits,
} from "./document.js";
import { type Pair, reindent } from "./place/indent.js";
import { isTelling, squeeze } from "./place/view.js";
import type { Revision } from "./revision.js";

/** An edit of the base. Where lines repeat it could as well lie anywhere from `low` to `high`. */
interface Span extends LineEdit {
  low: number;
  high: number;
}

export interface MergeRules {
  /** Our changes of white space alone do not conflict. */
  ignoreSpace?: boolean;
  /** Neighbouring edits merge even where both add lines, whose order is then a guess. */
  guessOrder?: boolean;
}

/** Carries the change from `base` to `revised` over to `current`. Undefined when they change the same lines. */
export function mergeContents(base: Uint8Array, current: Uint8Array, revised: Uint8Array): Uint8Array | undefined {
  return mergeBytes([base, current, revised], { guessOrder: true });
}

export function mergeBytes(
  [base, current, revised]: [Uint8Array, Uint8Array, Uint8Array],
  rules: MergeRules = {},
): Uint8Array | undefined {
  if (Buffer.compare(base, current) === 0) return revised;
  if (Buffer.compare(base, revised) === 0 || Buffer.compare(current, revised) === 0) return current;
  const sides = [decodeDocument(base), decodeDocument(current), decodeDocument(revised)] as const;
  if (sides.some(isBinary) || sides[0].utf16 !== sides[2].utf16) return undefined;
  const { edits, clashes, trim } = mergeDocuments(...sides, rules);
  return clashes.length > 0 ? undefined : encodeDocument(editDocument(sides[1], edits, trim));
}

/** A three-way merge, as edits of `ours`. */
export function mergeDocuments(base: Document, ours: Document, theirs: Document, rules: MergeRules = {}): Revision {
  const { ignoreSpace = false } = rules;
  const marksCr = (side: Document): string[] =>
    side.lines.map((line, i) => ((side.eols[i] || side.eols[0]) === "\r\n" ? `${line}\r` : line));
  const keysOf = (side: Document): string[] => (ignoreSpace ? side.lines.map(squeeze) : side.lines);
  const [baseKeys, ourKeys] = [keysOf(base), keysOf(ours)];
  const mine = spans(baseKeys, ourKeys);
  // Their line ends count unless we have converted the file and they have not.
  const theirsCount = base.eols[0] === ours.eols[0] || base.eols[0] !== theirs.eols[0];
  const yours = theirsCount ? spans(marksCr(base), marksCr(theirs)) : spans(base.lines, theirs.lines);
  const revision: Revision = {
    edits: [],
    clashes: [],
    trim: trimOf(base, theirs),
    method: ignoreSpace ? "whitespace" : "merge",
    present: 0,
  };
  const [toOurs, toTheirs] = [mapper(mine), mapper(yours)];
  let hunk = 0;
  for (const cluster of clusters(mine, yours, rules)) {
    hunk++;
    const { start, end, edits, others } = cluster;
    const here = toOurs(start, end, others);
    const there = toTheirs(start, end, edits);
    const proposed = theirs.lines.slice(there.start, there.end);
    const pairs = (from: number, to: number): Pair[] =>
      base.lines.slice(Math.max(0, from), to).flatMap((line, i): Pair[] => {
        const real = ours.lines[Math.max(0, from) + i + here.start - start];
        return real !== undefined && squeeze(real) === squeeze(line) ? [[line, real]] : [];
      });
    const lines = ignoreSpace
      ? reindent(proposed, pairs(start, end), [...pairs(start - 2, start), ...pairs(end, end + 2)])
      : proposed;
    const found = ours.lines.slice(here.start, here.end);
    const isThere = found.length === proposed.length && found.every((line, i) => line === proposed[i]);
    const expected = base.lines.slice(start, end);
    const paired = others.length > 0 && !rules.guessOrder ? mergeInStep(expected, found, proposed) : undefined;
    if (isThere && (others.length > 0 || ignoreSpace)) revision.present++;
    else if (paired) revision.edits.push(...toEdits(ours.lines, paired, here.start, here.end));
    else if (others.length === 0 && lines) {
      revision.edits.push({ ...here, lines, ...(theirsCount && { eols: theirs.eols.slice(there.start, there.end) }) });
    } else {
      const why = "does not fit: the same lines have changed since the patch was made";
      revision.clashes.push({
        reason: "conflict",
        hunk,
        why,
        locate: () => here,
        expected,
        proposed,
        isCrowded: others.length > 0 && others.every(isInsertion),
      });
    }
  }
  return revision;
}

/** Where no side changes the number of lines, and each line that both change comes out alike, lines merge one by one. */
function mergeInStep(base: string[], ours: string[], theirs: string[]): string[] | undefined {
  if (ours.length !== base.length || theirs.length !== base.length) return undefined;
  const both = base.flatMap((line, i) => (ours[i] !== line && theirs[i] !== line ? i : []));
  if (both.length === 0 || both.some((i) => ours[i] !== theirs[i])) return undefined;
  // A line that has only moved up or down would show that the sides are out of step.
  const old = new Set(base.filter((line) => isTelling(squeeze(line))));
  if ([ours, theirs].some((side) => side.some((line, i) => line !== base[i] && old.has(line)))) return undefined;
  return ours.map((line, i) => (line === base[i] ? (theirs[i] as string) : line));
}

function trimOf(base: Document, theirs: Document): Revision["trim"] {
  return {
    bom: base.bom === theirs.bom ? undefined : theirs.bom,
    finalNewline: hasFinalNewline(base) === hasFinalNewline(theirs) ? undefined : hasFinalNewline(theirs),
  };
}

function spans(base: string[], side: string[]): Span[] {
  const edits = diffLines(base, side);
  return edits.map((edit, index) => {
    const { oldStart, oldEnd, newStart, newEnd } = edit;
    if (oldStart < oldEnd && newStart < newEnd) return { ...edit, low: oldStart, high: oldEnd };
    const [lines, start, end] = oldStart < oldEnd ? [base, oldStart, oldEnd] : [side, newStart, newEnd];
    const [floor, ceiling] = [edits[index - 1]?.oldEnd ?? 0, edits[index + 1]?.oldStart ?? base.length];
    let [up, down] = [0, 0];
    while (oldStart - up > floor && lines[start - up - 1] === lines[end - up - 1]) up++;
    while (oldEnd + down < ceiling && lines[start + down] === lines[end + down]) down++;
    return { ...edit, low: oldStart - up, high: oldEnd + down };
  });
}

const isInsertion = (edit: LineEdit): boolean => edit.oldStart === edit.oldEnd;
const grows = (edit: LineEdit): boolean => edit.oldEnd - edit.oldStart < edit.newEnd - edit.newStart;
const keepsCount = (edit: LineEdit): boolean => edit.oldEnd - edit.oldStart === edit.newEnd - edit.newStart;

/** Edits of neighbouring lines merge. But lines put beside ones that we dropped or rewrote have lost their place. */
function collide(ours: Span, theirs: Span, { guessOrder }: MergeRules): boolean {
  const bothAdd = !guessOrder && grows(ours) && grows(theirs);
  if (bothAdd || (isInsertion(theirs) && !keepsCount(ours))) return ours.low <= theirs.high && theirs.low <= ours.high;
  return ours.low < theirs.high && theirs.low < ours.high;
}

interface Cluster {
  start: number;
  end: number;
  edits: Span[];
  others: Span[];
}

/** Their edits, each with those of ours that it collides with, and joined where they share one. */
function clusters(mine: Span[], yours: Span[], rules: MergeRules): Cluster[] {
  const found: Cluster[] = [];
  let first = 0;
  for (const edit of yours) {
    while ((mine[first]?.high ?? Infinity) < edit.low) first++;
    const others: Span[] = [];
    for (let i = first, ours = mine[i]; ours && ours.low <= edit.high; ours = mine[++i])
      if (collide(ours, edit, rules)) others.push(ours);
    const start = Math.min(edit.oldStart, others[0]?.oldStart ?? Infinity);
    const end = Math.max(edit.oldEnd, others.at(-1)?.oldEnd ?? 0);
    const last = found.at(-1);
    if (last && (start < last.end || others.some((ours) => last.others.at(-1) === ours))) {
      last.edits.push(edit);
      last.others.push(...others.filter((ours) => ours.oldStart > (last.others.at(-1)?.oldStart ?? -1)));
      [last.start, last.end] = [Math.min(last.start, start), Math.max(last.end, end)];
    } else found.push({ start, end, edits: [edit], others });
  }
  return found;
}

/** Maps rising ranges of the base to one side. The edits that lie `inside` a range are part of it. */
function mapper(edits: Span[]): (start: number, end: number, inside: Span[]) => { start: number; end: number } {
  let [next, shift] = [0, 0];
  return (start, end, inside) => {
    for (let edit = edits[next]; edit && edit.oldEnd <= start && edit !== inside[0]; edit = edits[++next])
      shift = edit.newEnd - edit.oldEnd;
    const last = inside.at(-1);
    return { start: start + shift, end: end + (last ? last.newEnd - last.oldEnd : shift) };
  };
}
