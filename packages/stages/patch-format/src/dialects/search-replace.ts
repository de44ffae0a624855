import { findLine, isBlank, REPLACE, SEARCH, withoutCr } from "../markers.js";
import { nameExisting, nameNew } from "../prose/names.js";
import { addFile, earlierPaths, lineNumber, type Reader, refuse } from "../reader.js";
import { type Found, type MarkedDialect, past } from "../split/block.js";
import type { Hunk } from "../types.js";
import { compare } from "./compare.js";
import { cleanReplacement, DIVIDER, takeLineHint, unescapeMarker } from "./search-halves.js";

/** SEARCH/REPLACE blocks, with Aider's, Cline's or Roo Code's markers. */
export const searchReplace: MarkedDialect = { openings: [SEARCH], find: findSearchReplace, read: readSearchReplace };

function findSearchReplace(lines: string[], at: number): Found | undefined {
  const [, indent = "", marker] = SEARCH.exec(withoutCr(lines[at] ?? "")) ?? [];
  if (!marker) return undefined;
  const unindent = (line: string): string => (line.startsWith(indent) ? line.slice(indent.length) : line);
  const last = findLine(lines, at + 1, (line) => REPLACE.test(unindent(line)) || SEARCH.test(line));
  const end = SEARCH.test(withoutCr(lines[last] ?? "")) ? last : past(lines, last);
  const body = lines.slice(at, end).map(withoutCr);
  // In a list item the divider is indented too.
  const isIndented = body.find((line) => /^ *={3,9}\s*$/.test(line))?.startsWith(`${indent}=`);
  return { kind: "search-replace", role: "edit", lines: isIndented ? body.map(unindent) : body, end };
}

/** Each block is a change of its own, since it may edit what the one before it wrote. */
function readSearchReplace(reader: Reader): void {
  const [, , marker = "", name] = SEARCH.exec(reader.lines[0] ?? "") ?? [];
  const where = `the SEARCH block on line ${lineNumber(reader)}`;
  const isClosed = reader.lines.length > 1 && REPLACE.test(reader.lines.at(-1) ?? "");
  if (!isClosed) refuse(reader, `${where} never closes, so the reply is cut off`);
  if (name) reader.prose.push(name);
  const { lines: body, offset } = takeLineHint(reader.lines.slice(1, isClosed ? -1 : undefined));
  const dividers = findDividers(body, marker);
  const [first = body.length] = dividers;
  const isNew = body.slice(0, first).every(isBlank) && first < 2;
  const existing = nameExisting(reader.prose, earlierPaths(reader));
  const naming = isNew ? { path: nameNew(reader.prose, body, reader.fence?.language) ?? "" } : existing;
  if (isNew && naming.path === "")
    refuse(reader, `${where} makes a new file, but no path stands over it; write "File: PATH" there`);

  const readings = (isNew ? dividers.slice(0, 1) : dividers).flatMap((divider) => {
    const search = isNew ? [] : body.slice(0, divider);
    const replace = cleanReplacement(search, body.slice(divider + 1), naming.path);
    return replace ? [compare(search.map(unescapeMarker), replace.map(unescapeMarker))] : [];
  });
  const [lines = [], ...rivals] = readings;
  if (isClosed && readings.length === 0)
    refuse(
      reader,
      dividers.length === 1
        ? `${where} has stray markers among its new lines`
        : `${where} needs exactly one ======= line`,
    );
  const number = (reader.blocks.get(naming.path) ?? 0) + 1;
  reader.blocks.set(naming.path, number);
  const hunk: Hunk = { lines, counted: false, number, ...(dividers.length > 1 && !isNew && { rivals }) };
  if (isNew) addFile(reader, "search-replace", { action: "create", ...naming, hunks: [hunk] });
  else addBlock(reader, naming, { ...hunk, ...(offset !== undefined && { offset }) });
}

/** A heading's underline looks like the divider, which is as long as the opening marker. */
function findDividers(body: string[], marker: string): number[] {
  const all = body.flatMap((line, index) => (DIVIDER.test(line) ? [index] : []));
  const matching = all.filter((index) => body[index]?.trim().length === marker.length);
  return matching.length > 0 ? matching : all.filter((index) => (body[index]?.trim().length ?? 0) >= 5);
}

/** Line hints count in the file as it was before any block, so blocks that have them are placed together. */
function addBlock(reader: Reader, naming: { path: string }, hunk: Hunk): void {
  const previous = reader.patch.files.at(-1);
  const isHinted = previous?.dialect === "search-replace" && previous.hunks.every(({ offset }) => offset !== undefined);
  if (hunk.offset !== undefined && isHinted && previous.path === naming.path) previous.hunks.push(hunk);
  else addFile(reader, "search-replace", { action: "modify", ...naming, hunks: [hunk] });
}
