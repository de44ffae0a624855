import { fromByteString } from "../bytes.js";
import { startsEdit } from "../dialects/marked.js";
import { type Fence, readFence } from "../fence.js";
import { findLine, isBlank, isBullet, isChange, withoutCr } from "../markers.js";
import { isShell } from "../prose/file-types.js";
import { readIntent } from "../prose/intent.js";
import { findFiles, readLabel } from "../prose/names.js";
import { editsFile } from "../prose/shell.js";
import { isSignOfEdit, looksLikeCall, looksLikeCode } from "../signs.js";
import { type Block, blockOf, type Found } from "./block.js";

/** An edit on one line, as a JSON string holds it. */
const ESCAPED_EDIT = /\\n(<{7} SEARCH\\n|@@ [-.]|\*{3} \w+ File: )/;

/** What looks like an edit, but opens no block that we read. */
export function findUnknown(lines: string[], at: number): Found | undefined {
  const line = withoutCr(lines[at] ?? "");
  if (line[0] === ">" && !isSignOfEdit(line)) return findQuoted(lines, at);
  const words = line.slice(0, 2000).replace(/`[^`]*`/g, "");
  const command = /<command>(.*)/.exec(words)?.[1] ?? "";
  const isEdit =
    (isSignOfEdit(line) && isSignOfEdit(words)) ||
    looksLikeCall(words) ||
    editsFile(command) ||
    ESCAPED_EDIT.test(line);
  return isEdit ? blockOf("text", "unknown", lines, at, at + 1) : undefined;
}

/** An answer to a mail quotes the patch that it is about. Any other quoted edit may be meant. */
function findQuoted(lines: string[], at: number): Found | undefined {
  if (lines[at - 1]?.startsWith(">")) return undefined;
  const after = findLine(lines, at, (line) => line[0] !== ">");
  const end = after < 0 ? lines.length : after;
  const inner = lines.slice(at, end).map((line) => line.replace(/^(> ?)+/, ""));
  const fence = inner.map(readFence).find(Boolean);
  const holdsCode = fence !== undefined && (!isShell(fence.language) || inner.some(editsFile));
  if (!holdsCode && !inner.some((_, index) => startsEdit(inner, index))) return undefined;
  const isAnswer = lines.slice(0, at).some((line) => /^Subject: Re:| wrote:\r?$/i.test(line));
  return blockOf("text", isAnswer ? "illustration" : "unknown", lines, at, end);
}

/** Changed lines outside any diff, and code for a file without a fence. */
export function findStray(
  lines: string[],
  at: number,
  blocks: Block[],
  prose: string[],
  fence?: Fence,
): Found | undefined {
  const line = withoutCr(lines[at] ?? "");
  const isSwap = /^-(?![- ]\S|-)/.test(line) && /^\+(?![-+=])/.test(lines[at + 1] ?? "");
  const isProse = isBullet(line) || /^(-+\s*$|--+ ?\w|-{4}|\+-|(\+ |--?> |-\*\*)\S)/.test(line);
  const followsEdit = blocks.at(-1)?.role === "edit";
  // The fence that opened this code was lost.
  const isOrphan = !fence && /^`{3,}\s*$/.test(lines[at + 1] ?? "") && (looksLikeCode(line) || /^\W+\.{3}/.test(line));
  const isStray = isSwap || isOrphan || isUnfenced(lines, at, prose) || (followsEdit && isChange(line) && !isProse);
  return isStray ? blockOf("text", "unknown", lines, at, at + 1) : undefined;
}

/** Whether a line is code, right under a file's name or an order to change that file. */
export function isUnfenced(lines: string[], at: number, prose: string[]): boolean {
  const line = withoutCr(lines[at] ?? "").slice(0, 500);
  const isIndented = /^( {4}|\t)\s*[^-*\d\s]/.test(line) && isBlank(lines[at - 1] ?? "");
  if (!isIndented && (!looksLikeCode(line) || /^\s*([-*]|\d+\.) |`/.test(line))) return false;
  // A word such as "FIND:" may stand between.
  const above = prose.slice(/^\W*\w+\W*$/.test(prose.at(-1) ?? "") ? -2 : -1).map(fromByteString);
  return above.some(
    (words) =>
      readLabel(words)?.isPath ||
      (words.trimEnd().endsWith(":") &&
        findFiles(words).length > 0 &&
        (looksLikeCode(line) ? /change|unstated/ : /change/).test(readIntent(words))),
  );
}
