import { isBlank, isChange, isFileHeader, isSignature } from "../markers.js";
import { nameFile, readSide, type Side, sharedTail } from "../names.js";
import { nameExisting } from "../prose/names.js";
import { addFile, earlierPaths, isAtEnd, lineNumber, peek, type Reader, refuse } from "../reader.js";
import type { Dialect, FilePatch, Hunk } from "../types.js";
import { isBoundary, readCounted, readLoose } from "./hunk-body.js";

const RANGE = /^@@+ *-(\d+)(?:,(\d+))? +\+\d+(?:,(\d+))?/;
const WRAPPED_WIDTH = 68;

/** A unified diff under "---" and "+++" lines. */
export function readUnified(reader: Reader): boolean {
  // A blank line between the two goes above them.
  if (peek(reader).startsWith("--- ") && peek(reader, 1) === "" && peek(reader, 2).startsWith("+++ "))
    reader.lines[reader.at + 1] = reader.lines[reader.at++] ?? "";
  const isTwoLines = isFileHeader(reader.lines, reader.at);
  // Models sometimes write just one of the two.
  if (!isTwoLines && !(/^(---|\+\+\+) \S/.test(peek(reader)) && peek(reader, 1).startsWith("@@"))) return false;
  const [oldSide, newSide] = [readSide(peek(reader).slice(4)), readSide(peek(reader, isTwoLines ? 1 : 0).slice(4))];
  reader.at += isTwoLines ? 2 : 1;
  const hunks = readHunks(reader, true);
  const isOnlyProperties = reader.lines
    .slice(reader.at, reader.at + 2)
    .some((line) => line.startsWith("Property changes"));
  if (hunks.length > 0 || oldSide.absent || newSide.absent) addSides(reader, "unified", oldSide, newSide, hunks);
  else if (!isOnlyProperties) refuse(reader, `the diff of ${newSide.name} has no hunks, so it may be cut off`);
  return true;
}

/** Hunks with no file header over them: the prose names the file, or they go on with the one before. */
export function readBareHunks(reader: Reader): boolean {
  if (!/^@@( |$)/.test(peek(reader)) && !RANGE.test(peek(reader))) return false;
  addBareHunks(reader);
  return true;
}

export function addBareHunks(reader: Reader): void {
  const naming = nameExisting(reader.prose, earlierPaths(reader));
  const hunks = readHunks(reader, true);
  const previous = reader.patch.files.at(-1);
  const isSameFile = previous?.path === naming.path && previous.step === reader.step && previous.action === "modify";
  // Line numbers that go on rising count in the same old file.
  const goesOn = isSameFile && (hunks[0]?.offset ?? -1) > (previous.hunks.at(-1)?.offset ?? Infinity);
  if (goesOn) for (const hunk of hunks) previous.hunks.push(hunk);
  else if (hunks.length > 0) addFile(reader, "unified", { action: "modify", ...naming, hunks });
}

/** Adds the change that two header lines and their hunks describe. */
export function addSides(reader: Reader, dialect: Dialect, oldSide: Side, newSide: Side, hunks: Hunk[]): void {
  const [oldName, newName] = [oldSide, newSide].map(({ name }) => (name.endsWith("dev/null") ? undefined : name));
  const hasOnly = (kind: string): boolean => hunks.every((hunk) => hunk.lines.every((line) => line.kind === kind));
  // A time of 1970 marks a missing file, but npm gives such times to files that exist.
  const isFromTop = hunks.every(({ offset }) => !offset);
  const isNew = oldSide.absent && (oldName === undefined || (isFromTop && hasOnly("+")));
  const isGone = newSide.absent && (newName === undefined || (isFromTop && hasOnly("-")));
  const action: FilePatch["action"] = isNew ? "create" : isGone ? "delete" : "modify";
  const shared = isNew && oldName !== undefined && oldName !== newName ? sharedTail(oldName, newName ?? "") : "";
  const isSafe = !`/${newName}/`.includes("/../") && !newName?.startsWith("/");
  const naming = shared && isSafe ? { path: shared } : nameFile(oldName, newName);
  addFile(reader, dialect, { action, ...naming, hunks, ...(isGone && hunks.length === 0 && { blind: true }) });
}

export function readHunks(reader: Reader, mayLackHeader: boolean): Hunk[] {
  const hunks: Hunk[] = [];
  const first = peek(reader);
  const startsFile = isFileHeader(reader.lines, reader.at) || isSignature(reader.lines, reader.at);
  const lostMarker =
    reader.fence !== undefined &&
    /^\w/.test(first) &&
    isChange(peek(reader, 1)) &&
    !isFileHeader(reader.lines, reader.at + 1);
  if (mayLackHeader && (isChange(first) || first[0] === " " || lostMarker) && !startsFile)
    hunks.push(readHunk(reader, ""));
  for (;;) {
    let blanks = 0;
    while (reader.at + blanks < reader.lines.length && peek(reader, blanks) === "") blanks++;
    const header = peek(reader, blanks);
    if (!header.startsWith("@@")) return hunks;
    reader.at += blanks + 1;
    const hunk = readHunk(reader, header);
    if (hunk.lines.length > 0) hunks.push(hunk);
    else if (isAtEnd(reader)) refuse(reader, "the last hunk has no lines, so the patch is cut off");
  }
}

function readHunk(reader: Reader, header: string): Hunk {
  const [range, start, oldText = "1", newText = "1"] = RANGE.exec(header) ?? [];
  const [oldCount, newCount] = [Number(oldText), Number(newText)];
  const counted = range ? readCounted(reader, oldCount, newCount) : undefined;
  const body = counted ? readLoose(reader, counted.end, counted.lines) : readLoose(reader, reader.at);
  reader.at = body.end;
  const hunk: Hunk = { lines: body.lines, counted: body.lines.length === counted?.lines.length };
  if (range) hunk.offset = Math.max(0, Number(start) - (oldCount === 0 ? 0 : 1));
  const heading = (/^@@+[^@]*@@+(.*)$/.exec(header)?.[1] ?? (range ? "" : header.slice(2))).trim();
  if (/\w/.test(heading)) hunk.heading = heading;
  const endsInChange = isAtEnd(reader) && body.lines.at(-1)?.kind !== " ";
  if (range && endsInChange && body.lines.filter(({ kind }) => kind !== "+").length < oldCount) hunk.short = true;
  if (range && reader.legacy) checkLegacy(reader, hunk, oldCount, newCount);
  if (isWrapped(reader, hunk))
    refuse(reader, `line ${lineNumber(reader)} may be the end of the added line over it, which was wrapped on the way`);
  return hunk;
}

/** A mail program wraps a long line, whose end then stands right under the hunk like prose. */
function isWrapped(reader: Reader, { lines }: Hunk): boolean {
  const [last, next] = [lines.at(-1), peek(reader)];
  if (last?.kind !== "+" || isBlank(next) || isChange(next) || isBoundary(reader, reader.at)) return false;
  const width = last.text.length + (next.split(" ", 1)[0] ?? "").length;
  return reader.isMailed || (width >= WRAPPED_WIDTH && !/^([A-Z][a-z]*[ ,']|[<#=]|\*\*)/.test(next));
}

/** Python's difflib writes a last line that has no newline as it is, and then the next line right after it. */
function checkLegacy(reader: Reader, hunk: Hunk, oldCount: number, newCount: number): void {
  const { lines } = hunk;
  const count = (kind: string): number => lines.filter((line) => line.kind !== kind).length;
  const isShort = count("+") < oldCount || count("-") < newCount;
  const last = lines.at(-1);
  const lastOld = lines.findLast((line) => line.kind !== "+");
  if (count("+") === oldCount && count("-") === newCount - 1 && lastOld?.kind === "-" && lastOld.text.includes("+")) {
    refuse(reader, "two lines of the diff are glued together, as Python Scriptor did when a file had no final newline");
  } else if (last && reader.endsBare && isAtEnd(reader)) {
    if (isShort) refuse(reader, "the patch ends in the middle of a line, so it is cut off");
    else last.eol = "";
  }
}
