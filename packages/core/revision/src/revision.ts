import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ignoring } from "@scriptor/disk";
import type { FileChange } from "@scriptor/patch-format";

/** How a revised file or folder differs from the original. */
export interface Revision {
  /** The original's project. The paths of `changes` are relative to it. */
  root: string;
  /** For line 1 of the patch: the file, or the root. */
  target: string;
  changes: FileChange[];
  /** From old names to new ones, among `changes`. */
  renames?: Map<string, string>;
  /** What was left out, and why. */
  notes: string[];
}

/** An absolute path with its links followed, as far as it exists. */
export function realPathOf(path: string): string {
  return ignoring(["ENOENT"], () => realpathSync(path)) ?? join(realPathOf(dirname(path)), basename(path));
}

export function noteKept(count: number): string[] {
  const which = `${count} of the original's files or folders ${count === 1 ? "is" : "are"}`;
  return count > 0 ? [`${which} not in the revision and will stay; --delete removes them`] : [];
}
