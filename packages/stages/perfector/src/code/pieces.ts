import { indentOf, widthOf } from "../place/indent.js";
import { isBlank, squeeze, type Views } from "../place/view.js";
import { suspect } from "../placeholder-words.js";
import { nextFilled } from "./lines.js";

/** A comment that stands for code which a snippet leaves out. */
export interface Gap {
  width: number;
  followsBlank: boolean;
}

/** The lines between two gaps, less the blank ones at their ends. */
export interface Piece {
  lines: string[];
  gapAbove?: Gap;
  gapBelow?: Gap;
  startsBlank: boolean;
}

const COMMENT =
  /^(?:\/\/+|#+|\{?\/\*+|\(\*|<!--|\{#|<%#|--|;+|%+|"""|'''|["'!]|REM |\.\. )(.*?)(?:\*+\/\}?|\*\)|-->|#\}|%>|"""|''')?$/;
const DOTTED =
  /^[[(<]?\s*\.\.\.(?!\.\.)|(\b(existing|unchanged|rest|other|more|remaining|previous)\b.*| )\.\.\.[\])>]?$/;
const STAYS =
  /\b(unchanged|unmodified|untouched|omitted|elided|snip(ped)?|(remains?|stays?|left|kept) (the same|as)|same as (before|above)|as before|no changes?|(keep|existing|rest of|remaining)\b.*\b(code|file|class|functions?|methods?|imports|implementation))\b|inchang|unver..ndert|sin cambios|invariat|inalterad/i;
/** A body that is left out on the line that opens it: `def cool(self): ...` or `cool() { ... }`. */
const EMPTY_BODY =
  /^(.*\S\s*[{:])\s*(?:\.\.\.|\/\*[^*]*(?:\.\.\.|unchanged|existing|same)[^*]*\*\/|(?:\/\/|#) *\.\.\..*)\s*(?:\}[;,]?)?\s*(?:(?:\/\/|#).*)?$/;

const plain = (line: string): string => line.replace(/\xe2\x80\xa6|\. \. \./g, "...");

/** Parts a block at its gaps. A block without any is one piece. */
export function splitAtGaps(code: string[], file: Views): Piece[] {
  const pieces: Piece[] = [];
  let lines: string[] = [];
  let gapAbove: Gap | undefined;
  const close = (gapBelow?: Gap): void => {
    const [first, last] = [nextFilled(lines, 0), nextFilled(lines, lines.length - 1, -1)];
    if (first <= last) pieces.push({ lines: lines.slice(first, last + 1), gapAbove, gapBelow, startsBlank: first > 0 });
    [lines, gapAbove] = [[], gapBelow];
  };
  for (const [at, line] of code.entries()) {
    const opener = line.length < 400 && !isInFile(line, file) ? EMPTY_BODY.exec(plain(line))?.[1] : undefined;
    // Python needs a statement where a gap is all of a body.
    const isStub =
      line.trim() === "pass" &&
      lines.length === 0 &&
      gapAbove?.width === widthOf(line) &&
      /:\s*$/.test(code[at - 2] ?? "");
    if (isGap(code, at, file)) close({ width: widthOf(line), followsBlank: isBlank(code[at - 1]) });
    else if (opener && isInFile(opener, file)) {
      lines.push(opener);
      close({ width: widthOf(line), followsBlank: false });
    } else if (!isStub) lines.push(line);
  }
  close();
  return pieces;
}

export const hasGaps = (pieces: Piece[]): boolean =>
  pieces.length !== 1 || Boolean(pieces[0]?.gapAbove ?? pieces[0]?.gapBelow);

const isInFile = (line: string, file: Views): boolean => file.squeezed().positions(squeeze(line)).length > 0;

function isGap(code: string[], at: number, file: Views): boolean {
  const line = code[at] ?? "";
  if (line.length > 200 || !soundsLikeGap(line, code[at + 1] ?? "")) return false;
  // The file may have such a line of its own, between the same neighbours.
  const { keys, positions } = file.squeezed();
  const isBeside = (own: number, step: 1 | -1): boolean =>
    keys[nextFilled(file.lines, own + step, step)] === squeeze(code[nextFilled(code, at + step, step)] ?? "");
  return !positions(squeeze(line)).some((own) => isBeside(own, -1) || (isBeside(own, 1) && line.trim() !== "..."));
}

export function soundsLikeGap(line: string, next: string): boolean {
  const text = plain(line).trim();
  if (/^[[(<]?\.\.\.[\])>]?[,;]?$|^\{\{ ?\.\.\. ?\}\}$|^\xe2\x8b\xae$|^\.\.\. (?! )[^.=()]+\.\.\.$/.test(text))
    return true;
  const comment = COMMENT.exec(text)?.[1]?.trim();
  const isString = /^["'!]/.test(text) && !/^("""|''')/.test(text);
  if (comment !== undefined && DOTTED.test(comment) && !(isString && /["'],?$/.test(text))) return true;
  if (!isString && /^(existing \w+|rest of (the )?\w+)$/i.test(comment ?? "")) return true;
  const suspicion = /[\w)]\s*\{/.test(text) ? undefined : suspect(line);
  // Words alone, right over code, may be about that code.
  const headsCode = !/^\s*(pass|\.\.\.)?\s*$/.test(next) && indentOf(next) === indentOf(line);
  if (suspicion) return !(suspicion.mayDescribe && headsCode);
  return comment !== undefined && !isString && !headsCode && comment.split(" ").length <= 10 && STAYS.test(comment);
}
