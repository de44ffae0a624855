import { toEdits } from "../document.js";
import { isBlank, squeeze } from "../place/view.js";
import { applyEdits } from "../structure.js";
import { compareDefinitions, isUsedIn } from "./coverage.js";
import { isComment, opensBlock } from "./lines.js";
import type { Piece } from "./pieces.js";
import { placePiece } from "./place-piece.js";
import { ambiguous, isMiss, type Miss, type PlacedCode, saysWhole, type Target } from "./placing.js";
import { placeWhole } from "./whole.js";

/** A block without gaps is the whole file or a part of it. As the whole file it deletes what it lacks, so that needs evidence. */
export function placeGapless(target: Target, block: string[], piece: Piece): PlacedCode | Miss {
  const { views, code } = target;
  const part = placePiece(target, piece, { start: 0, end: views.lines.length });
  const isCalledWhole = saysWhole(code) && !/\b(function|method|class)\b/i.test(code.intro);
  const isDefinitions = !isMiss(part) && part.method === "definition";
  const { repeated, lacked, imports, hasFileHeader } = compareDefinitions(target, block);
  const whole = placeWhole(target, block, imports.unused);
  const startsLikeFile = block[0] === views.lines[0] && !opensBlock(block, 0);
  const own = new Set(block.map(squeeze));
  const left = isMiss(part)
    ? undefined
    : applyEdits(views.lines, part.edits).filter((line) => !isBlank(line) && !own.has(squeeze(line)));
  // It has every definition of the file, and all the imports that it uses.
  const isComplete =
    imports.repeated.length > 0 &&
    lacked.length === 0 &&
    left?.every((line) => isComment(line) || imports.unused.includes(line));
  if (isComplete && isDefinitions) return { edits: toEdits(views.lines, block), method: "whole" };

  if (!whole) {
    const looksWhole =
      isCalledWhole || (isDefinitions && (repeated.length >= 3 || (hasFileHeader && repeated.length > 0)));
    const isHarmless = left?.length === 0 || (!isMiss(part) && part.edits.length === 0);
    return looksWhole && !isHarmless ? ambiguous("it may be the whole file, but keeps less than half of it") : part;
  }
  const needed = lacked.find((definition) => isUsedIn(block, definition));
  if (isMiss(whole)) {
    // A part has no reason to repeat what it does not change, and a whole file has all that it uses.
    const repeats = isDefinitions ? repeated.length > 0 : block[0] === views.lines[0] || block.length > 12;
    return isCalledWhole || isMiss(part) || (repeats && !needed && !imports.isShort) ? whole : part;
  }
  const isPart =
    isDefinitions &&
    !isCalledWhole &&
    repeated.length === 0 &&
    (needed?.kind !== "value" || imports.repeated.length < 3);
  if (needed) return isPart ? part : ambiguous(`it uses ${needed.name}, but lacks its definition`);
  if (isCalledWhole || !isDefinitions || left?.length === 0 || repeated.length > 0 || hasFileHeader) return whole;
  if (imports.repeated.length === 0 && !startsLikeFile && !imports.isRewritten) return part;
  // What the file used, and the block no longer does, is meant to go.
  const kept = lacked.find((each) => !isUsedIn(views.lines.toSpliced(each.start, each.end - each.start), each));
  return kept ? ambiguous(`it lacks ${kept.name}, which may be left out or meant to go`) : whole;
}
