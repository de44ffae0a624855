import { widthOf } from "../place/indent.js";
import { isBlank, isTelling, MANY, squeeze, type Views } from "../place/view.js";
import { findOpeners, isCloser, isComment, isDecorator, nameIn, opensBlock } from "./lines.js";
import type { Window } from "./placing.js";

/** Lines of a piece that stand unchanged in the file: `length` of them, from `own` in the piece and `at` in the file. */
export interface Run {
  own: number;
  at: number;
  length: number;
  /** How much deeper the file indents them. */
  shift: number;
}

/** A line that opens a block without defining anything: a branch, a loop, a call or a callback. */
const UNNAMED =
  /^\W*(if|else|elif|for|while|try|catch|except|finally|switch|case|with|return)\b|^\s*\(|^\s*(?!def |func |function |fn |fun )(?!it\(|test\()(new )?[\w.]+\($|= [\w. ]+\($/;

export const ownEnd = ({ own, length }: Run): number => own + length;
export const fileEnd = ({ at, length }: Run): number => at + length;

/** Every run that holds more than braces, at its full length. */
export function findRuns(views: Views, piece: string[], window: Window): Run[] {
  const { keys, positions } = views.squeezed();
  const wanted = piece.map(squeeze);
  const shiftOf = (own: number, at: number): number => widthOf(views.lines[at] ?? "") - widthOf(piece[own] ?? "");
  const agrees = (own: number, at: number, shift: number): boolean =>
    at >= window.start &&
    at < window.end &&
    wanted[own] === keys[at] &&
    (keys[at] === "" || shiftOf(own, at) === shift);
  const runs: Run[] = [];
  const reached = new Map<number, number>();
  for (const [own, key] of wanted.entries()) {
    const places = isTelling(key) ? positions(key).filter((at) => at >= window.start && at < window.end) : [];
    for (const at of places.slice(0, MANY)) {
      if ((reached.get(at - own) ?? 0) > own) continue;
      const shift = shiftOf(own, at);
      let [up, down] = [0, 1];
      while (agrees(own - up - 1, at - up - 1, shift)) up++;
      while (agrees(own + down, at + down, shift)) down++;
      runs.push({ own: own - up, at: at - up, length: up + down, shift });
      reached.set(at - own, own + down);
    }
  }
  return runs;
}

/** A changed signature is still the line that opens its definition, where the name is the same. */
export function findOpenings(views: Views, piece: string[], window: Window): Run[] {
  const own = piece.findIndex((line) => !isComment(line) && !isDecorator(line) && !isBlank(line));
  const line = piece[own] ?? "";
  const name = nameIn(line);
  const isSignature = /^\s*(?!(if|for|while|switch|catch|with|return|elif|else|await)\b)[\w$].*\(.*[{:]\s*$/.test(line);
  if (!name || !isSignature || views.squeezed().positions(squeeze(line)).length > 0) return [];
  const keyword = (text: string): string | undefined => /\b(def|function|func|fn|fun)\b/.exec(text)?.[1];
  return views
    .withWord(name.split(".").at(-1) ?? "")
    .filter((at) => at >= window.start && at < window.end && opensBlock(views.lines, at))
    .filter((at) => nameIn(views.lines[at] ?? "") === name && keyword(views.lines[at] ?? "") === keyword(line))
    .filter((at) => /[{:]\s*$/.test(views.lines[at] ?? ""))
    .map((at) => ({ own, at, length: 1, shift: widthOf(views.lines[at] ?? "") - widthOf(line) }));
}

/** A run as a piece's first anchor. The end of a new block over it matches the file's by chance, so that is cut off. */
export function asHead(run: Run, piece: string[]): Run | undefined {
  const isInNewBlock = (own: number): boolean =>
    isBlank(piece[own]) || findOpeners(piece, own).some((opener) => opener < run.own);
  let cut = 0;
  while (cut < run.length && isInNewBlock(run.own + cut)) cut++;
  return checked({ ...run, own: run.own + cut, at: run.at + cut, length: run.length - cut }, piece);
}

/** A run as a piece's last anchor. A decorator or a comment's opening at its end belongs to the new lines under it. */
export function asTail(run: Run, piece: string[]): Run | undefined {
  const leadsIn = (line = ""): boolean => isBlank(line) || isDecorator(line) || /^\s*\/\*+\s*$/.test(line);
  let { length } = run;
  while (ownEnd(run) < piece.length && length > 0 && leadsIn(piece[run.own + length - 1])) length--;
  return checked({ ...run, length }, piece);
}

function checked(run: Run, piece: string[]): Run | undefined {
  return piece.slice(run.own, ownEnd(run)).some((line) => isTelling(squeeze(line)) && !isCloser(line))
    ? run
    : undefined;
}

/** The last line of a run that is more than a brace. */
export function lastTelling(piece: string[], run: Run): number {
  return piece.findLastIndex((line, at) => at < ownEnd(run) && isTelling(squeeze(line)) && !isCloser(line));
}

/**
 * Whether the last anchor is the same code in piece and file. It is not, where it lies in a block of the file that the
 * piece drops: then it is a new line that happens to stand further down too.
 */
export function isSameCode(views: Views, piece: string[], head: Run, tail: Run): boolean {
  const last = lastTelling(piece, tail);
  const openers = findOpeners(piece, last);
  const own = openers.map((at) => piece[at] ?? "");
  const real = findOpeners(views.lines, tail.at + last - tail.own, head.at).map((at) => views.lines[at] ?? "");
  // A new block would be given whole.
  const rest = piece.slice(openers.findLast((at) => at >= ownEnd(head)) ?? piece.length).join("");
  if (tail.length > 2 && rest.split("{").length > rest.split("}").length) return true;
  const restated = new Set(piece.map(squeeze));
  const wordOf = (line: string): string | undefined => nameIn(line) ?? /\w+/.exec(line)?.[0];
  return real.every(
    (line) => restated.has(squeeze(line)) || UNNAMED.test(line) || own.some((other) => wordOf(other) === wordOf(line)),
  );
}
