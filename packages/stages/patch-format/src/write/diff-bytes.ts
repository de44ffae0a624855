import { splitLines } from "../bytes.js";
import { diffLines } from "../diff-lines.js";

/** Bytes `oldStart` up to `oldEnd` give way to bytes `newStart` up to `newEnd`. Each is a run of whole lines. */
export interface Edit {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** As strings, lines take ten times their size. So longer stretches are halved first. */
const MAX_STRETCH = 2 * 2 ** 20;
const BLOCK = 65_536;
const LF = 10;
/** What is sought in the other text: a long run is seldom there twice, and a short one is more often there at all. */
const ANCHOR_SIZES = [1024, 64, 1, 1, 1];

export const lineStart = (text: Buffer, at: number): number => (at > 0 ? text.lastIndexOf(LF, at - 1) + 1 : 0);
export const lineEnd = (text: Buffer, at: number): number => text.indexOf(LF, at) + 1 || text.length;

/** The differences between two texts, in order, in little memory however long they are. */
export function* diffBytes(old: Buffer, fresh: Buffer, oldAt = 0, newAt = 0): Generator<Edit> {
  if (old.length + fresh.length <= MAX_STRETCH) return yield* diffStretch(old, fresh, oldAt, newAt);
  const head = lineStart(old, commonLength(old, fresh, "start"));
  const [left, right] = withoutCommonEnd(old.subarray(head), fresh.subarray(head));
  const [oldStart, newStart] = [oldAt + head, newAt + head];
  if (left.length + right.length <= MAX_STRETCH) return yield* diffStretch(left, right, oldStart, newStart);
  const cuts = findCuts(left, right);
  if (!cuts) return yield { oldStart, oldEnd: oldStart + left.length, newStart, newEnd: newStart + right.length };
  const [x, y] = cuts;
  yield* diffBytes(left.subarray(0, x), right.subarray(0, y), oldStart, newStart);
  yield* diffBytes(left.subarray(x), right.subarray(y), oldStart + x, newStart + y);
}

function diffStretch(old: Buffer, fresh: Buffer, oldAt: number, newAt: number): Edit[] {
  const [before, after] = [splitLines(old.toString("latin1")), splitLines(fresh.toString("latin1"))];
  const [inOld, inNew] = [offsetsOf(before, oldAt), offsetsOf(after, newAt)];
  return diffLines(before, after).map(({ oldStart, oldEnd, newStart, newEnd }) => ({
    oldStart: inOld(oldStart),
    oldEnd: inOld(oldEnd),
    newStart: inNew(newStart),
    newEnd: inNew(newEnd),
  }));
}

/** Tells where a line starts. It is asked in rising order. */
function offsetsOf(lines: readonly string[], start: number): (line: number) => number {
  let [reached, offset] = [0, start];
  return (line) => {
    for (; reached < line; reached++) offset += lines[reached]?.length ?? 0;
    return offset;
  };
}

function commonLength(a: Buffer, b: Buffer, side: "start" | "end"): number {
  const part = (text: Buffer, from: number, to: number): Buffer =>
    side === "start" ? text.subarray(from, to) : text.subarray(text.length - to, text.length - from);
  const most = Math.min(a.length, b.length);
  let same = 0;
  for (let step = BLOCK; step >= 1; step /= 2)
    while (same + step <= most && part(a, same, same + step).equals(part(b, same, same + step))) same += step;
  return same;
}

function withoutCommonEnd(a: Buffer, b: Buffer): [Buffer, Buffer] {
  const same = commonLength(a, b, "end");
  const startsLine = (text: Buffer): boolean => same === text.length || text[text.length - same - 1] === LF;
  const tail = startsLine(a) && startsLine(b) ? same : a.length - lineEnd(a, a.length - same);
  return [a.subarray(0, a.length - tail), b.subarray(0, b.length - tail)];
}

/** A line's start in the middle of the shorter text, and its like in the other. Undefined if there is one line at most. */
function findCuts(a: Buffer, b: Buffer): [number, number] | undefined {
  if (a.length > b.length) return findCuts(b, a)?.reverse() as [number, number] | undefined;
  const middle = lineStart(a, a.length >> 1) || lineEnd(a, 0);
  if (middle === a.length) return undefined;
  const expected = lineStart(b, Math.floor((middle / a.length) * b.length));
  let start = middle;
  for (const size of ANCHOR_SIZES) {
    // With the line end before it, an anchor matches only whole lines.
    const anchor = a.subarray(start - 1, lineEnd(a, start + size - 1));
    const places = [b.indexOf(anchor, expected), b.lastIndexOf(anchor, expected)].filter((place) => place >= 0);
    const [nearest] = places.sort((p, q) => Math.abs(p - expected) - Math.abs(q - expected));
    if (nearest !== undefined) return [start, nearest + 1];
    if (lineEnd(a, start) < a.length) start = lineEnd(a, start);
  }
  return [middle, expected];
}
