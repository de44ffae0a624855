import { fromByteString } from "../bytes.js";
import { outdent } from "../fence.js";
import { BEGIN_PATCH, END_PATCH, findLine, isFileHeader, PATCH_FILE, withoutCr } from "../markers.js";
import { addFile, hunkLine, lineNumber, peek, type Reader, refuse } from "../reader.js";
import { type Found, type MarkedDialect, past } from "../split/block.js";
import type { FilePatch, Hunk } from "../types.js";

const ACTIONS = { Add: "create", Update: "modify", Delete: "delete" } as const;

/** The "*** Begin Patch" format. */
export const beginPatch: MarkedDialect = {
  openings: [BEGIN_PATCH, PATCH_FILE],
  find: findBeginPatch,
  read: readBeginPatch,
};

function findBeginPatch(lines: string[], at: number): Found | undefined {
  const first = withoutCr(lines[at] ?? "");
  const [begins, indent = ""] = BEGIN_PATCH.exec(first) ?? [];
  if (!begins && !PATCH_FILE.test(first)) return undefined;
  const isLast = (line: string): boolean => END_PATCH.test(line) || END_PATCH.test(line.slice(indent.length));
  const end = past(lines, findLine(lines, at + 1, isLast));
  return { kind: "begin-patch", role: "edit", lines: outdent(lines.slice(at, end), indent), end };
}

function readBeginPatch(reader: Reader): void {
  if (BEGIN_PATCH.test(peek(reader))) reader.at++;
  while (reader.at < reader.lines.length && !END_PATCH.test(peek(reader).trimStart())) {
    const [, verb, name = ""] = PATCH_FILE.exec(peek(reader)) ?? [];
    if (!verb && peek(reader).trim() !== "")
      refuse(reader, `line ${lineNumber(reader)} belongs to no file of the patch`);
    reader.at++;
    if (verb)
      readFile(
        reader,
        ACTIONS[verb as keyof typeof ACTIONS],
        fromByteString(name)
          .replace(/ \*\*\*$/, "")
          .trim(),
      );
  }
  if (reader.at >= reader.lines.length) refuse(reader, 'there is no "*** End Patch", so the reply is cut off');
}

function readFile(reader: Reader, action: FilePatch["action"], path: string): void {
  const movedTo = /^\*\*\* Move to:(.+)$/s.exec(peek(reader))?.[1];
  if (movedTo) reader.at++;
  // Models mix in the habits of a unified diff: a fence around the lines, and two names over them.
  const isFenced = /^```(diff|patch)$/.test(peek(reader));
  if (isFenced) reader.at++;
  if (isFileHeader(reader.lines, reader.at) && peek(reader, 2).startsWith("@@")) reader.at += 2;
  const hunks = readHunks(reader, isFenced);
  if (action === "modify" && !movedTo && hunks.length === 0) refuse(reader, `the update of ${path} has no lines`);
  const naming = movedTo
    ? ({ action: "rename", oldPath: path, path: fromByteString(movedTo).trim() } as const)
    : { action, path };
  // These files follow one another, so each reads the tree as the one before left it.
  reader.step++;
  addFile(reader, "begin-patch", {
    ...naming,
    hunks,
    ...(action === "delete" && hunks.length === 0 && { blind: true }),
  });
}

function readHunks(reader: Reader, isFenced: boolean): Hunk[] {
  const hunks: Hunk[] = [];
  let hunk: Hunk = { lines: [], counted: false };
  let blanks = 0;
  const close = (): void => {
    // Added lines with nothing to place them by go to the end of the file.
    if (!hunk.anchors && hunk.lines.every((line) => line.kind === "+")) hunk.atEnd = true;
    if (hunk.lines.length > 0) hunks.push(hunk);
    hunk = { lines: [], counted: false };
    blanks = 0;
  };
  for (
    ;
    reader.at < reader.lines.length && !PATCH_FILE.test(peek(reader)) && !END_PATCH.test(peek(reader));
    reader.at++
  ) {
    const line = peek(reader);
    const marker = line[0];
    if (line.startsWith("@@")) {
      if (hunk.lines.length > 0) close();
      const anchor = line
        .replace(/^@@ *(-\d+(,\d+)? \+\d+(,\d+)?|\.\.\.)? *(@@)?/, "")
        .replace(/@@$/, "")
        .trim();
      if (anchor) hunk.anchors = [...(hunk.anchors ?? []), anchor];
    } else if (line.startsWith("*** End of File")) hunk.atEnd = true;
    else if (
      line === "+*** End Patch" &&
      END_PATCH.test(peek(reader, 1)) &&
      !hunk.lines.some(({ text }) => BEGIN_PATCH.test(text))
    )
      continue;
    else if (isFenced && line === "```" && /^(\*\*\* |$)/.test(peek(reader, 1))) continue;
    else if (marker === undefined) blanks += Number(hunk.lines.length > 0);
    else if (!line.startsWith("\\ ")) {
      for (; blanks > 0; blanks--) hunk.lines.push(hunkLine(" ", ""));
      const isMarked = marker === " " || marker === "-" || marker === "+";
      hunk.lines.push(isMarked ? hunkLine(marker, line.slice(1)) : { ...hunkLine(" ", line), unmarked: true });
    }
  }
  close();
  return hunks;
}
