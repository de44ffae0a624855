import { isBlank, isBullet, isChange, isSignature } from "../markers.js";
import { type DialectReader, lineNumber, peek, type Reader, refuse } from "../reader.js";
import { readContext } from "./context.js";
import { readGit } from "./git.js";
import { readNotice } from "./notices.js";
import { readBase } from "./scriptor.js";
import { addBareHunks, readBareHunks, readUnified } from "./unified.js";

const DIFFS: DialectReader[] = [readGit, readUnified, readContext, readNotice, readBareHunks, readBase];

/** A block of diffs, with whatever words stand between and after them. */
export function readDiff(reader: Reader): void {
  // A web page may have made the space before a line of context a non-breaking one.
  reader.lines = reader.lines.map((line) => (line.startsWith("\xc2\xa0") ? ` ${line.slice(2)}` : line));
  let isSigned = false;
  while (reader.at < reader.lines.length) {
    if (DIFFS.some((read) => read(reader))) continue;
    if (reader.at === 0 && /^[-+ ]/.test(peek(reader))) addBareHunks(reader);
    if (reader.at >= reader.lines.length) return;
    const line = peek(reader);
    isSigned ||= isSignature(reader.lines, reader.at);
    if (!isSigned && isStrayChange(reader, line))
      refuse(reader, `line ${lineNumber(reader)} looks like a change but belongs to no hunk`);
    if (!isBlank(line)) reader.prose.push(line);
    reader.at++;
  }
}

function isStrayChange(reader: Reader, line: string): boolean {
  if (!isChange(line) || /^-+\s*$|^--+ ?\w|^-{4}/.test(line)) return false;
  return reader.fence !== undefined || !isBullet(line);
}
