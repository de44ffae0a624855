import { statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { isSameState } from "@scriptor/patch-format";
import { findRoot } from "@scriptor/probator";
import { type Limits, readerWithin } from "./limits.js";
import { type Revision, realPathOf } from "./revision.js";

export const projectRootOf = (original: string): string => findRoot(realPathOf(resolve(original)));

/** Compares a file, which need not exist, with new contents. Its mode stays, and a link means the file it points to. */
export function compareFile(original: string, content: Uint8Array, limits: Limits): Revision {
  const target = realPathOf(resolve(original));
  const root = findRoot(target);
  const stats = statSync(target, { throwIfNoEntry: false });
  const mode = stats && stats.mode & 0o100 ? 0o100755 : 0o100644;
  const [before, after] = [
    stats ? { content: readerWithin(limits)(target, stats.size), mode } : null,
    { content, mode },
  ];
  return {
    root,
    target,
    changes: isSameState(before, after) ? [] : [{ path: relative(root, target), before, after }],
    notes: [],
  };
}
