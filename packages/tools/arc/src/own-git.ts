import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { exists } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import { type RunResult, runGit } from "@scriptor/subprocess";
import { readOuterRules } from "./ignore-rules.js";
import type { Arc } from "./types.js";

/** What running a project's tools leaves behind. It is no part of a change, even where the project does not ignore it. */
const LITTER = [
  "node_modules",
  ".venv",
  "venv/",
  "__pycache__/",
  ".pytest_cache/",
  ".mypy_cache/",
  ".ruff_cache/",
  ".aider.*.history*",
  ".aider.tags.cache.*/",
];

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
  const git = (...args: string[]): Promise<RunResult> => runGit(args, { cwd: copy, env, signal });
  const isCloned = exists(join(root, ".git")) && (await git(...CLONE, root, own)).ok;
  const hasGit = isCloned || (await git("init", "--template=")).ok;

  const { patterns, tracked } = await readOuterRules(root, signal);
  mkdirSync(join(own, "info"), { recursive: true });
  writeFileSync(join(own, "info/exclude"), `${[...LITTER, ...patterns].join("\n")}\n`);
  // The agent can do without a repository, so the steps from here on may fail.
  if (!hasGit) return;
  appendFileSync(join(own, "config"), CONFIG);
  if (isCloned) {
    const removal = await git("remote", "remove", "origin");
    if (!removal.ok)
      throw new ScriptorError(
        "tool-failed",
        `cannot detach the agent's repository from ${root}: ${removal.output.trim()}`,
        { hint: "Check that git works in the project." },
      );
    await git("read-tree", "HEAD");
  }
  if (tracked.length > 0)
    await runGit(["update-index", "--add", "--remove", "-z", "--stdin"], { cwd: copy, env, signal, input: tracked });
  await git("add", "--all", "--ignore-errors");
  await git("commit", "--quiet", "--allow-empty", "--message", "The project at the start of this round");
}
