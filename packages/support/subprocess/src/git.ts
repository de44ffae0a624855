import { ScriptorError } from "@scriptor/errors";
import { describeFailure, type RunOptions, type RunResult, run } from "./run.js";

/** Takes out the variables that would point git at another repository or index, as they do inside a hook. */
export const WITHOUT_REPOSITORY: Record<string, undefined> = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_OBJECT_DIRECTORY: undefined,
  GIT_PREFIX: undefined,
};

/** Runs git on the repository that `cwd` lies in, and collects its stdout. */
export function runGit(args: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const env = { ...WITHOUT_REPOSITORY, ...options.env };
  return run(["git", ...args], { timeout: 600, maxStdout: 2 ** 28, ...options, env });
}

/** What git printed, less the last line end. Throws if it failed. */
export function gitText(result: RunResult): string {
  if (!result.ok)
    throw new ScriptorError("git-failed", `git ${describeFailure(result)}`, { hint: "Mend what git reports." });
  return result.stdout.toString().replace(/\n$/, "");
}
