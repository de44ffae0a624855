import { basename, resolve } from "node:path";
import { findRealPath, findStats } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import { type Checkout, findCheckout, findCommit, type Git, gitIn } from "./checkout.js";

/** Where work is, that is to be brought into a project. */
export interface Source {
  /** As it was given. */
  name: string;
  /** A few words for a patch's id. */
  label: string;
  /** The project's own checkout, and git in it, with the source's objects in reach. */
  project: Checkout;
  git: Git;
  /** Missing for a branch or a commit. */
  checkout?: Checkout;
  branch?: string;
  commit: string;
  /** The last commit that it has in common with the project. */
  ancestor: string;
}

export interface SourceOptions {
  /** Where a relative path starts; by default the current folder. */
  cwd?: string;
  /** Refuses another clone. */
  ownOnly?: boolean;
}

const badSource = (message: string, hint = "See `git worktree list` and `git branch`."): ScriptorError =>
  new ScriptorError("bad-source", message, { hint });

/** Finds the worktree, clone, branch or commit of this name. A folder goes before a branch that is named like it. */
export async function findSource(root: string, name: string, options: SourceOptions = {}): Promise<Source> {
  const project = await findCheckout(root);
  if (!project) throw badSource(`${root} is not in a git repository`, "Name the project with --root.");
  const folder = name === "" || name.includes("\0") ? undefined : findRealPath(resolve(options.cwd ?? ".", name));
  const around = folder && findStats(folder)?.isDirectory() ? await findCheckout(folder) : undefined;
  const checkout = options.ownOnly && around?.repository !== project.repository ? undefined : around;
  if (checkout?.top === project.top && checkout.prefix === "")
    throw badSource(`${name} is the project itself`, "To land it in another checkout, add --root with that folder.");
  if (checkout && checkout.top !== project.top && ["", project.prefix].includes(checkout.prefix))
    return describeSource(project, name, checkout);
  if (!name.includes("\0") && (await findCommit(gitIn(project.top), name))) return describeSource(project, name);
  if (checkout && checkout.top !== project.top)
    throw badSource(`${name} is only a part of a worktree`, `Name all of it: ${checkout.top}`);
  throw badSource(`${name} is no worktree, ${options.ownOnly ? "" : "clone, "}branch or commit of this project`);
}

export async function describeSource(project: Checkout, name: string, checkout?: Checkout): Promise<Source> {
  const [git, there] = [gitIn(project.top, checkout), gitIn((checkout ?? project).top)];
  const revision = checkout ? "HEAD" : name;
  const commit = await findCommit(there, revision);
  const ancestor = commit && (await git.ask(["merge-base", "HEAD", commit]));
  if (!commit || !ancestor)
    throw badSource(`${name} has no commit in common with the project`, "In a shallow clone, fetch more history.");
  const ref = await there.ask(["rev-parse", "--verify", "--symbolic-full-name", "--end-of-options", revision]);
  const branch = /^refs\/(?:heads|remotes)\//.test(ref ?? "") ? ref : undefined;
  // Not a file's name, so no part of it is to be taken for an ending.
  const label = (checkout ? basename(checkout.top) : name).replace(/[./]/g, "-");
  return { name, label, project, git, checkout, branch, commit, ancestor };
}
