import { readSide } from "../names.js";
import { hunkLine, peek, type Reader, refuse } from "../reader.js";
import type { Hunk, HunkLine } from "../types.js";
import { addSides } from "./unified.js";

const STARS = "***************";

/** The output of `diff -c`. */
export function readContext(reader: Reader): boolean {
  if (!peek(reader).startsWith("*** ") || !peek(reader, 1).startsWith("--- ") || !peek(reader, 2).startsWith(STARS))
    return false;
  const [oldSide, newSide] = [readSide(peek(reader).slice(4)), readSide(peek(reader, 1).slice(4))];
  const hunks: Hunk[] = [];
  for (reader.at += 2; peek(reader).startsWith(STARS); ) {
    reader.at++;
    const old = readHalf(reader, /^\*\*\* (\d+)(?:,(\d+))? \*{4}/, "-");
    const fresh = readHalf(reader, /^--- (\d+)(?:,(\d+))? -{4}/, "+");
    const lines = old && fresh && interleave(old.lines, fresh.lines);
    if (!old || !lines) refuse(reader, `a hunk of ${newSide.name} is damaged or cut off`);
    else hunks.push({ lines, counted: true, offset: old.start - Number(lines.some((line) => line.kind !== "+")) });
  }
  addSides(reader, "context", oldSide, newSide, hunks);
  return true;
}

interface HalfLine extends HunkLine {
  /** It was marked "!", so the other half has a counterpart. */
  paired: boolean;
}

function readHalf(reader: Reader, range: RegExp, kind: "-" | "+"): { start: number; lines: HalfLine[] } | undefined {
  const [, start, end = start] = range.exec(peek(reader)) ?? [];
  if (start === undefined) return undefined;
  const count = Number(end) - Number(start) + 1;
  const lines: HalfLine[] = [];
  for (reader.at++; reader.at < reader.lines.length; reader.at++) {
    const line = peek(reader);
    const last = lines.at(-1);
    if (last && line.startsWith("\\ ")) last.eol = "";
    else if (/^[-+! ]( |\t|$)/.test(line) || (line === "" && lines.length < count && (last || startsHalf(reader)))) {
      const raw = reader.lines[reader.at] ?? "";
      lines.push({ ...hunkLine(/^[-+!]/.test(line) ? kind : " ", raw.slice(2)), paired: line[0] === "!" });
    } else break;
  }
  return lines.length === 0 || lines.length === count ? { start: Number(start), lines } : undefined;
}

/** Whether blank lines lead to more of the half, and are not just what follows one that was left out. */
function startsHalf(reader: Reader): boolean {
  const next = reader.lines.slice(reader.at, reader.at + 20).find((line) => line.trim() !== "");
  return /^[-+! ]( |\r?$)/.test(next ?? "");
}

/** Makes one list of the two halves. A half that changes nothing is left out of the diff. */
function interleave(old: HalfLine[], fresh: HalfLine[]): HunkLine[] | undefined {
  if (old.some((line) => line.paired) !== fresh.some((line) => line.paired) || old.length + fresh.length === 0)
    return undefined;
  const lines: HalfLine[] = [];
  let next = 0;
  const takeAdded = (): void => {
    for (let line = fresh[next]; line?.kind === "+"; line = fresh[++next]) lines.push(line);
  };
  for (const line of old) {
    if (line.kind === " ") {
      takeAdded();
      next++;
    }
    lines.push(line);
  }
  return [...lines, ...fresh.slice(next)].map(({ kind, text, eol }) => ({ kind, text, eol }));
}
