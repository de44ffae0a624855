import { diffLines } from "../diff-lines.js";
import { nameFromProse } from "../prose-names.js";
import { addFile, hunkLine, outdent, peek, type Reader, refuse } from "../reader.js";
import type { HunkLine } from "../types.js";

const OPEN = /^( {0,8})(<{5,9}|-{5,9}) ?SEARCH>?(?::? +(\S+))?\s*$/;
const CLOSE = /^ {0,3}(>{5,9}|\+{5,9}) ?REPLACE(?::? +\S+)?\s*$/;
/** The start of an opening marker, where a reply breaks off. */
const STUMP = /^<{3,9} ?(S|SE|SEA|SEAR|SEARC)?$/;
const DIVIDER = /^={5,9}\s*$/;

/** A SEARCH/REPLACE block. Each is a change of its own, since it may edit what the one before it wrote. */
export function readSearchReplace(reader: Reader): boolean {
  if (CLOSE.test(peek(reader))) refuse(reader, `the REPLACE marker on line ${reader.at + 1} closes no block`);
  if (reader.at === reader.lines.length - 1 && STUMP.test(peek(reader)))
    refuse(reader, "the last line starts a SEARCH block, so the reply is cut off");
  const [, indent = "", marker, name] = OPEN.exec(peek(reader)) ?? [];
  if (!marker) return false;
  if (isIndentedWhole(reader, indent)) outdent(reader, indent, (line) => CLOSE.test(line));
  if (name) reader.prose.push(name);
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
  // Some editors have the model put a line number over the lines.
  if (/^:start_line: ?\d+$/.test(body[0] ?? "") && body[1] === "-------") body.splice(0, 2);
  let dividers = body.flatMap((line, index) => (DIVIDER.test(line) ? [index] : []));
  // A heading's underline looks like the divider, which is as long as the opening marker.
  if (dividers.length > 1) dividers = dividers.filter((index) => body[index]?.trim().length === marker.length);
  if (!CLOSE.test(peek(reader))) refuse(reader, `${where} never closes, so the reply is cut off`);
  else {
    reader.at++;
    if (dividers.length !== 1) refuse(reader, `${where} needs exactly one ======= line`);
  }
  const divider = dividers[0] ?? body.length;
  const isEmpty = divider === 0 || (divider === 1 && body[0] === "");
  const lines = compare(isEmpty ? [] : body.slice(0, divider), body.slice(divider + 1));
  const number = (reader.blocks.get(naming.path) ?? 0) + 1;
  reader.blocks.set(naming.path, number);
  addFile(reader, "search-replace", {
    action: isEmpty ? "create" : "modify",
    ...naming,
    hunks: [{ lines, counted: false, number }],
  });
  return true;
}

/** Whether the divider is indented like the opening marker, as all is in a list item. */
function isIndentedWhole(reader: Reader, indent: string): boolean {
  for (let ahead = 1; indent !== "" && reader.at + ahead < reader.lines.length; ahead++) {
    const line = peek(reader, ahead);
    if (DIVIDER.test(line.trimStart()) || OPEN.test(line)) return line.startsWith(`${indent}=`);
  }
  return false;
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
