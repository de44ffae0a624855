import { isBullet, isChange, isFileHeader, isSignature, withoutCr } from "../markers.js";
import { hunkLine, lineNumber, type Reader, warn } from "../reader.js";
import type { HunkLine } from "../types.js";

export interface Body {
  lines: HunkLine[];
  /** The index of the first line after it. */
  end: number;
}

const SECTION =
  /^(@@|diff -|Index: |Only in .+: |Binary files .+ differ|Submodule .+ [0-9a-f]+\.\.|=== \w+ \w+ '|Property changes on: |# (scriptor-|base )|--- (target|project): )/;

/** The end of a here-document or a tag around the diff. */
const WRAPPER_END = /^(EOF|PATCH|<\/(diff|patch)>)\r?$/;

export function isBoundary(reader: Reader, at: number): boolean {
  const { lines } = reader;
  const line = lines[at];
  if (line === undefined || SECTION.test(line) || WRAPPER_END.test(line) || isFileHeader(lines, at)) return true;
  return (!reader.fence || reader.isMailed) && isSignature(lines, at);
}

/** Adds one raw line to a hunk's lines. */
function take(lines: HunkLine[], raw: string): void {
  const marker = raw[0];
  const last = lines.at(-1);
  if (marker === " " || marker === "-" || marker === "+") lines.push(hunkLine(marker, raw.slice(1)));
  else if (withoutCr(raw) === "") lines.push(hunkLine(" ", raw));
  else if (!isNewlineNote(raw)) lines.push({ ...hunkLine(" ", raw), unmarked: true });
  else if (last) lines[lines.length - 1] = { ...last, text: last.text + (last.eol === "\r\n" ? "\r" : ""), eol: "" };
}

const isNewlineNote = (line: string): boolean => line.startsWith("\\ ");

/** The body that the header's counts describe, if the lines are there. */
export function readCounted(reader: Reader, oldCount: number, newCount: number): Body | undefined {
  const lines: HunkLine[] = [];
  let end = reader.at;
  let [oldLeft, newLeft] = [oldCount, newCount];
  for (; oldLeft > 0 || newLeft > 0 || isNewlineNote(reader.lines[end] ?? ""); end++) {
    const raw = reader.lines[end];
    if (raw === undefined || !/^([-+ ]|\\ |\r?$)/.test(raw)) return undefined;
    if (
      /^--- (a\/|\/dev\/null)/.test(raw) &&
      isFileHeader(reader.lines, end) &&
      reader.lines[end + 2]?.startsWith("@@ -")
    ) {
      return undefined;
    }
    if (raw[0] !== "+" && raw[0] !== "\\") oldLeft--;
    if (raw[0] !== "-" && raw[0] !== "\\") newLeft--;
    if (oldLeft < 0 || newLeft < 0) return undefined;
    take(lines, raw);
  }
  return { lines, end };
}

/** Whatever belongs to a hunk from line `start` on, going by the look of the lines alone. */
export function readLoose(reader: Reader, start: number, before: HunkLine[] = []): Body {
  const lines = [...before];
  let [end, kept] = [start, { count: lines.length, end: start }];
  let hunkUntil = start;
  for (; !isBoundary(reader, end); end++) {
    const raw = reader.lines[end] ?? "";
    const isBlank = withoutCr(raw) === "";
    if (!isBlank && !reader.fence && end >= hunkUntil) {
      const followsBlank = kept.end < end;
      if (isProse(reader, end, followsBlank, before.length > 0)) break;
      if (!/^([-+ ]|\\ )/.test(raw)) {
        hunkUntil = nextChange(reader, end);
        // Right after a change, such a line may be an added one that lost its marker.
        const isDoubtful = !followsBlank && lines.length > 0 && lines.at(-1)?.kind !== " " && before.length === 0;
        if (hunkUntil < 0 && !isDoubtful) break;
      }
    }
    take(lines, raw);
    if (!isBlank) kept = { count: lines.length, end: end + 1 };
  }
  return { lines: lines.slice(0, kept.count), end: kept.end };
}

/** The next added or removed line of the same paragraph, or -1. */
function nextChange(reader: Reader, from: number): number {
  for (let at = from; !isBoundary(reader, at) && withoutCr(reader.lines[at] ?? "") !== ""; at++) {
    const line = reader.lines[at] ?? "";
    if (isChange(line) && !isBullet(line) && !/^-{3,}\r?$/.test(line)) return at;
  }
  return -1;
}

/** Whether the paragraph at `at` is a Markdown rule or list, rather than removed lines. */
function isProse(reader: Reader, at: number, followsBlank: boolean, countsAreMet: boolean): boolean {
  const line = withoutCr(reader.lines[at] ?? "");
  if (line === "---") return (followsBlank || countsAreMet) && !/^[- +]/.test(reader.lines[at + 1] ?? "");
  // The boundary of a mail that carries the patch as an attachment.
  if (followsBlank && countsAreMet && /^-{14}\d[\w.]*(--)?$/.test(line)) return true;
  const isList = countsAreMet ? isBullet(line) : /^- [A-Za-z`*]\S* \S+ \S/.test(line);
  if (!followsBlank || !isList || nextChange(reader, at) >= 0) return false;
  warn(reader, `line ${lineNumber(reader, at)} was read as a list in the reply, not as a removed line`);
  return true;
}
