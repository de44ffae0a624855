import { findMarked } from "../dialects/marked.js";
import { closesFence, type Fence, outdent, readFence } from "../fence.js";
import { findLine, isBlank, isBullet, isChange, SEARCH, startsDiff, withoutCr } from "../markers.js";
import { blockOf, type Found } from "./block.js";
import { startsMessage } from "./message.js";
import { findUnknown, isUnfenced } from "./unknown.js";

export const holdsDiff = (fence: Fence | undefined): boolean => /^u?(diff|patch)$/.test(fence?.language ?? "");

/** A diff has no closing line, so it runs to the next block. Reading it tells its last hunk from the prose after. */
export function findDiff(lines: string[], at: number, fence?: Fence): Found | undefined {
  const isBare = holdsDiff(fence) && startsBareLines(lines[at] ?? "");
  const indented = startsDiff(lines, at) ? undefined : findIndented(lines, at);
  if (indented || !(isBare || startsDiff(lines, at))) return indented;
  let [end, isInHunk] = [at + 1, true];
  for (; end < lines.length; end++) {
    const line = lines[end] ?? "";
    if (fence && closes(lines, end, fence)) break;
    const isMarked = /^[-+ @\\]/.test(line) && !(line[0] === "-" && SEARCH.test(withoutCr(line)));
    if ((isMarked && (isInHunk || fence)) || isBlank(line)) continue;
    if (startsOther(lines, end, fence)) break;
    if (!isInHunk && isUnfenced(lines, end, proseAfter(lines.slice(Math.max(at, end - 6), end)))) break;
    isInHunk = startsDiff(lines, end) || (isInHunk && !isBlank(lines[end - 1] ?? "")) || line[0] === "+";
  }
  return blockOf("diff", "edit", lines, at, end);
}

function startsOther(lines: string[], at: number, fence: Fence | undefined): boolean {
  if (startsMessage(lines, at) || findMarked(lines, at) || findUnknown(lines, at)) return true;
  return !fence && (readFence(lines[at] ?? "") !== undefined || findIndented(lines, at) !== undefined);
}

/** An indented closing fence looks like context, unless nothing of a diff follows it. */
function closes(lines: string[], at: number, fence: Fence): boolean {
  const line = lines[at] ?? "";
  if (line[0] !== " ") return closesFence(fence, line);
  if (!closesFence(fence, line.trimStart())) return false;
  const rest = lines.slice(at + 1, at + 50);
  return rest.length < 49 && !rest.some((each) => /^([ +`~@]|-(?! \S))/.test(each));
}

/** Whether a diff's fence goes straight to its lines, with no header to come. */
function startsBareLines(line: string): boolean {
  return isChange(line) || (line[0] === " " && !/^ \S+ +\| +\w|^ \d+ files? changed/.test(line));
}

function findIndented(lines: string[], at: number): Found | undefined {
  const indent = /^([ \t]{1,16})(diff --git |--- )\S/.exec(lines[at] ?? "")?.[1];
  const next = indent && lines[at + 1]?.startsWith(indent) ? (lines[at + 1]?.slice(indent.length) ?? "") : "";
  if (!indent || !/^(\+\+\+|---|index|new|old|deleted|similarity) /.test(next)) return undefined;
  const after = findLine(lines, at, (line) => !line.startsWith(indent) && !isBlank(line));
  const end = after < 0 ? lines.length : after;
  return { kind: "diff", role: "edit", lines: outdent(lines.slice(at, end), indent), end };
}

/** The words after a diff's last hunk, which lead into the next block. */
export function proseAfter(lines: string[]): string[] {
  const last = lines.findLastIndex((line) => /^[-+ @\\]/.test(line) && !isBullet(line) && !isBlank(line));
  return lines.slice(last + 1).filter((line) => !isBlank(line));
}
