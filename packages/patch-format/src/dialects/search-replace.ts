import { diffLines } from "../diff-lines.js";
import { nameFromProse } from "../names.js";
import { addFile, hunkLine, peek, type Reader, refuse } from "../reader.js";
import type { HunkLine } from "../types.js";

const OPEN = /^ {0,3}(<{5,9}|-{5,9}) ?SEARCH>?\s*$/;
const CLOSE = /^ {0,3}(>{5,9}|\+{5,9}) ?REPLACE\s*$/;
const DIVIDER = /^={5,9}\s*$/;

/** A SEARCH/REPLACE block. Each is a change of its own, since it may edit what the one before it wrote. */
export function readSearchReplace(reader: Reader): boolean {
  if (CLOSE.test(peek(reader))) refuse(reader, `the REPLACE marker on line ${reader.at + 1} closes no block`);
  const marker = OPEN.exec(peek(reader))?.[1];
  if (!marker) return false;
  const naming = nameFromProse(reader);
  const where = `the SEARCH block on line ${reader.at + 1}`;
  const body: string[] = [];
  for (
    reader.at++;
    reader.at < reader.lines.length && !CLOSE.test(peek(reader)) && !OPEN.test(peek(reader));
    reader.at++
  ) {
    body.push(peek(reader));
  }
  let dividers = body.flatMap((line, index) => (DIVIDER.test(line) ? [index] : []));
  // A heading's underline looks like the divider, which is as long as the opening marker.
  if (dividers.length > 1) dividers = dividers.filter((index) => body[index]?.trim().length === marker.length);
  if (!CLOSE.test(peek(reader))) refuse(reader, `${where} never closes, so the reply is cut off`);
  else {
    reader.at++;
    if (dividers.length !== 1) refuse(reader, `${where} needs exactly one ======= line`);
  }
  const divider = dividers[0] ?? body.length;
  const lines = compare(body.slice(0, divider), body.slice(divider + 1));
  addFile(reader, "search-replace", {
    action: divider === 0 ? "create" : "modify",
    ...naming,
    hunks: [{ lines, counted: false }],
  });
  return true;
}

function compare(search: string[], replace: string[]): HunkLine[] {
  const parts: HunkLine[][] = [];
  const mark = (kind: HunkLine["kind"], lines: string[]): number =>
    parts.push(lines.map((line) => hunkLine(kind, line)));
  let at = 0;
  for (const edit of diffLines(search, replace)) {
    mark(" ", search.slice(at, edit.oldStart));
    mark("-", search.slice(edit.oldStart, edit.oldEnd));
    mark("+", replace.slice(edit.newStart, edit.newEnd));
    at = edit.oldEnd;
  }
  mark(" ", search.slice(at));
  return parts.flat();
}
