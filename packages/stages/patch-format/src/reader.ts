import { inflateSync } from "node:zlib";
import { fromByteString } from "./bytes.js";
import { withoutCr } from "./markers.js";
import type { Block } from "./split/block.js";
import type { Dialect, FilePatch, HunkLine, Patch, ReadLimits } from "./types.js";

/** A position in one block, and what has been read so far. Every dialect works on one. */
export interface Reader extends Pick<Block, "lines" | "start" | "prose" | "fence"> {
  at: number;
  patch: Patch;
  step: number;
  /** How many SEARCH/REPLACE blocks each file has had. */
  blocks: Map<string, number>;
  /** Nothing follows this block. */
  isLast: boolean;
  /** The block is the patch of a mail, whose lines a mail program may have wrapped. */
  isMailed: boolean;
  /** The patch has no "\n" after its last line. */
  endsBare: boolean;
  /** Python Scriptor 3.1 may have written it: line 1 is there, but no version. */
  legacy: boolean;
  maxFiles: number;
  unpackBudget: number;
  /** Reads the patch that a tool's call holds, in whatever dialect that is. */
  readCarried(reader: Reader, call: Block, lines: string[], path: string | undefined): void;
}

/** Reads the change that starts at `reader.at` and moves past it, or returns false and moves nothing. */
export type DialectReader = (reader: Reader) => boolean;

export function createReader(patch: Patch, limits: ReadLimits, readCarried: Reader["readCarried"]): Reader {
  return {
    readCarried,
    lines: [],
    start: 0,
    at: 0,
    patch,
    prose: [],
    step: 0,
    blocks: new Map(),
    isLast: false,
    isMailed: false,
    endsBare: false,
    legacy: false,
    maxFiles: limits.maxFiles ?? 50_000,
    unpackBudget: limits.maxUnpackedBytes ?? 256 * 2 ** 20,
  };
}

/** The line `ahead` of the position, without a CR; empty past the end. */
export function peek(reader: Reader, ahead = 0): string {
  return withoutCr(reader.lines[reader.at + ahead] ?? "");
}

/** The position as a line of the reply, counted from 1. */
export const lineNumber = (reader: Reader, at = reader.at): number => reader.start + at + 1;

/** Whether the position is the end of the whole patch. */
export const isAtEnd = (reader: Reader): boolean => reader.isLast && reader.at >= reader.lines.length;

export function hunkLine(kind: HunkLine["kind"], raw: string): HunkLine {
  return { kind, text: withoutCr(raw), eol: raw.endsWith("\r") ? "\r\n" : "\n" };
}

export function refuse(reader: Reader, message: string, reason: "unreadable" | "too-large" = "unreadable"): void {
  const { problems } = reader.patch;
  if (problems.length < 20 || reason === "too-large") problems.push({ reason, message });
  if (reason === "too-large") reader.at = reader.lines.length;
}

export function refuseUnknown(reader: Reader, { lines, start }: Block): void {
  // A lone brace would not help to find it.
  const opening = lines.slice(0, lines.findIndex((line) => /\w/.test(line)) + 1 || 1);
  const first = fromByteString(opening.map((line) => line.trim()).join(" ")).trim();
  refuse(reader, `line ${start + 1} looks like an edit, but cannot be read as one: "${first.slice(0, 120)}"`);
}

export function warn(reader: Reader, message: string): void {
  if (reader.patch.warnings.length < 20) reader.patch.warnings.push(message);
}

export function countIllustrations({ patch }: Reader, count = 1): void {
  if (count > 0) patch.illustrations = (patch.illustrations ?? 0) + count;
}

export function addFile(reader: Reader, dialect: Dialect, file: Omit<FilePatch, "step">): void {
  const { patch } = reader;
  patch.files.push({ ...file, dialect: patch.dialect === "scriptor" ? "scriptor" : dialect, step: reader.step });
  reader.prose = [];
  if (patch.files.length > reader.maxFiles)
    refuse(reader, `the patch changes over ${reader.maxFiles} files`, "too-large");
}

/** The readings of the name of the last file that was read. */
export function earlierPaths({ patch }: Reader): string[] {
  const previous = patch.files.at(-1);
  return previous?.path ? [previous.path, ...(previous.otherPaths ?? [])] : [];
}

/** Counts `size` bytes against what the patch may unpack to. */
export function reserve(reader: Reader, size: number, what: string): boolean {
  reader.unpackBudget -= size;
  if (reader.unpackBudget < 0) refuse(reader, `${what} unpacks past the size limit`, "too-large");
  return reader.unpackBudget >= 0;
}

/** Inflates data that claims to hold `size` bytes, never producing more than that. */
export function unpack(reader: Reader, packed: Uint8Array, size: number, what: string): Uint8Array | undefined {
  if (!reserve(reader, size, what)) return undefined;
  try {
    // One piece needs no joining. Deflate packs at most 1,032 to 1, so a false size reserves no more than that.
    const chunkSize = Math.max(64, Math.min(size, packed.length * 1032) + 1);
    const data = inflateSync(packed, { maxOutputLength: size + 1, chunkSize });
    if (data.length === size) return data;
  } catch (error) {
    if (error instanceof RangeError) return void refuse(reader, `${what} unpacks past its stated size`, "too-large");
  }
  return void refuse(reader, `${what} is damaged or cut off`);
}
