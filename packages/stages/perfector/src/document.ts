import { diffLines } from "@scriptor/patch-format";

/** A text file as lines. Each is a string of bytes, one per character; UTF-16 is held as UTF-8. */
export interface Document {
  lines: string[];
  /** Each line's end. Only the last can be empty. */
  eols: string[];
  bom: boolean;
  utf16?: "le" | "be";
}

/** Lines `start` up to `end` give way to `lines`, which take the file's line ends unless `eols` are given. */
export interface Edit {
  start: number;
  end: number;
  lines: string[];
  eols?: string[];
}

/** Changes to a document's two ends; undefined leaves one as it is. */
export interface Trim {
  bom?: boolean;
  finalNewline?: boolean;
}

export const BOM = "\xef\xbb\xbf";

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Splits a file into lines, such that `encodeDocument` gives the same bytes back. */
export function decodeDocument(content: Uint8Array): Document {
  const bytes = asBuffer(content);
  const wide = decodeUtf16(bytes);
  const whole = (wide?.bytes ?? bytes).toString("latin1");
  const bom = whole.startsWith(BOM);
  const text = bom ? whole.slice(BOM.length) : whole;
  const separator = text.includes("\n") ? "\n" : "\r";
  const lines = text.split(separator);
  const last = lines.pop() ?? "";
  const eols = lines.map((line, index): string => {
    if (!line.endsWith("\r")) return separator;
    lines[index] = line.slice(0, -1);
    return "\r\n";
  });
  if (last !== "") {
    lines.push(last);
    eols.push("");
  }
  return { lines, eols, bom, utf16: wide?.order };
}

function decodeUtf16(bytes: Buffer): { bytes: Buffer; order: "le" | "be" } | undefined {
  if (bytes.length < 2 || bytes.length % 2 === 1) return undefined;
  const isWideAscii = (zero: number): boolean => bytes[zero] === 0 && bytes[1 - zero] !== 0 && bytes[zero + 2] === 0;
  const mark = bytes.readUInt16BE(0);
  const order = mark === 0xfffe || isWideAscii(1) ? "le" : mark === 0xfeff || isWideAscii(0) ? "be" : undefined;
  if (!order) return undefined;
  const text = (order === "be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
  return text.isWellFormed() && !text.includes("\0") ? { bytes: Buffer.from(text), order } : undefined;
}

export function encodeDocument({ lines, eols, bom, utf16 }: Document): Buffer {
  const bytes = Buffer.from((bom ? BOM : "") + lines.map((line, index) => line + eols[index]).join(""), "latin1");
  if (!utf16) return bytes;
  const wide = Buffer.from(bytes.toString(), "utf16le");
  return utf16 === "be" ? wide.swap16() : wide;
}

export function isBinary(document: Document): boolean {
  return document.lines.some((line) => line.includes("\0"));
}

export function hasFinalNewline(document: Document): boolean {
  return document.eols.at(-1) !== "";
}

/** Applies edits that are in order and do not overlap. */
export function editDocument(document: Document, edits: Edit[], trim: Trim = {}): Document {
  const lines: string[] = [];
  const eols: string[] = [];
  const eolNear = (index: number): string =>
    document.eols[index] || document.eols[index - 1] || document.eols[0] || "\n";
  let at = 0;
  const copyUntil = (end: number): void => {
    for (; at < end; at++) {
      lines.push(document.lines[at] ?? "");
      eols.push(eolNear(at));
    }
  };
  for (const edit of edits) {
    copyUntil(edit.start);
    for (const [index, line] of edit.lines.entries()) {
      lines.push(line);
      eols.push(edit.eols?.[index] || eolNear(Math.min(edit.start + index, edit.end - 1)));
    }
    at = edit.end;
  }
  copyUntil(document.lines.length);
  if (lines.length > 0 && !(trim.finalNewline ?? hasFinalNewline(document))) eols[eols.length - 1] = "";
  return { ...document, lines, eols, bom: trim.bom ?? document.bom };
}

/** The smallest edits that turn lines `start` up to `end` into these, so that the others keep their line ends. */
export function toEdits(lines: string[], fresh: string[], start = 0, end = lines.length): Edit[] {
  return diffLines(lines.slice(start, end), fresh).map(({ oldStart, oldEnd, newStart, newEnd }) => ({
    start: start + oldStart,
    end: start + oldEnd,
    lines: fresh.slice(newStart, newEnd),
  }));
}
