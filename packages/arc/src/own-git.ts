import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { exists, ignoring } from "@scriptor/disk";
import { type RunResult, runGit } from "@scriptor/subprocess";
import type { Arc } from "./types.js";

/** What running a project's tools leaves behind. It is no part of a change, even where the project does not ignore it. */
const LITTER = ["node_modules", ".venv", "venv/", "__pycache__/", ".pytest_cache/", ".mypy_cache/", ".ruff_cache/"];

const CLONE = ["-c", "clone.defaultRemoteName=origin", "clone", "--bare", "--shared", "--template="];
const CONFIG = `[core]
bare = false
hooksPath = .git/hooks
fsmonitor = false
[user]
name = Scriptor arc
email = arc@localhost
[commit]
gpgSign = false
[gc]
auto = 0
[maintenance]
auto = false
`;

/**
 * Gives a copy a repository of its own, which borrows the project's history and has no remote. Its last commit holds
 * the user's uncommitted work too, so that `git stash` or `git reset --hard` there cannot turn into a patch against it.
 */
export async function makeOwnRepository({ root, signal }: Arc, copy: string): Promise<void> {
  const own = join(copy, ".git");
  const env = { GIT_CEILING_DIRECTORIES: dirname(copy), GIT_NO_LAZY_FETCH: "1" };
  const git = (cwd: string, ...args: string[]): Promise<RunResult> => runGit(args, { cwd, env, signal });
  const asked = exists(join(root, ".git")) ? await git(root, "rev-parse", "--git-path", "info/exclude") : undefined;
  const isCloned = asked?.ok && (await git(copy, ...CLONE, root, own)).ok;
  const hasGit = isCloned || (await git(copy, "init", "--template=")).ok;

  const excluded = asked?.ok && ignoring([], () => readFileSync(resolve(root, asked.stdout.toString().trim()), "utf8"));
  mkdirSync(join(own, "info"), { recursive: true });
  writeFileSync(join(own, "info/exclude"), `${[...LITTER, excluded || ""].join("\n")}\n`);
  // The agent can do without a repository, so the steps from here on may fail.
  if (!hasGit) return;
  appendFileSync(join(own, "config"), CONFIG);
  if (isCloned) {
    const removal = await git(copy, "remote", "remove", "origin");
    if (!removal.ok) throw new Error(`cannot detach the agent's repository from ${root}: ${removal.output.trim()}`);
    await git(copy, "read-tree", "HEAD");
  }
  await git(copy, "add", "--all", "--ignore-errors");
  await git(copy, "commit", "--quiet", "--allow-empty", "--message", "The project at the start of this round");
}
