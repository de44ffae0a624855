// Pieces that are all new. They have a place only where their gaps, or what they are, leave one.
import { widthOf } from "../place/indent.js";
import { isBlank, squeeze } from "../place/view.js";
import type { Fragment } from "./fragment.js";
import { isAlike, isCloser, isCode, nextFilled } from "./lines.js";
import { findSameSource } from "./namesakes.js";
import type { Piece } from "./pieces.js";
import type { PlacedPiece } from "./place-piece.js";
import type { Target, Window } from "./placing.js";

export function placeUnanchored(
  target: Target,
  piece: Piece,
  fragment: Fragment | undefined,
  window: Window,
): PlacedPiece | undefined {
  const defined = fragment && (addImports(target, fragment, piece) ?? append(target, fragment, piece, window));
  return defined ?? endBlock(target, piece, window);
}

function insertion(at: number, lines: string[]): PlacedPiece {
  return { edits: [{ start: at, end: at, lines }], start: at, end: at, method: "snippet" };
}

/** New imports go under the file's if a gap comes first, and else over them. */
function addImports(
  { views, outliner }: Target,
  { lines, definitions }: Fragment,
  piece: Piece,
): PlacedPiece | undefined {
  const imports = outliner?.outline(views.lines)?.definitions.filter(({ kind }) => kind === "import") ?? [];
  const isNew = definitions.every((each) => each.kind === "import" && !findSameSource(each, imports));
  const [first, last] = [imports.find(({ name }) => !name.includes("__future__")), imports.at(-1)];
  if (!isNew || !first || !last || !(piece.gapAbove ?? piece.gapBelow) || widthOf(lines[0] ?? "") > 0) return undefined;
  return insertion(piece.gapAbove ? last.end : first.start, lines);
}

/** New lines between a gap and the brace that closes their block, unless they may replace some of the block's own. */
function endBlock({ views }: Target, { lines, gapAbove }: Piece, { likely }: Window): PlacedPiece | undefined {
  const [fresh, closer = ""] = [lines.slice(0, -1), lines.at(-1)];
  const at = (likely?.end ?? 0) - 1;
  if (!likely || !gapAbove || !isCloser(closer) || squeeze(views.lines[at] ?? "") !== squeeze(closer)) return undefined;
  const own = views.lines.slice(likely.start, at).filter((line) => !isBlank(line));
  const [last = "", first = ""] = [own.at(-1), fresh[0]];
  const isFinal = /^\s*(return|throw|break)\b/.test(last);
  const lacksComma = !last.endsWith(",") && own.some((line) => line.endsWith(","));
  const isLevel = widthOf(first) === widthOf(last) && gapAbove.width === widthOf(first);
  if (!isLevel || isFinal || lacksComma || /^\s*"/.test(first)) return undefined;
  return fresh.some((line) => isCode(line) && own.some((other) => isAlike(line, other)))
    ? undefined
    : insertion(at, fresh);
}

/** New definitions have a place only where the reply puts them last, in the file or in their class. */
function append(
  { views, code }: Target,
  { lines, definitions }: Fragment,
  piece: Piece,
  window: Window,
): PlacedPiece | undefined {
  const isLast = piece.gapAbove
    ? !piece.gapBelow
    : /\b(append|(at|to) the (very )?(end|bottom) of (the file|`?\S+\.\w+))/i.test(code.intro);
  const [first] = definitions;
  if (!isLast || !first || definitions.some(({ kind }) => kind === "import")) return undefined;
  const header = lines[first.header] ?? "";
  const block = widthOf(header) > 0 ? window.likely : { start: 0, end: views.lines.length };
  if (!block) return undefined;
  let at = nextFilled(views.lines, block.end - 1, -1) + 1;
  if (widthOf(header) > 0 && isCloser(views.lines[at - 1]) && widthOf(views.lines[at - 1] ?? "") < widthOf(header))
    at--;
  const isSpacedWide = widthOf(header) === 0 && views.lines.join("\n").includes("\n\n\n");
  const isSetOff = first.kind !== "value" || piece.startsBlank || !piece.gapAbove;
  const spaced = [...(isSetOff ? (isSpacedWide ? ["", ""] : [""]) : []), ...lines];
  return { ...insertion(at, spaced), method: piece.gapAbove ? "snippet" : "definition" };
}
