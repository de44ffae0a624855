import { toEdits } from "../document.js";
import { reindent } from "../place/indent.js";
import { isBlank, isTelling, squeeze, type Views } from "../place/view.js";
import { findOpeners, isCode } from "./lines.js";
import { placeAbove, placeBelow } from "./loose-ends.js";
import type { Piece } from "./pieces.js";
import { ambiguous, conflict, isMiss, type Miss, type Placing, type Window } from "./placing.js";
import { asHead, asTail, fileEnd, findOpenings, findRuns, isSameCode, lastTelling, ownEnd, type Run } from "./runs.js";

export interface Anchored extends Placing {
  /** Its very first and last lines stand in the file. */
  isClosed: boolean;
  /** The lines in the shorter of its two anchors. */
  strength: number;
}

interface Span {
  head: Run;
  tail: Run;
  /** Lines of the piece outside the anchors, then the anchors' length: the first difference decides. */
  rank: number[];
}

/** How many runs are tried at each end of a piece. */
const TRIED = 60;

/** Places a piece by its first and last unchanged lines. All between them is replaced. */
export function placeByAnchors(views: Views, piece: Piece, window: Window): Anchored | Miss {
  const spans = findSpans(views, piece, window).sort((a, b) => compareRanks(a.rank, b.rank));
  const [best, second] = spans.filter(({ head, tail }) => isCredible(views, piece.lines, head, tail));
  if (!best) return conflict("neither its first nor its last lines are in the file");
  const { head, tail } = best;
  const isQuotation = head.own === 0 && head.length === piece.lines.length;
  if (
    second &&
    !isQuotation &&
    compareRanks(best.rank, second.rank) === 0 &&
    (head.at !== second.head.at || fileEnd(tail) !== fileEnd(second.tail))
  )
    return ambiguous(
      `its unchanged lines stand both at line ${head.at + 1} and at line ${(head.at === second.head.at ? second.tail : second.head).at + 1}`,
    );
  // A lone line of the file turns up by chance within a new block, but hardly beside one.
  const standsBeside = (run: Run): boolean => {
    const line = lastTelling(piece.lines, run);
    const isInNewBlock = findOpeners(piece.lines, line).some((at) => at >= ownEnd(tail) || at < head.own);
    return (
      !isInNewBlock && isCode(piece.lines[line] ?? "") && views.exact.positions(piece.lines[line] ?? "").length === 1
    );
  };
  const isReal = (run: Run): boolean => isFirm(piece.lines, run) || standsBeside(run);
  const isFurtherOut = (span: Span): boolean =>
    (ownEnd(span.tail) > ownEnd(tail) && isReal(span.tail)) || (span.head.own < head.own && isReal(span.head));
  const passed = spans.slice(0, spans.indexOf(best)).find(isFurtherOut);
  if (passed)
    return ambiguous(
      `it may add lines, or replace all from line ${passed.head.at + 1} to line ${fileEnd(passed.tail)}`,
    );

  const lines = reindent(piece.lines, [], pairsOf(views, piece.lines, [head, tail]));
  if (!lines) return conflict("its indentation differs from the file's, and not by one uniform shift");
  const [above, below] = [placeAbove(views.lines, lines, head), placeBelow(views.lines, lines, tail)];
  if (isMiss(above)) return above;
  if (isMiss(below)) return below;
  const middle = toEdits(views.lines, lines.slice(head.own, ownEnd(tail)), head.at, fileEnd(tail));
  return {
    edits: [...above.edits, ...middle, ...below.edits],
    start: above.start,
    end: below.end,
    isClosed: above.isClosed && below.isClosed,
    strength: Math.min(
      head.length + Number(piece.startsBlank),
      tail.length + Number(piece.gapBelow?.followsBlank ?? false),
    ),
  };
}

function findSpans(views: Views, piece: Piece, window: Window): Span[] {
  const { lines } = piece;
  const runs = findRuns(views, lines, window);
  const openings = findOpenings(views, lines, window);
  const heads = [...openings, ...runs.flatMap((run) => asHead(run, lines) ?? [])];
  const tails = [...openings, ...runs.flatMap((run) => asTail(run, lines) ?? [])];
  heads.sort((a, b) => a.own - b.own || b.length - a.length);
  tails.sort((a, b) => ownEnd(b) - ownEnd(a) || b.length - a.length);
  const filled = (from: number, to?: number): number => lines.slice(from, to).filter((line) => !isBlank(line)).length;
  return heads.slice(0, TRIED).flatMap((head) =>
    tails.slice(0, TRIED).flatMap((tail) => {
      const isOneRun = head.at - head.own === tail.at - tail.own;
      const isInOrder = isOneRun
        ? ownEnd(tail) > head.own
        : head.own < tail.own && head.at <= tail.at && ownEnd(head) < ownEnd(tail) && fileEnd(head) <= fileEnd(tail);
      if (!isInOrder || head.shift !== tail.shift) return [];
      const blanks =
        Number(piece.startsBlank && isBlank(views.lines[head.at - 1])) +
        Number(piece.gapBelow?.followsBlank === true && isBlank(views.lines[fileEnd(tail)]));
      const isLikely =
        window.likely !== undefined && head.at >= window.likely.start && fileEnd(tail) <= window.likely.end;
      const rank = [
        filled(0, head.own) + filled(ownEnd(tail)),
        Number(head.shift !== 0),
        -head.length - tail.length,
        -Number(isLikely),
        -blanks,
      ];
      return { head, tail, rank };
    }),
  );
}

function compareRanks(a: number[], b: number[]): number {
  const index = a.findIndex((value, i) => value !== b[i]);
  return (a[index] ?? 0) - (b[index] ?? 0);
}

const isFirm = (piece: string[], run: Run): boolean =>
  piece.slice(run.own, ownEnd(run)).filter((line) => isTelling(squeeze(line))).length > 1;

/** Only a piece's outermost lines are believed when much would be lost between them. */
function isCredible(views: Views, piece: string[], head: Run, tail: Run): boolean {
  const lost = fileEnd(tail) - head.at - (ownEnd(tail) - head.own);
  const isOutermost = head.own === 0 && ownEnd(tail) === piece.length;
  return (isOutermost || lost <= 2) && isSameCode(views, piece, head, tail);
}

function pairsOf(views: Views, piece: string[], runs: Run[]): [string, string][] {
  const pairs = runs.flatMap(({ own, at, length }) =>
    piece.slice(own, own + length).map((line, i): [string, string] => [line, views.lines[at + i] ?? ""]),
  );
  return pairs.filter(([line]) => squeeze(line) !== "");
}
