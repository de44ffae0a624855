// The new lines of a piece that lie outside its anchors. They are added, where they cannot be a rewriting of their neighbours.
import { type Edit, toEdits } from "../document.js";
import { widthOf } from "../place/indent.js";
import { isBlank, squeeze, wordsOf } from "../place/view.js";
import {
  findAttached,
  findOpeners,
  isCloser,
  isCode,
  isComment,
  isDecorator,
  nameIn,
  nameSetBy,
  nextFilled,
  opensBlock,
  resembles,
} from "./lines.js";
import { ambiguous, conflict, type Miss } from "./placing.js";
import { fileEnd, ownEnd, type Run } from "./runs.js";

interface End {
  edits: Edit[];
  /** The piece's outermost line stands in the file. */
  isClosed: boolean;
}

export function placeAbove(file: string[], piece: string[], head: Run): (End & { start: number }) | Miss {
  let [fresh, at] = [piece.slice(0, head.own), head.at];
  // Closing lines at its top are the end of the block before.
  const closers = fresh.findIndex((line) => !isCloser(line));
  const last = nextFilled(file, at - 1, -1);
  if (closers !== 0 && fresh.length > 0) {
    const count = closers < 0 ? fresh.length : closers;
    const attached = nextFilled(file, findAttached(file, at) - 1, -1) + 1;
    if (squeeze(fresh.slice(0, count).join("")) !== squeeze(file.slice(attached - count, attached).join("")))
      return conflict("its first lines close a block that the file does not have there");
    fresh = fresh.slice(nextFilled(fresh, count));
  }
  if (fresh.length === 0) return { edits: [], start: at, isClosed: true };
  if (isBlank(fresh.at(-1))) at = findAttached(file, at);
  const replaced = fresh.filter((line) => !isBlank(line));
  if (replaced.length === 1 && setsSameName(replaced[0], file[last]))
    return { edits: toEdits(file, fresh, last, head.at), start: last, isClosed: true };
  const rival = findRewritten(fresh, file.slice(Math.max(0, at - fresh.length - 2), at));
  if (rival) return inDoubt(rival);
  return { edits: [{ start: at, end: at, lines: fresh }], start: at, isClosed: false };
}

export function placeBelow(file: string[], piece: string[], tail: Run): (End & { end: number }) | Miss {
  const edits: Edit[] = [];
  let [own, at] = [ownEnd(tail), fileEnd(tail)];
  for (let closer = findCloser(piece, own); closer >= 0; closer = findCloser(piece, own)) {
    const line = piece[closer] ?? "";
    const real = file.findIndex(
      (each, index) => index >= at && !isBlank(each) && !isComment(each) && widthOf(each) <= widthOf(line),
    );
    if (squeeze(file[real] ?? "") !== squeeze(line))
      return conflict(`its "${line.trim()}" closes no block of the file`);
    if (findOpeners(piece, closer).length === 0 && real - at > closer - own + 2)
      return ambiguous(`its "${line.trim()}" may close the block at line ${real + 1}, whose other lines it leaves out`);
    edits.push(...toEdits(file, piece.slice(own, closer), at, real));
    [own, at] = [closer + 1, real + 1];
  }
  const fresh = piece.slice(own);
  if (fresh.length === 0) return { edits, end: at, isClosed: true };
  const next = nextFilled(file, at);
  const filled = fresh.filter((line) => !isBlank(line));
  if (filled.length === 1 && setsSameName(filled[0], file[next]))
    return { edits: [...edits, ...toEdits(file, fresh, at, next + 1)], end: next + 1, isClosed: true };
  const rival = findRewritten(fresh, file.slice(at, next + fresh.length + 1));
  if (rival) return inDoubt(rival);
  // The file's next line could no longer be reached.
  const [final = ""] = filled.slice(-1);
  if (/^\s*(return|throw|raise)\b/.test(final) && widthOf(final) === widthOf(file[next] ?? "") && !isCloser(file[next]))
    return inDoubt(final);
  if (widthOf(file[next] ?? "") > Math.min(...filled.filter((line) => !isComment(line)).map((line) => widthOf(line))))
    return ambiguous(`its new lines leave the block that goes on at line ${next + 1}`);
  return { edits: [...edits, { start: at, end: at, lines: fresh }], end: at, isClosed: false };
}

/** The first line from `own` on that closes a block which was opened before `own`, or -1. */
function findCloser(piece: string[], own: number): number {
  return piece.findIndex((line, at) => at >= own && isCloser(line) && (findOpeners(piece, at)[0] ?? -1) < own);
}

/** Whether a line gives another value to what a line of the file sets. */
function setsSameName(line = "", real = ""): boolean {
  const [name, other] = [nameSetBy(line), nameSetBy(real)];
  const [value, old] = [line.slice(name?.length), real.slice(other?.length)];
  const isOneLine = !/[([{,\\]\s*$/.test(old.replace(/,\s*$/, "")) && !/[([{]\s*$/.test(value);
  const usesOld = wordsOf(value).has([...wordsOf(name ?? "")].at(-1) ?? "");
  return name !== undefined && name === other && isOneLine && !usesOld;
}

/** A new line that looks like a changed version of one of its neighbours. */
function findRewritten(fresh: string[], neighbours: string[]): string | undefined {
  const isPlain = (line: string): boolean => !isBlank(line) && !isCloser(line) && !isDecorator(line);
  const depth = Math.min(...fresh.filter(isPlain).map((line) => widthOf(line)));
  return fresh.find((line, at) => {
    if (!isPlain(line)) return false;
    // The new lines may be wrapped around their neighbour.
    if (widthOf(line) > depth)
      return isCode(line) && neighbours.some((other) => widthOf(other) === depth && squeeze(other) === squeeze(line));
    const name = opensBlock(fresh, at) ? nameIn(line) : undefined;
    const isRival = (other: string): boolean =>
      name ? nameIn(other) === name : isComment(line) === isComment(other) && resembles(line, other);
    return neighbours.some((other) => isPlain(other) && widthOf(other) === depth && isRival(other));
  });
}

function inDoubt(line: string): Miss {
  return ambiguous(`"${line.trim()}" may be a new line or a changed one; put an unchanged line on each side of it`);
}
