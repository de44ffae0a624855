import { inflateSync } from "node:zlib";
import type { Dialect, FilePatch, HunkLine, Patch, ReadLimits } from "./types.js";

/** A position in a patch's lines, and what has been read so far. Every dialect works on one. */
export interface Reader {
  /** Strings of bytes, without their "\n". */
  lines: string[];
  at: number;
  patch: Patch;
  /** The marker of the open Markdown fence. */
  fence?: string;
  /** The lines outside any diff since the last change, where a reply names the next file. */
  prose: string[];
  step: number;
  /** How many SEARCH/REPLACE blocks each file has had. */
  blocks: Map<string, number>;
  /** The patch has no "\n" after its last line. */
  endsBare: boolean;
  /** Python Scriptor 3.1 may have written it: line 1 is there, but no version. */
  legacy: boolean;
  maxFiles: number;
  unpackBudget: number;
}

/** Reads the change that starts at `reader.at` and moves past it, or returns false and moves nothing. */
export type DialectReader = (reader: Reader) => boolean;

export function createReader(text: string, patch: Patch, limits: ReadLimits): Reader {
  const lines = text.split(text.includes("\n") ? "\n" : "\r");
  const endsBare = lines.at(-1) !== "";
  if (!endsBare) lines.pop();
  // In a diff of CRLF files only the hunks' lines have a CR. When all have one, the patch itself was converted.
  const isConverted = lines.every((line, i) => line.endsWith("\r") || (endsBare && i === lines.length - 1));
  return {
    lines: isConverted ? lines.map(withoutCr) : lines,
    at: 0,
    patch,
    prose: [],
    step: 0,
    blocks: new Map(),
    endsBare,
    legacy: false,
    maxFiles: limits.maxFiles ?? 50_000,
    unpackBudget: limits.maxUnpackedBytes ?? 256 * 2 ** 20,
  };
}

export function withoutCr(line: string): string {
  return line.endsWith("\r") ? line.slice(0, -1) : line;
}

/** The line `ahead` of the position, without a CR; empty past the end. */
export function peek(reader: Reader, ahead = 0): string {
  return withoutCr(reader.lines[reader.at + ahead] ?? "");
}

export function hunkLine(kind: HunkLine["kind"], raw: string): HunkLine {
  return { kind, text: withoutCr(raw), eol: raw.endsWith("\r") ? "\r\n" : "\n" };
}

export function refuse(reader: Reader, message: string, reason: "unreadable" | "too-large" = "unreadable"): void {
  const { problems } = reader.patch;
  if (problems.length < 20 || reason === "too-large") problems.push({ reason, message });
  if (reason === "too-large") reader.at = reader.lines.length;
}

export function warn(reader: Reader, message: string): void {
  if (reader.patch.warnings.length < 20) reader.patch.warnings.push(message);
}

export function addFile(reader: Reader, dialect: Dialect, file: Omit<FilePatch, "step">): void {
  const { patch } = reader;
  patch.dialect ??= dialect;
  patch.files.push({ ...file, step: reader.step });
  reader.prose = [];
  if (patch.files.length > reader.maxFiles)
    refuse(reader, `the patch changes over ${reader.maxFiles} files`, "too-large");
}

export function closesFence(reader: Reader, line: string): boolean {
  const { fence } = reader;
  return fence !== undefined && line.startsWith(fence) && /^(`+|~+)[ \t\r]*$/.test(line);
}

/** Takes `indent` off the lines from the position on, up to the first that `isLast` accepts. */
export function outdent(reader: Reader, indent: string, isLast: (line: string) => boolean): void {
  for (let at = reader.at; indent !== "" && at < reader.lines.length; at++) {
    const line = reader.lines[at] ?? "";
    reader.lines[at] = line.startsWith(indent) ? line.slice(indent.length) : line;
    if (isLast(withoutCr(reader.lines[at] ?? ""))) break;
  }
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
    const data = inflateSync(packed, { maxOutputLength: size + 1 });
    if (data.length === size) return data;
  } catch (error) {
    if (error instanceof RangeError) return void refuse(reader, `${what} unpacks past its stated size`, "too-large");
  }
  return void refuse(reader, `${what} is damaged or cut off`);
}
