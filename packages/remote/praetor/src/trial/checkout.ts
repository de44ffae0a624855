import { appendFileSync, copyFileSync, mkdirSync, realpathSync, renameSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { exists, findRealPath, ignoring } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import { withProject } from "@scriptor/queue";
import { type Copy, makeCopy } from "@scriptor/scratch";
import { PROJECT_FILE } from "@scriptor/settings";
import { describeFailure, foldersUp, gitText, type RunResult, runGit } from "@scriptor/subprocess";

/** A throw-away copy of a project's repository. */
export interface Checkout {
  copy: Copy;
  /** The project's folder in it. */
  root: string;
  /** The commit's hash; null for a project without git. */
  revision: string | null;
}

export class UnknownCommitError extends ScriptorError {
  constructor(message: string) {
    super("unknown-commit", message, { hint: "Push the commit to where the nodes fetch from." });
  }
}

const QUIET = ["-c", "core.hooksPath=/dev/null", "-c", "core.fsmonitor=false", "-c", "gc.auto=0"];

type Git = (folder: string, ...args: string[]) => Promise<RunResult>;

/**
 * Copies a project as it is at a commit, by default HEAD. What git ignores comes along, and dependencies are shared.
 * The copy has a repository of its own that borrows the original's objects, so the original is only read.
 */
export async function checkOut(project: string, commit: string | undefined, signal: AbortSignal): Promise<Checkout> {
  const git: Git = (cwd, ...args) => runGit([...QUIET, ...args], { cwd, env: { GIT_TERMINAL_PROMPT: "0" }, signal });
  const top = await findTop(git, project);
  const known = top === undefined ? undefined : await resolve(git, top, commit ?? "HEAD");
  if (top === undefined || (known === undefined && commit === undefined)) {
    if (commit !== undefined) throw new UnknownCommitError(`${project} is not in git, so it has no commit ${commit}`);
    // Without the lock, the copy could catch a patch that a speculator is testing in place.
    const copy = await withProject(project, { signal }, async () => makeCopy(project, { share: "link" }));
    return { copy, root: copy.path, revision: null };
  }

  const copy = makeCopy(top, { share: "link" });
  try {
    await borrowRepository(git, copy);
    const revision = known ?? (await fetchCommit(git, copy, commit ?? "HEAD"));
    // The first reset finds the files that are right already, and the second leaves those and their times alone.
    for (const mode of ["--mixed", "--hard"]) gitText(await git(copy.path, "reset", mode, revision, "--"));
    gitText(await git(copy.path, "clean", "-ffdq"));
    const root = join(copy.path, relative(top, project));
    if (findRealPath(root) !== root)
      throw new UnknownCommitError(`commit ${commit ?? "HEAD"} has no folder ${relative(top, project)}`);
    // Settings that were never committed still say how the project is tested.
    if (!exists(join(root, PROJECT_FILE)))
      ignoring(["ENOENT"], () => copyFileSync(join(project, PROJECT_FILE), join(root, PROJECT_FILE)));
    return { copy, root, revision };
  } catch (error) {
    copy.remove();
    throw error;
  }
}

/** The top of the repository that tracks the project. One that merely lies above it does not count. */
async function findTop(git: Git, project: string): Promise<string | undefined> {
  if (!foldersUp(project).some((folder) => exists(join(folder, ".git")))) return undefined;
  const top = realpathSync(gitText(await git(project, "rev-parse", "--show-toplevel")));
  return top === project || gitText(await git(project, "ls-files")) !== "" ? top : undefined;
}

async function resolve(git: Git, folder: string, name: string): Promise<string | undefined> {
  const result = await git(folder, "rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`);
  return result.ok ? /^[0-9a-f]+$/.exec(gitText(result))?.[0] : undefined;
}

async function borrowRepository(git: Git, { root, path, shared }: Copy): Promise<void> {
  const clone = `${path}.clone`;
  gitText(await git(dirname(path), "clone", "--quiet", "--shared", "--no-checkout", "--template=", "--", root, clone));
  renameSync(join(clone, ".git"), join(path, ".git"));
  const exclude = join(path, ".git/info/exclude");
  mkdirSync(dirname(exclude), { recursive: true });
  ignoring(["ENOENT", "ENOTDIR"], () => copyFileSync(join(root, ".git/info/exclude"), exclude));
  // A pattern such as "node_modules/" does not match the link that stands for the folder.
  appendFileSync(exclude, shared.map((folder) => `\n/${folder.replace(/[\\*?[ ]/g, "\\$&")}\n`).join(""));
}

/** Looks for a commit that the node lacks in its `origin`. What is fetched goes into the copy alone. */
async function fetchCommit(git: Git, { root, path }: Copy, name: string): Promise<string> {
  const origin = await git(root, "remote", "get-url", "origin");
  if (!origin.ok) throw new UnknownCommitError(`${root} has no commit ${name}, and no origin to fetch it from`);
  const fetch = (refspec: string): Promise<RunResult> =>
    git(root, `--git-dir=${join(path, ".git")}`, "fetch", "--quiet", "--tags", "--", gitText(origin), refspec);
  const fetched = await fetch("+refs/heads/*:refs/remotes/origin/*");
  if (!fetched.ok)
    throw new ScriptorError("tool-failed", `${root} has no commit ${name}, and git fetch ${describeFailure(fetched)}`, {
      hint: "Check the project's origin on that node.",
    });
  const found = (await resolve(git, path, name)) ?? (await resolve(git, path, `origin/${name}`));
  if (found) return found;
  // The head of a pull request, say, is on no branch.
  if (/^[0-9a-f]{40,64}$/.test(name) && (await fetch(name)).ok) return name;
  throw new UnknownCommitError(`neither ${root} nor its origin has a commit ${name}`);
}
