import { fromByteString } from "../bytes.js";
import { findLine, isBlank, isBullet, isChange, startsEdit, withoutCr } from "../markers.js";
import { readLabel } from "../prose/names.js";
import { type Block, blockOf, type Found } from "./block.js";

/** Lines that only an edit has, whatever its dialect, and however damaged it is. */
const SIGNS = [
  /^\s*(<{3,}(?! ?['"$])|>{4,}(?! ?>))(?!\s*\w+\s*[=(])/,
  /^\W{2,12}(SEARCH|REPLACE|FIND|ORIGINAL|UPDATED)\W*$|^\s*(SEARCH|REPLACE)\W*$|^\s*[<>=+-]{2,}\s*(search|replace)\b/,
  /^\s*\*{2,} ?((Add|Update|Delete) File:|(Begin|End) Patch\W*$)/,
  /^\s*<\/?(write_to_file|replace_in_file|apply_diff|insert_content|search_and_replace|\w*edit\w*|\w*replace\w*|(write|create|delete|append|update)_\w+|(old|new)_?(str|string|text|code)|boltAction)\b[^>]*>/,
  /^\s*<(search|find|content|file|change)( [^>]*)?>/,
  /["'](old_?str(ing)?|new_?str(ing)?|oldText|newText|file_text|code_edit)["']\s*:|\b(old|new)_str(ing)?\s*=\s*["']/,
  /^@@ ?-\d|^\d+(,\d+)?[acd]\d+(,\d+)?$/,
];

export const isSignOfEdit = (line: string): boolean => SIGNS.some((sign) => sign.test(line.slice(0, 2000)));

/** What looks like an edit, but opens no block that we read. */
export function findUnknown(lines: string[], at: number): Found | undefined {
  const line = withoutCr(lines[at] ?? "");
  if (line[0] === ">" && !isSignOfEdit(line)) return findQuoted(lines, at);
  const isMentioned = line.includes("`") && !isSignOfEdit(line.replace(/`[^`]*`/g, ""));
  return isSignOfEdit(line) && !isMentioned ? blockOf("text", "unknown", lines, at, at + 1) : undefined;
}

/** An answer to a mail quotes the patch that it is about. Any other quoted edit may be meant. */
function findQuoted(lines: string[], at: number): Found | undefined {
  if (lines[at - 1]?.startsWith(">")) return undefined;
  const after = findLine(lines, at, (line) => line[0] !== ">");
  const end = after < 0 ? lines.length : after;
  const inner = lines.slice(at, end).map((line) => line.replace(/^(> ?)+/, ""));
  if (!inner.some((line, index) => startsEdit(inner, index) || line.startsWith("```"))) return undefined;
  const isAnswer = lines.slice(0, at).some((line) => /^Subject: Re:| wrote:\r?$/i.test(line));
  return blockOf("text", isAnswer ? "illustration" : "unknown", lines, at, end);
}

/** Changed lines outside any diff, and code under a file's name without a fence. */
export function findStray(lines: string[], at: number, blocks: Block[], prose: string[]): Found | undefined {
  const line = withoutCr(lines[at] ?? "");
  const isSwap = /^-(?![- ]\S|-)/.test(line) && /^\+(?![-+=])/.test(lines[at + 1] ?? "");
  const isProse = isBullet(line) || /^(-+\s*$|--+ ?\w|-{4}|\+-|(\+ |--?> |-\*\*)\S)/.test(line);
  const followsEdit = blocks.at(-1)?.role === "edit";
  const label = /^( {4}|\t)\s*[^-*\d\s]/.test(line) ? readLabel(fromByteString(prose.at(-1) ?? "")) : undefined;
  const isUnfenced = label?.isPath && isBlank(lines[at - 1] ?? "");
  const isStray = isSwap || isUnfenced || (followsEdit && isChange(line) && !isProse);
  return isStray ? blockOf("text", "unknown", lines, at, at + 1) : undefined;
}
