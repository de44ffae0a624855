import { findJsonEnd, holdsEditCall } from "../dialects/json-calls.js";
import { outdent } from "../fence.js";
import { BEGIN_PATCH, END_PATCH, findLine, PATCH_FILE, REPLACE, SEARCH, TOOL_TAG, withoutCr } from "../markers.js";
import { blockOf, type Found } from "./block.js";
import { looksLikeCall } from "./unknown.js";

/** The blocks that say themselves where they end. One that never does runs on, and its dialect refuses it. */
export function findMarked(lines: string[], at: number): Found | undefined {
  return findSearchReplace(lines, at) ?? findBeginPatch(lines, at) ?? findToolTag(lines, at) ?? findJson(lines, at);
}

const past = (lines: string[], last: number): number => (last < 0 ? lines.length : last + 1);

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

function findBeginPatch(lines: string[], at: number): Found | undefined {
  const first = withoutCr(lines[at] ?? "");
  const [begins, indent = ""] = BEGIN_PATCH.exec(first) ?? [];
  if (!begins && !PATCH_FILE.test(first)) return undefined;
  const isLast = (line: string): boolean => END_PATCH.test(line) || END_PATCH.test(line.slice(indent.length));
  const end = past(lines, findLine(lines, at + 1, isLast));
  return { kind: "begin-patch", role: "edit", lines: outdent(lines.slice(at, end), indent), end };
}

function findToolTag(lines: string[], at: number): Found | undefined {
  const name = TOOL_TAG.exec(lines[at] ?? "")?.[1];
  if (!name) return undefined;
  const last = findLine(lines, at, (line) => line.trimEnd().endsWith(`</${name}>`));
  return blockOf("tool-tag", "edit", lines, at, past(lines, last));
}

function findJson(lines: string[], at: number): Found | undefined {
  const end = findJsonEnd(lines, at);
  if (end === undefined) return undefined;
  const own = lines.slice(at, end);
  if (holdsEditCall(own)) return blockOf("json", "edit", lines, at, end);
  return looksLikeCall(own.join("\n")) ? blockOf("text", "unknown", lines, at, end) : undefined;
}
