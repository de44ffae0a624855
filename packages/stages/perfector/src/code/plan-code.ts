import type { Aside, Code, FilePatch, FileState } from "@scriptor/patch-format";
import { decodeDocument, editDocument, encodeDocument, isBinary } from "../document.js";
import { UTF8 } from "../encoding.js";
import { isLink } from "../paths.js";
import { viewsOf } from "../place/view.js";
import type { FileResult } from "../plan-file.js";
import { inFileEncoding, revise } from "../revise-text.js";
import { outlinerFor } from "../structure.js";
import { type PlanOptions, type Refusal, refusal } from "../types.js";
import {
  importsFile,
  isExplained,
  isNeeded,
  isQuoted,
  onlyDeclares,
  redefines,
  rewrites,
  tellsOfChange,
  undoes,
  type Versions,
} from "./evidence.js";
import { withoutRemark } from "./lines.js";
import { soundsLikeGap } from "./pieces.js";
import { placeCode } from "./place-code.js";
import { isMiss } from "./placing.js";

/** What else the reply does. */
export interface Setting {
  /** The file before any of the reply's edits. */
  original: FileState | null;
  /** Where the reply's diffs and the like for this file stand, if it has any. */
  diffs?: "above" | "below";
  /** Another of its code blocks is given as a change to this file. */
  hasRival: boolean;
  isOnlyEdit: boolean;
}

const REMOVAL = /\b(remove|delete|drop) (this|these|that|the following)\b[^.\n]*(\.\w[^.\n]*)?$/i;

/** An example of use starts at the margin. */
const isFragment = (block: string[]): boolean => /^[ \t]/.test(block.find((line) => line.trim() !== "") ?? "");

/** `repeated` code is given as the new state of a file that already has it. */
export type CodeResult = FileResult | Refusal | "illustration" | "repeated";

/** Decides whether a code block changes its file or only illustrates, and plans the change. */
export async function planCode(
  file: FilePatch,
  code: Code,
  present: FileState | null,
  setting: Setting,
  options: PlanOptions,
): Promise<CodeResult> {
  if (!present) return planNewFile(file, code, options);
  const linesOf = (state: FileState | null): string[] => (state ? decodeDocument(state.content).lines : []);
  const versions = { before: linesOf(setting.original), after: linesOf(present) };
  const block = blockOf(file, code, versions.after);
  const doubt = (why: string): Refusal => refusal("ambiguous", `the code on line ${code.line} ${why}`);
  // A reply points into the code that it quotes by remarks at the ends of lines.
  const mayBeAnnotated = code.intent !== "change" && code.tie !== "name" && !setting.isOnlyEdit;
  const readings = code.isPair ? [] : mayBeAnnotated ? [block, block.map(withoutRemark)] : [block];
  const isAsItIs = readings.some((lines) => isQuoted(lines, versions.before) || isQuoted(lines, versions.after));
  const intent = code.intent === "quotation" && setting.isOnlyEdit && !isAsItIs ? "unstated" : code.intent;
  const isShown = intent === "example" || intent === "quotation";
  const isMeant = intent === "change" || (!isShown && (code.tie === "name" || code.tie === "word"));
  const isAside = isShown && (setting.diffs !== undefined || setting.hasRival || code.tie === "earlier");
  if (isAsItIs && REMOVAL.test(code.intro))
    return doubt(`may be meant to go from ${file.path}; give a removal as a diff or a SEARCH/REPLACE block`);
  if ((isShown && isAsItIs) || (isAside && isExplained(block, [versions]))) return "illustration";
  if (setting.diffs) {
    if (isAsItIs || (isExplained(block, [versions]) && (!isMeant || tellsOfChange(block, versions))))
      return "illustration";
    if (tellsOfChange(block, versions))
      return setting.diffs === "below" || !isMeant
        ? "illustration"
        : doubt(`differs from the edit of ${file.path} over it`);
  }

  const result = await placeInFile(file, code, block, present, options);
  if (!result.ok) {
    const isInDoubt = result.reason === "ambiguous" && !isShown && (setting.isOnlyEdit || intent === "change");
    if (isAsItIs) return isInDoubt && !setting.hasRival ? result : isShown ? "illustration" : "repeated";
    const isLoose =
      !isMeant &&
      (setting.diffs !== undefined || code.tie === "earlier") &&
      !redefines(block, versions) &&
      !onlyDeclares(block) &&
      !rewrites(block, versions);
    if (!isMeant && setting.hasRival && isExplained(block, [versions])) return "illustration";
    if (intent === "example" && isFragment(block) && !setting.diffs) return result;
    return isShown || isLoose || (intent !== "change" && importsFile(block, file.path)) ? "illustration" : result;
  }
  const revised = linesOf(result.state);
  if (revised.join("\n") === versions.after.join("\n"))
    return code.isPair ? result : isShown ? "illustration" : "repeated";
  if (isAsItIs && intent !== "change" && result.method !== "whole") return "illustration";
  if (!isMeant && (isShown || setting.diffs || code.tie === "earlier"))
    return doubt(`differs from ${file.path}, but is not given as a change to it`);
  return undoes(versions, revised)
    ? doubt(`undoes an earlier edit of ${file.path}; send only the one that counts`)
    : result;
}

/** The block's new lines, less a comment that only names the file. */
function blockOf({ hunks }: FilePatch, { nameLine }: Code, file: string[]): string[] {
  const lines = hunks.flatMap((hunk) => hunk.lines.filter(({ kind }) => kind !== "-").map(({ text }) => text));
  if (nameLine === undefined || file.slice(0, 3).includes(lines[nameLine] ?? "")) return lines;
  return lines.toSpliced(nameLine, nameLine === 0 && lines[1] === "" && file[0] !== "" ? 2 : 1);
}

async function placeInFile(
  file: FilePatch,
  code: Code,
  block: string[],
  present: FileState,
  options: PlanOptions,
): Promise<FileResult | Refusal> {
  const { path } = file;
  const document = decodeDocument(present.content);
  if (isLink(present) || isBinary(document)) return refusal("conflict", `${path} is not a text file`);
  if (code.isPair) {
    const revised = await revise(path, present.content, file, false, options);
    return revised.ok ? { ...revised, state: { ...present, content: revised.content } } : revised;
  }
  const [hunk] =
    (await inFileEncoding(
      [{ counted: false, lines: block.map((text) => ({ kind: "+", text, eol: "\n" })) }],
      document,
    )) ?? [];
  if (!hunk)
    return refusal(
      "conflict",
      `the code on line ${code.line} cannot be written for certain in the encoding of ${path}`,
    );
  const target = { views: viewsOf(document.lines), outliner: await outlinerFor(path), code };
  const placed = placeCode(
    target,
    hunk.lines.map(({ text }) => text),
  );
  if (isMiss(placed)) {
    const fault = placed.reason === "ambiguous" ? "has no single reading in" : "does not fit";
    return refusal(placed.reason, `the code on line ${code.line} ${fault} ${path}: ${UTF8.decode(placed.why)}`);
  }
  return {
    ok: true,
    method: placed.method,
    state: { ...present, content: encodeDocument(editDocument(document, placed.edits)) },
  };
}

const isTest = (path: string): boolean => /(^|[/._])(test|spec)s?[/._]/.test(path);

function planNewFile(file: FilePatch, code: Code, { force }: PlanOptions): CodeResult {
  const { tie, intent, intro } = code;
  const isShown = intent === "example" || intent === "quotation";
  if (
    tie === "word" || tie === "earlier"
      ? intent !== "change"
      : isShown && (tie === "sentence" || code.nameLine !== undefined) && !(intent === "example" && isTest(file.path))
  )
    return "illustration";
  const block = blockOf(file, code, []);
  const isForExisting =
    /\b(replace|change|update|modify|edit|rewrite|fix|insert|append|add (this|these|it|the following)\b[^.]* to)\b/i.test(
      intro,
    ) && !/\b(new|create)\b/i.test(intro);
  const hasGap = !force && block.some((line, at) => line.trim() !== "..." && soundsLikeGap(line, block[at + 1] ?? ""));
  if (
    tie === "word" ||
    tie === "earlier" ||
    isShown ||
    code.isPair ||
    hasGap ||
    isFragment(block) ||
    (isForExisting && tie === "sentence")
  )
    return refusal(
      "conflict",
      `${file.path} does not exist, and the code on line ${code.line} is not given as a whole new file`,
    );
  const content = Buffer.from(block.map((line) => `${line}\n`).join(""), "latin1");
  return { ok: true, method: "whole", state: { content, mode: 0o100644 } };
}

/** Refuses code that is tied to no file, where it looks like a change that no edit of the reply makes. */
export function checkAside({ line, lines, intent, isMarked }: Aside, files: Versions[]): Refusal | undefined {
  const looksLikeEdit =
    intent === "change" ||
    (intent === "unstated" && (onlyDeclares(lines) || files.some((file) => rewrites(lines, file)))) ||
    files.some((file) => redefines(lines, file));
  const isAccountedFor = (): boolean => isExplained(lines, files) || files.some((file) => tellsOfChange(lines, file));
  if (!isNeeded(lines, files) && (!looksLikeEdit || isAccountedFor())) return undefined;
  const first = UTF8.decode(lines.find((text) => text.trim() !== "") ?? "")
    .trim()
    .slice(0, 120);
  const fault = isMarked ? "is neither a diff nor plain code" : "is tied to no file";
  return refusal("unreadable", `the code on line ${line} looks like an edit, but ${fault}: "${first}"`);
}
