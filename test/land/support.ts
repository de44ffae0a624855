import { join } from "node:path";
import { landWork } from "../../packages/core/operarius/src/index.js";
import { git, makeTree, writeFiles } from "../support/files.js";

/** Twelve lines, with those that `changed` has by number in their place. */
export const lines = (changed = {}, name = "line") =>
  Array.from({ length: 12 }, (_, i) => `${changed[i + 1] ?? `${name} ${i + 1}`}\n`).join("");

/** A new worktree on a branch of this name, with these files written to it. */
export function worktree(root, name, files = {}, from = "HEAD") {
  const folder = join(makeTree(), name);
  git(root, "worktree", "add", "-qb", name, folder, from);
  return writeFiles(folder, files);
}

export function commit(folder, subject, files = {}) {
  git(writeFiles(folder, files), "add", "-A");
  git(folder, "commit", "-qm", subject);
  return folder;
}

export const land = async (root, what, options = {}) => (await landWork([what], { root, ...options }))[0];
