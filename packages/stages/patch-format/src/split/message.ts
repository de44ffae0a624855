import { readFence } from "../fence.js";
import { COMMIT, findLine, isBlank, startsDiff, withoutCr } from "../markers.js";
import { blockOf, type Found } from "./block.js";

/** What `git log --oneline` puts over each commit's diff. */
const ONE_LINE = /^[0-9a-f]{7,64} \S/;
const STATISTICS = /^ \S.* \| +(\d|Bin)/;
const COUNTS = /^@@ -\d+(?:,(\d+))? /;

export function startsMessage(lines: string[], at: number): boolean {
  const line = lines[at] ?? "";
  if (ONE_LINE.test(line)) return lines[at + 1]?.startsWith("diff --git ") === true;
  return COMMIT.test(line) || /^Subject: \[|^(Interdiff|Range-diff)( against .*)?:\r?$/.test(line);
}

/** A commit's or a mail's headers and message, up to its patch. A diff in there only illustrates. */
export function findMessage(lines: string[], at: number): Found | undefined {
  if (!startsMessage(lines, at)) return undefined;
  const next = findLine(lines, at + 1, (line) => COMMIT.test(line));
  const own = lines.slice(at, next < 0 ? undefined : next).map(withoutCr);
  const separator = /^(From |Subject)/.test(own[0] ?? "") ? findSeparator(own) : -1;
  const patch = findLine(own, separator + 1, (_, index) => index > 0 && startsDiff(own, index));
  const isByGit = patch >= 0 && !readFence(own[patch - 1] ?? "") && (separator >= 0 || /^diff /.test(own[patch] ?? ""));
  if (isByGit) return blockOf("message", "illustration", lines, at, at + patch);
  // Else a person wrote the mail, and all of its body is read like a reply. Git indents a commit's message.
  const isLog = !/^(From |Subject|# HG)/.test(own[0] ?? "");
  const blank = findLine(own, 0, (line) => isBlank(line) || readFence(line) !== undefined);
  const body = isLog && blank >= 0 ? findLine(own, blank, (line) => /^\S/.test(line)) : blank;
  const end = Math.min(...[body, patch, own.length].filter((index) => index > 0));
  return blockOf("message", "illustration", lines, at, at + end);
}

/** The "---" under a mail's message. A removed "--" looks the same, but is one of a hunk's counted lines. */
function findSeparator(lines: string[]): number {
  const candidates: number[] = [];
  let left = 0;
  for (const [at, line] of lines.entries()) {
    if (line === "---" && left <= 0) candidates.push(at);
    const [isHeader, count = "1"] = COUNTS.exec(line) ?? [];
    if (isHeader) left = Number(count);
    else if (line[0] !== "+") left--;
  }
  const last = lines.findLastIndex((_, at) => startsDiff(lines, at));
  const usable = candidates.filter((at) => at < last);
  return usable.find((at) => STATISTICS.test(lines[at + 1] ?? "")) ?? usable[0] ?? -1;
}
