import type { Edit } from "../document.js";
import { widthOf } from "../place/indent.js";
import { blockEnd } from "../place/scope.js";
import { isBlank, squeeze } from "../place/view.js";
import { byPosition, overlap } from "../revision.js";
import { applyEdits, findHarm } from "../structure.js";
import { placeGapless } from "./gapless.js";
import { findUnmarkedGap } from "./hidden-gaps.js";
import { findOpeners, isCloser } from "./lines.js";
import { hasGaps, type Piece, splitAtGaps } from "./pieces.js";
import { type PlacedPiece, placePiece } from "./place-piece.js";
import { ambiguous, conflict, isMiss, type Miss, type PlacedCode, type Target, type Window } from "./placing.js";

/** What a code block changes in its file: as the whole file, as definitions, or as a snippet with gaps. */
export function placeCode(target: Target, block: string[]): PlacedCode | Miss {
  const { views, outliner } = target;
  const pieces = splitAtGaps(block, views);
  const placed = hasGaps(pieces) ? placeSnippet(target, pieces) : placeGapless(target, block, pieces[0] as Piece);
  if (isMiss(placed)) return placed;
  const edits = placed.edits.toSorted(byPosition);
  if (edits.some((edit, index) => index > 0 && overlap(edit, edits[index - 1] as Edit)))
    return ambiguous("two of its pieces change the same lines");
  const gap = findUnmarkedGap(views.lines, edits);
  if (gap) return ambiguous(`"${gap.trim()}" may stand for the code that it would replace`);
  // A whole file says itself where everything goes, so it may only be cut short.
  const guessed = placed.guessed ?? (placed.method === "snippet" ? edits : []);
  const harm = outliner && findHarm(outliner, views.lines, edits, applyEdits(views.lines, edits), guessed);
  return harm ? conflict(harm) : { ...placed, edits };
}

/** Pieces come in the order of the file, so each lies between the one before and the next that is certain. */
function placeSnippet(target: Target, pieces: Piece[]): PlacedCode | Miss {
  const { length } = target.views.lines;
  const placed: { piece: Piece; place: PlacedPiece }[] = [];
  for (const [index, piece] of pieces.entries()) {
    if (piece.lines.every((line) => isCloser(line) || /^\s*[[{]?\s*$/.test(line))) continue;
    const window = findWindow(target, piece, placed);
    let place = placePiece(target, piece, window);
    const following = pieces[index + 1];
    if (isMiss(place) && place.reason === "ambiguous" && following) {
      const next = placePiece(target, following, { start: window.start, end: length });
      if (!isMiss(next) && next.start > window.start)
        place = placePiece(target, piece, { ...window, end: Math.min(window.end, next.start) });
    }
    if (isMiss(place) ? place.reason === "conflict" : place.isClosed === false) {
      // Models do not always keep to that order. Only anchors at both ends can show it.
      const elsewhere = placePiece(target, piece, { start: 0, end: length });
      if (!isMiss(elsewhere) && elsewhere.isClosed !== false && elsewhere.end <= window.start) place = elsewhere;
    }
    if (isMiss(place))
      return pieces.length > 1 ? { ...place, why: `at "${piece.lines[0]?.trim()}", ${place.why}` } : place;
    placed.push({ piece, place });
  }
  const places = placed.map(({ place }) => place);
  const guessed = places.filter(({ isClosed, strength = 0 }) => !isClosed || strength < 3);
  return places.length > 0
    ? { edits: places.flatMap(({ edits }) => edits), guessed: guessed.flatMap(({ edits }) => edits), method: "snippet" }
    : conflict("it has only gaps");
}

/** A piece that is indented under a line of an earlier one likely lies in that line's block. */
function findWindow({ views }: Target, piece: Piece, placed: { piece: Piece; place: PlacedPiece }[]): Window {
  const last = placed.at(-1);
  const window = { start: last ? (last.place.edits.at(-1)?.end ?? last.place.start) : 0, end: views.lines.length };
  const above = placed.flatMap(({ piece: { lines }, place }) => lines.map((line) => ({ line, place })));
  const [index = -1] = findOpeners([...above.map(({ line }) => line), piece.lines[0] ?? ""], above.length);
  const opener = above[index];
  const start =
    opener &&
    views
      .squeezed()
      .positions(squeeze(opener.line))
      .find((at) => at >= opener.place.start && at < opener.place.end);
  if (!opener || start === undefined) return window;
  const likely = { start: start + 1, end: blockEnd(views.lines, start) };
  const depth = widthOf(opener.line);
  // Gaps that are indented too leave out only lines of that block.
  const gaps = [
    ...placed.filter(({ place }) => place.start >= opener.place.start).map((each) => each.piece.gapBelow),
    piece.gapAbove,
  ];
  const isInside =
    gaps.every((gap) => (gap?.width ?? 0) > depth) &&
    piece.lines.every((line) => isBlank(line) || isCloser(line) || widthOf(line) > depth);
  return isInside ? { ...likely, likely } : { ...window, likely };
}
