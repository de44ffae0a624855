import { join } from "node:path";
import { exists } from "@scriptor/disk";
import { projectRootOf } from "./files.js";
import type { FolderOptions } from "./folders.js";
import type { Revision } from "./revision.js";

export { compareFile, projectRootOf } from "./files.js";
export { listCommittedSince } from "./git/branch.js";
export { type History, readHistory } from "./git/history.js";
export { findMoves } from "./git/moves.js";
export { findSource, type Source, type SourceOptions } from "./git/source.js";
export { readWork } from "./git/work.js";
export { fileTooLarge } from "./limits.js";
export { pairRenames } from "./renames.js";
export type { FolderOptions, Revision };

/** Compares two folders: contents, modes and links. It leaves out .git and what git ignores. */
export async function compareFolders(original: string, revised: string, options: FolderOptions): Promise<Revision> {
  return (await import("./folders.js")).compareFolders(original, revised, options);
}

/** Like `compareFolders`, but of two worktrees of one repository it takes the base from their common ancestor. */
export async function compareCheckouts(original: string, revised: string, options: FolderOptions): Promise<Revision> {
  const [root, other] = [projectRootOf(original), projectRootOf(revised)];
  const areInGit = root !== other && exists(original) && [root, other].every((each) => exists(join(each, ".git")));
  const found =
    areInGit && (await (await import("./git/worktrees.js")).compareWorktrees(root, [original, revised], options));
  if (typeof found === "object") return found;
  const revision = await compareFolders(original, revised, options);
  return found ? { ...revision, notes: [found, ...revision.notes] } : revision;
}
