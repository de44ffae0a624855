import { isSameState } from "@scriptor/patch-format";
import type { FolderOptions } from "../folders.js";
import { pairRenames } from "../renames.js";
import { noteKept, type Revision } from "../revision.js";
import { findCheckout, findCommit, gitIn } from "./checkout.js";
import { describeSource } from "./source.js";
import { readWork } from "./work.js";

/**
 * For the same folder in two worktrees of one repository: what the revised one has done since their common ancestor.
 * Their plain difference would take back all that was done in the original. For two clones it gives a warning of that.
 */
export async function compareWorktrees(
  root: string,
  [original, revised]: [string, string],
  options: FolderOptions,
): Promise<Revision | string | undefined> {
  const [project, checkout] = await Promise.all([findCheckout(original), findCheckout(revised)]);
  if (!project || !checkout || project.gitDir === checkout.gitDir || project.prefix !== checkout.prefix)
    return undefined;
  if (project.repository !== checkout.repository) {
    const [here, there] = await Promise.all([original, revised].map((folder) => findCommit(gitIn(folder), "HEAD")));
    return here === there ? undefined : CLONES;
  }
  if (project.top !== root) return undefined;
  const source = await describeSource(project, revised, checkout);
  const { files, notes } = await readWork(source, options.limits);
  const all = files
    .filter(({ before, after }) => !isSameState(before, after))
    .map((file) => ({ ...file, path: project.prefix + file.path }));
  const renames = pairRenames(all);
  const changes = all.filter(({ path, after }) => after || options.delete || renames.has(path));
  const base = `These are two worktrees of one repository, so the base is their common ancestor, ${source.ancestor.slice(0, 10)}.`;
  return { root, target: root, changes, renames, notes: [base, ...notes, ...noteKept(all.length - changes.length)] };
}

const CLONES =
  "These are two repositories at different commits, so this takes back what only the original has; scriptor land does not.";
