import { diffArrays } from "diff/lib/diff/array.js";

/** Lines `oldStart` up to `oldEnd` give way to lines `newStart` up to `newEnd`. */
export interface LineEdit {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** Myers' method costs the square of the edits, so it gets only stretches with few. */
const MAX_EDITS = 300;
const MAX_DEPTH = 6;
/** Repetitive text has no unique lines, but often has unique runs of these lengths. */
const RUN_LENGTHS = [4, 32];

/** The differences between two lists of lines, in near linear time. They are small, but not always minimal. */
export function diffLines(before: readonly string[], after: readonly string[]): LineEdit[] {
  const ids = new Map<string, number>();
  const toId = (line: string): number => ids.get(line) ?? ids.set(line, ids.size).size - 1;
  const [a, b] = [before.map(toId), after.map(toId)];
  const edits: LineEdit[] = [];
  compare(a, b, { oldStart: 0, oldEnd: a.length, newStart: 0, newEnd: b.length }, 0, edits);
  return edits;
}

function compare(a: number[], b: number[], range: LineEdit, depth: number, edits: LineEdit[]): void {
  let { oldStart, oldEnd, newStart, newEnd } = range;
  for (; oldStart < oldEnd && newStart < newEnd && a[oldStart] === b[newStart]; oldStart++) newStart++;
  for (; oldStart < oldEnd && newStart < newEnd && a[oldEnd - 1] === b[newEnd - 1]; oldEnd--) newEnd--;
  if (oldStart === oldEnd && newStart === newEnd) return;
  const [left, right] = [a.slice(oldStart, oldEnd), b.slice(newStart, newEnd)];
  const pairs = depth < MAX_DEPTH ? commonLines(left, right) : [];
  if (pairs.length === 0) {
    edits.push({ oldStart, oldEnd, newStart, newEnd });
    return;
  }
  let [i, j] = [oldStart, newStart];
  for (const [x, y] of [...pairs, [left.length, right.length] as Pair]) {
    const gap = { oldStart: i, oldEnd: oldStart + x, newStart: j, newEnd: newStart + y };
    if (gap.oldEnd > i || gap.newEnd > j) compare(a, b, gap, depth + 1, edits);
    [i, j] = [gap.oldEnd + 1, gap.newEnd + 1];
  }
}

type Pair = [number, number];

/** Positions of equal lines, rising on both sides. */
function commonLines(a: number[], b: number[]): Pair[] {
  const inB = new Set(b);
  if (!a.some((id) => inB.has(id))) return [];
  const isSmall = a.length + b.length <= MAX_EDITS;
  let pairs = isSmall ? shortestEdit(a, b) : uniquePairs(a, b);
  if (pairs.length === 0) pairs = shortestEdit(a, b);
  for (const length of RUN_LENGTHS) {
    if (pairs.length === 0)
      pairs = uniquePairs(runHashes(a, length), runHashes(b, length)).filter(([i, j]) => a[i] === b[j]);
  }
  return pairs;
}

function shortestEdit(a: number[], b: number[]): Pair[] {
  const pairs: Pair[] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of diffArrays(a, b, { maxEditLength: MAX_EDITS }) ?? []) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let n = 0; n < count; n++) pairs.push([i++, j++]);
  }
  return pairs;
}

function runHashes(ids: number[], length: number): number[] {
  return ids.map((_, start) => {
    let hash = 0;
    for (let i = start; i < start + length; i++) hash = (Math.imul(hash, 1_000_003) + (ids[i] ?? -1)) | 0;
    return hash;
  });
}

/** The longest rising chain of values that stand once on each side. */
function uniquePairs(a: number[], b: number[]): Pair[] {
  const [inA, inB] = [solePositions(a), solePositions(b)];
  interface Link {
    pair: Pair;
    previous: Link | undefined;
  }
  const tails: Link[] = [];
  for (const [id, i] of inA) {
    const j = inB.get(id) ?? -1;
    if (i < 0 || j < 0) continue;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tails[middle]?.pair[1] ?? 0) < j) low = middle + 1;
      else high = middle;
    }
    tails[low] = { pair: [i, j], previous: tails[low - 1] };
  }
  const chain: Pair[] = [];
  for (let link = tails.at(-1); link; link = link.previous) chain.push(link.pair);
  return chain.reverse();
}

function solePositions(ids: number[]): Map<number, number> {
  const positions = new Map<number, number>();
  for (const [index, id] of ids.entries()) positions.set(id, positions.has(id) ? -1 : index);
  return positions;
}
