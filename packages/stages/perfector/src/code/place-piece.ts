import { diffLines } from "@scriptor/patch-format";
import type { Definition } from "@scriptor/syntax";
import { widthOf } from "../place/indent.js";
import { isBlank, squeeze } from "../place/view.js";
import { applyEdits } from "../structure.js";
import { type Anchored, placeByAnchors } from "./anchors.js";
import { type Defined, isOnlyDefinitions, placeDefinitions } from "./definitions.js";
import { parseFragment } from "./fragment.js";
import { isCode, nextFilled, resembles, withoutRemark } from "./lines.js";
import type { Piece } from "./pieces.js";
import { ambiguous, conflict, isMiss, type Miss, type Placing, type Target, type Window } from "./placing.js";
import { placeUnanchored } from "./unanchored.js";

export interface PlacedPiece extends Placing, Partial<Pick<Anchored, "isClosed" | "strength">> {
  method: "snippet" | "definition";
}

/** Reads a piece both by its anchors and as definitions. Where the two differ, only evidence decides. */
export function placePiece(target: Target, piece: Piece, window: Window): PlacedPiece | Miss {
  const { views, outliner } = target;
  const isAlone = !piece.gapAbove && !piece.gapBelow;
  const parsed = outliner && parseFragment(outliner, piece.lines, piece.gapBelow !== undefined);
  const fragment = parsed && isOnlyDefinitions(target, parsed) ? parsed : undefined;
  // Definitions may come in any order, so the pieces before them set no limit.
  const defined =
    fragment &&
    placeDefinitions(target, fragment, { ...window, start: window.end < views.lines.length ? window.start : 0 });
  const anchored = placeByAnchors(views, piece, window);
  const isUsable = !isMiss(anchored) && (anchored.isClosed || !isAlone);
  if (!defined) {
    if (isUsable) return checkLoss(target, piece, anchored) ?? { ...anchored, method: "snippet" };
    const appended = placeUnanchored(target, piece, fragment, window);
    return (
      appended ??
      (isMiss(anchored)
        ? anchored
        : conflict("it is not the whole file, and does not start and end with unchanged lines"))
    );
  }
  if (isMiss(defined))
    return isUsable && !isAlone && anchored.isClosed && !findLost(target, piece, anchored)
      ? { ...anchored, method: "snippet" }
      : defined;
  const asDefinitions: PlacedPiece = { ...defined, method: isAlone ? "definition" : "snippet" };
  const goesOn = mayGoOn(target, piece, defined);
  if (!isUsable) return goesOn ? (isMiss(anchored) && !isAlone ? anchored : goesOn) : asDefinitions;
  const asAnchored: PlacedPiece = { ...anchored, method: "snippet" };
  if (applyEdits(views.lines, anchored.edits).join("\n") === applyEdits(views.lines, defined.edits).join("\n"))
    return asDefinitions;
  if (isAlone) return goesOn ?? asDefinitions;
  const lost = findLost(target, piece, anchored);
  if (!lost) return anchored.isClosed || goesOn ? asAnchored : asDefinitions;
  // With unchanged lines on both sides of it, what a piece lacks is meant to go.
  if ((defined.edits.length === 0 || (anchored.isClosed && lost.kind === "value")) && !fragment?.isOpen)
    return asAnchored;
  return anchored.strength < 2 && fragment?.isOpen && !goesOn ? asDefinitions : leftOut(lost);
}

const leftOut = ({ name }: Definition): Miss => ambiguous(`it lacks ${name}, which may be left out or meant to go`);

/** A definition between a piece's anchors that the piece does not have. */
function findLost({ views, outliner }: Target, { lines }: Piece, { start, end }: Placing): Definition | undefined {
  const text = lines.join("\n");
  const lost = (outliner?.flatten(outliner.outline(views.lines)?.definitions ?? []) ?? []).filter(
    (each) =>
      each.kind !== "import" &&
      each.start >= start &&
      each.end <= end &&
      !text.includes(each.name.split(/[. ]/).at(-1) ?? ""),
  );
  return lost.find(({ kind }) => kind !== "value") ?? lost[0];
}

/** Only a snippet shows by its gaps that what it leaves out elsewhere is meant to go. */
function checkLoss(target: Target, piece: Piece, anchored: Anchored): Miss | undefined {
  const isAlone = !piece.gapAbove && !piece.gapBelow;
  const lost = findLost(target, piece, anchored);
  if (lost && lost.kind !== "value" && isAlone) return leftOut(lost);
  const dropped = anchored.end - anchored.start - piece.lines.length;
  const isMuch = dropped > Math.max(piece.lines.length, isAlone ? 3 : 20);
  return isMuch && (isAlone || anchored.strength < 2)
    ? ambiguous(`it lacks ${dropped} lines, which may be left out or meant to go`)
    : undefined;
}

/** Where no brace ends a function, a piece may hold only its start. */
function mayGoOn(
  { views, code, outliner }: Target,
  { lines, gapBelow }: Piece,
  { pairings }: Defined,
): Miss | undefined {
  let { fresh, old } = pairings.at(-1) ?? {};
  const member = fresh?.kind === "container" ? fresh.members.at(-1) : undefined;
  if (member?.kind === "function") [fresh, old] = [member, old?.members.find(({ name }) => name === member.name)];
  const last = lines.at(-1) ?? "";
  if (outliner?.language !== "python" || fresh?.kind !== "function" || !old) return undefined;
  const doubt = ambiguous(`its ${fresh.name} may be all of that function, or only its start`);
  const depth = widthOf(lines[fresh.header] ?? "");
  if (gapBelow && gapBelow.width > depth) return doubt;
  const body = views.lines.slice(old.header, old.end).filter((line) => !isBlank(line));
  const returns =
    /^\s*(return|raise)\b/.test(last) && widthOf(last) <= widthOf(lines[nextFilled(lines, fresh.header + 1)] ?? "");
  if (returns || squeeze(last) === squeeze(body.at(-1) ?? "")) return undefined;
  const endsWithin = body
    .slice(0, -1)
    .some((line) => isCode(line) && squeeze(withoutRemark(line)) === squeeze(withoutRemark(last)));
  if (endsWithin) return !gapBelow && /\b(replace|remove|drop|delete)\b/i.test(code.intro) ? undefined : doubt;
  if (gapBelow && dropsEnd(body, lines.slice(fresh.header))) return doubt;
  const isSetOff = !gapBelow || gapBelow.followsBlank || (depth > 0 && gapBelow.width === depth);
  return isSetOff || resembles(last, body.at(-1) ?? "") ? undefined : doubt;
}

/** Whether the new lines stop well short of the old ones. */
function dropsEnd(old: string[], fresh: string[]): boolean {
  const [before, after] = [old, fresh].map((lines) => lines.filter(isCode).map(squeeze)) as [string[], string[]];
  const last = diffLines(before, after).at(-1);
  return last?.oldEnd === before.length && last.oldEnd - last.oldStart > (last.newEnd - last.newStart) * 2;
}
