import { isBlank, type Span } from "./text.js";
import type { Token } from "./tokens.js";

/** Some of the author's lines, and the lines that the formatter made of them. */
export interface Piece {
  authored: Span;
  formatted: Span;
}

/** A line of each layout before which both have said the same. */
type Cut = [authored: number, formatted: number];

/**
 * Cuts two layouts of one text into the smallest pieces that correspond. A diff of the lines would not do: it takes a
 * run of untidy statements for one change.
 */
export function cutIntoPieces(tokens: readonly Token[], authored: string[], formatted: string[]): Piece[] {
  const cuts: Cut[] = [];
  let previous: Cut = [-1, -1];
  for (const { twin, line, endsLine } of tokens) {
    if (!twin) continue;
    if (line > previous[0] && twin.line > previous[1]) cuts.push([line, twin.line]);
    if (endsLine && twin.endsLine) cuts.push([line + 1, twin.line + 1]);
    previous = [line, twin.line];
  }
  cuts.push([authored.length, formatted.length]);

  const pieces: Piece[] = [];
  let [i, j] = [0, 0];
  const cutAt = (nextI: number, nextJ: number): void => {
    if (nextI > i || nextJ > j)
      pieces.push({ authored: { start: i, end: nextI }, formatted: { start: j, end: nextJ } });
    [i, j] = [nextI, nextJ];
  };
  for (const [endI, endJ] of cuts) {
    // The blank lines on either side of some code are pieces of their own.
    const [left, right] = [trim(authored, i, endI), trim(formatted, j, endJ)];
    cutAt(left.start, right.start);
    cutAt(left.end, right.end);
    cutAt(endI, endJ);
  }
  return pieces;
}

function trim(lines: string[], from: number, to: number): Span {
  let [start, end] = [from, to];
  while (start < end && isBlank(lines[start] ?? "")) start++;
  while (start < end && isBlank(lines[end - 1] ?? "")) end--;
  return { start, end };
}
