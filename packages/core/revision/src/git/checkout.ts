import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { ScriptorError } from "@scriptor/errors";
import { describeFailure, type RunOptions, type RunResult, runGit } from "@scriptor/subprocess";

/** A working tree of git's: a clone's own, or a linked one. */
export interface Checkout {
  top: string;
  /** From `top` to the folder that was asked about: empty, or ending in a slash. */
  prefix: string;
  gitDir: string;
  /** The git folder that all worktrees of one repository share. */
  repository: string;
}

/** Runs git in one place, in a way that writes nothing there. */
export interface Git {
  /** What it printed. Throws if it fails. */
  bytes(args: string[], input?: string): Promise<Buffer>;
  /** The records that `-z` makes it print. Throws if it fails. */
  list(args: string[], input?: string): Promise<string[]>;
  /** Its answer, or undefined if it has none. */
  ask(args: string[]): Promise<string | undefined>;
}

/** `other` is a clone whose objects can then be read too, without a fetch. */
export function gitIn(cwd: string, other?: Checkout): Git {
  const env: RunOptions["env"] = {
    GIT_OPTIONAL_LOCKS: "0",
    GIT_ALTERNATE_OBJECT_DIRECTORIES: other && JSON.stringify(`${other.repository}/objects`),
  };
  const call = async (args: string[], input?: string): Promise<RunResult> => {
    const result = await runGit(["-c", "core.fsmonitor=false", ...args], { cwd, env, input, maxStdout: 2 ** 30 });
    if (result.outcome !== "missing") return result;
    throw new ScriptorError("tool-missing", "git is not installed", { hint: "Install git." });
  };
  const bytes: Git["bytes"] = async (args, input) => {
    const result = await call(args, input);
    if (result.ok) return result.stdout;
    throw new ScriptorError("tool-failed", `git ${args[0]} ${describeFailure(result)}`, { hint: `Look into ${cwd}.` });
  };
  return {
    bytes,
    list: async (args, input) => (await bytes(args, input)).toString().split("\0").slice(0, -1),
    async ask(args) {
      const { ok, stdout } = await call(args);
      return ok ? stdout.toString().replace(/\n$/, "") : undefined;
    },
  };
}

/** The checkout that a folder lies in, if any. */
export async function findCheckout(folder: string): Promise<Checkout | undefined> {
  const questions = ["--show-toplevel", "--git-dir", "--git-common-dir", "--show-prefix"];
  const answers = await gitIn(folder).ask(["rev-parse", ...questions]);
  if (answers === undefined) return undefined;
  const [top = "", gitDir = "", repository = "", prefix = ""] = answers.split("\n");
  const real = (path: string): string => realpathSync(resolve(realpathSync(folder), path));
  return { top: real(top), prefix, gitDir: real(gitDir), repository: real(repository) };
}

export const findCommit = (git: Git, name: string): Promise<string | undefined> =>
  git.ask(["rev-parse", "--quiet", "--verify", "--end-of-options", `${name}^{commit}`]);

/** Work that is there, but that no patch can hold. */
export const unreadable = (message: string): ScriptorError =>
  new ScriptorError("unreadable", message, { hint: "Mend that in the worktree, then try again." });
