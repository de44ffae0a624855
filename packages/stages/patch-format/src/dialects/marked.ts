import { startsDiff, withoutCr } from "../markers.js";
import type { Found, MarkedDialect } from "../split/block.js";
import { beginPatch } from "./begin-patch.js";
import { jsonCalls } from "./json-calls.js";
import { searchReplace } from "./search-replace.js";
import { toolTags } from "./tool-tags.js";

/** A new dialect is a file beside this one, and an entry here. */
const DIALECTS: MarkedDialect[] = [searchReplace, beginPatch, toolTags, jsonCalls];

const OPENINGS = DIALECTS.flatMap(({ openings }) => openings);

export function findMarked(lines: string[], at: number): Found | undefined {
  for (const { find, read } of DIALECTS) {
    const found = find(lines, at);
    if (found) return found.role === "edit" ? { ...found, read } : found;
  }
  return undefined;
}

/** Whether a diff, or an edit in a marked dialect, starts at this line. */
export function startsEdit(lines: string[], at: number): boolean {
  const line = withoutCr(lines[at] ?? "");
  return startsDiff(lines, at) || OPENINGS.some((opening) => opening.test(line));
}
