import type { FilePatch, FileState, Patch } from "@scriptor/patch-format";
import { findUnmarkedGap } from "./code/hidden-gaps.js";
import { decodeDocument, editDocument, encodeDocument, hasFinalNewline, isBinary, toEdits } from "./document.js";
import { UTF8 } from "./encoding.js";
import { LINK_MODE } from "./paths.js";
import { findPlaceholder } from "./placeholder.js";
import { inFileEncoding, revise } from "./revise-text.js";
import { type Revised, settle } from "./settle.js";
import { type PlanOptions, type Refusal, refusal } from "./types.js";
import { applyVerbatim, matchesBlob } from "./verbatim.js";

/** What one file of a patch becomes; null when it is deleted. */
export interface FileResult extends Omit<Revised, "content"> {
  state: FileState | null;
}

const EMPTY = new Uint8Array();

export function modeOf(mode: number): number {
  return mode === LINK_MODE ? mode : mode & 0o100 ? 0o100755 : 0o100644;
}

export async function planCreation(
  file: FilePatch,
  present: FileState | null,
  patch: Patch,
  options: PlanOptions,
): Promise<FileResult | Refusal> {
  const { path } = file;
  const lines = file.hunks.flatMap((hunk) => hunk.lines);
  const stray = lines.find(({ kind, text }) => kind === "-" || (kind === " " && text !== ""));
  if (stray)
    return refusal(
      "unreadable",
      `the new file ${path} has a line that is not marked as added: ${UTF8.decode(stray.text)}`,
    );
  const content = file.binary
    ? applyVerbatim(EMPTY, file)
    : Buffer.from(lines.map(({ text, eol }) => text + eol).join(""), "latin1");
  if (!content) return refusal("unreadable", `the binary data of ${path} is damaged`);
  const state = { content, mode: modeOf(file.newMode ?? present?.mode ?? 0) };
  // An empty SEARCH is also how those dialects fill an empty file.
  const isByModel = ["search-replace", "tool-call"].includes(file.dialect ?? patch.dialect ?? "");
  if (!present || (present.content.length === 0 && isByModel)) return { ok: true, state, method: "exact" };
  const [document, wanted] = [decodeDocument(present.content), decodeDocument(content)];
  const isExact = Buffer.compare(present.content, content) === 0;
  const isSameText = !patch.sealed && !file.binary && document.lines.join("\n") === wanted.lines.join("\n");
  if ((isExact || isSameText) && (present.mode === LINK_MODE) === (state.mode === LINK_MODE)) {
    return { ok: true, state: { ...present, mode: state.mode }, method: "exact" };
  }
  const message = `${path} is to be created, but exists with other content`;
  if (isBinary(document) || isBinary(wanted) || present.mode === LINK_MODE) return refusal("conflict", message);
  if (!file.overwrites) return replaceWhole(path, present, [], wanted.lines, message, options);
  const [hunk] = (await inFileEncoding(file.hunks, document)) ?? [];
  if (!hunk) return refusal("conflict", `the new text cannot be written for certain in the encoding of ${path}`);
  const edits = toEdits(
    document.lines,
    hunk.lines.map(({ text }) => text),
  );
  const gap = options.force ? undefined : findUnmarkedGap(document.lines, edits);
  if (gap)
    return refusal(
      "placeholder",
      `"${UTF8.decode(gap).trim()}" may stand for code of ${path}; if it does not, use --force`,
    );
  const revised = editDocument(document, edits, { finalNewline: hasFinalNewline(wanted) });
  return { ok: true, state: { ...present, content: encodeDocument(revised) }, method: "whole" };
}

export async function planDeletion(
  file: FilePatch,
  present: FileState,
  patch: Patch,
  options: PlanOptions,
): Promise<FileResult | Refusal> {
  const deleted: FileResult = { ok: true, state: null, method: "exact" };
  if (file.blind || matchesBlob(present.content, file.oldBlob)) return deleted;
  const document = decodeDocument(present.content);
  const old = file.hunks.flatMap(({ lines }) => lines.filter(({ kind }) => kind !== "+"));
  const expected = decodeDocument(Buffer.from(old.map(({ text }) => `${text}\n`).join(""), "latin1")).lines;
  const message = `${file.path} is to be deleted, but has changed since the patch was made`;
  if (file.binary || isBinary(document)) return refusal("conflict", message);
  if (!patch.sealed && expected.join("\n") === document.lines.join("\n")) return deleted;
  const result = await replaceWhole(file.path, present, expected, [], message, options);
  return result.ok && result.state?.content.length === 0 ? { ...result, state: null } : result;
}

/** A conflict over a whole file, which `resolve` may settle like any other. */
async function replaceWhole(
  path: string,
  present: FileState,
  expected: string[],
  proposed: string[],
  message: string,
  options: PlanOptions,
): Promise<FileResult | Refusal> {
  const document = decodeDocument(present.content);
  const locate = (): { start: number; end: number } => ({ start: 0, end: document.lines.length });
  const clash = { reason: "conflict", hunk: 1, why: "", locate, expected, proposed } as const;
  const result = await settle(
    path,
    document,
    { edits: [], clashes: [clash], trim: {}, method: "exact", present: 0 },
    options,
  );
  return result.ok
    ? { ok: true, state: { ...present, content: result.content }, method: result.method }
    : { ...result, message };
}

export async function planRevision(
  file: FilePatch,
  present: FileState,
  patch: Patch,
  options: PlanOptions,
): Promise<FileResult | Refusal> {
  const result = await revise(file.path, present.content, file, patch.sealed, options);
  if (!result.ok) return result;
  const { content, ...rest } = result;
  return { ...rest, state: { content, mode: modeOf(file.newMode ?? present.mode) } };
}

export function refusePlaceholder(path: string, before: Uint8Array, after: Uint8Array): Refusal | undefined {
  if (before === after) return undefined;
  const { lines } = decodeDocument(after);
  const at = findPlaceholder(() => decodeDocument(before).lines, lines);
  if (at === undefined) return undefined;
  const comment = UTF8.decode(lines[at] ?? "").trim();
  return refusal(
    "placeholder",
    `line ${at + 1} of ${path} would replace code with the placeholder "${comment}"; to have such gaps filled from the file, give the code to "scriptor apply" in a fence under the file's name, or use --force if the comment is meant`,
  );
}
