import type { Action, FilePatch } from "./types.js";

export interface FileSummary {
  path: string;
  oldPath?: string;
  action: Action;
  /** Null for a binary file. */
  added: number | null;
  removed: number | null;
}

/** Counts a change's lines as `git apply --numstat` does. */
export function summarizeFile({ path, oldPath, action, hunks, binary }: FilePatch): FileSummary {
  const count = (kind: string): number | null =>
    binary ? null : hunks.reduce((sum, { lines }) => sum + lines.filter((line) => line.kind === kind).length, 0);
  return { path, ...(oldPath !== undefined && { oldPath }), action, added: count("+"), removed: count("-") };
}
