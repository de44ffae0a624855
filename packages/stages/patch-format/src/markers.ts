// The lines by which each dialect shows itself. Unwrapping and splitting both go by them.

export const SEARCH = /^( {0,8})(<{3,9}|-{3,9}) ?(?:SEARCH|ORIGINAL(?=\s*$))>?(?::? +(\S+))?\s*$/;
export const REPLACE = /^ {0,3}(>{3,9}|\+{3,9}) ?(?:REPLACE|UPDATED(?=\s*$))>?(?::? +\S+)?\s*$/;
export const BEGIN_PATCH = /^(\s*)\*\*\* Begin Patch(?: \*\*\*)?\s*$/;
export const END_PATCH = /^\*\*\* End Patch\b/;
export const PATCH_FILE = /^\*\*\* (Add|Update|Delete) File:(.+)$/s;
export const COMMIT = /^(From [0-9a-f]{40,64} |commit [0-9a-f]{7,64}\b|# HG changeset patch)/;
export const TOOL_TAG =
  /^\s*<(write_to_file|replace_in_file|apply_diff|write_file|create_file|edit_file|file(?= +(?:path|name)=)|(?:\w+:)?invoke(?= name=)|function(?==))\b[^>]*>/;

const DIFF_START =
  /^(diff (-|\S+ \S+$)|Index: \S|@@+( |$|-\d)|Only in .+: |Binary file|Symbolic links .+ differ|File .+ is a .+ while file |Submodule \S+ [0-9a-f]{7}|Property changes on: |Cannot display: )/;

export const isBullet = (line: string): boolean => /^- \S/.test(line);
export const isChange = (line: string): boolean => line[0] === "+" || line[0] === "-";
export const isBlank = (line: string): boolean => /^[ \t\r]*$/.test(line);

export function isFileHeader(lines: string[], at: number): boolean {
  return lines[at]?.startsWith("--- ") === true && lines[at + 1]?.startsWith("+++ ") === true;
}

/** A mail's "-- " line. A removed "- " looks the same, but has more of its hunk after it. */
export function isSignature(lines: string[], at: number): boolean {
  return /^-- ?\r?$/.test(lines[at] ?? "") && /^[^-+ @\\`\r]/.test(lines[at + 1] ?? "");
}

/** Whether a diff of any kind starts at this line, or a tool's notice of a change. */
export function startsDiff(lines: string[], at: number): boolean {
  const [line = "", next = "", third = ""] = lines.slice(at, at + 3).map(withoutCr);
  if (line.startsWith("*** ")) return next.startsWith("--- ") && third.startsWith("*****");
  if (/^(---|\+\+\+) \S/.test(line) && next.startsWith("@@")) return true;
  if (line.startsWith("--- ")) return (next === "" ? third : next).startsWith("+++ ");
  return DIFF_START.test(line);
}

export function withoutCr(line: string): string {
  return line.endsWith("\r") ? line.slice(0, -1) : line;
}

/** The index of the first line from `start` on that `isWanted` accepts, or -1. */
export function findLine(lines: string[], start: number, isWanted: (line: string, at: number) => boolean): number {
  for (let at = start; at < lines.length; at++) if (isWanted(withoutCr(lines[at] ?? ""), at)) return at;
  return -1;
}
