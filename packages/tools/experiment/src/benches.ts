import { delimiter, dirname } from "node:path";
import { forgetBytecode } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import type { Preview } from "@scriptor/operarius";
import { type Copy, editablePaths, environmentIn, makeCopy, standInFor } from "@scriptor/scratch";
import { describeFailure, projectPath, run, shellQuote } from "@scriptor/subprocess";
import type { Side } from "./statistics.js";

/** A copy of the project, and how to run a shell command in it. */
export interface Bench {
  wrap(command: string): string[];
  cwd: string;
  env: Record<string, string | undefined>;
}

export interface Benches extends Record<Side, Bench> {
  remove(): void;
}

/** These would have both sides share their compiled code. */
const SHARED_CACHES = { PYTHONPYCACHEPREFIX: undefined, CARGO_TARGET_DIR: undefined };

/** Why a copy cannot be mounted at the project's path on this machine, or undefined if it can. */
export async function checkMounts(): Promise<string | undefined> {
  const result = await run(["bwrap", "--dev-bind", "/", "/", "true"], { timeout: 20 });
  return result.ok ? undefined : `bubblewrap (bwrap) ${describeFailure(result)}`;
}

/**
 * Makes one copy as the project is, and one with the patch. Editable installs and links name the project's own path,
 * so each copy is mounted there while it runs; failing that, what names the path is pointed at the copy.
 */
export async function makeBenches(root: string, { paths, writeTo }: Preview, mounts: boolean): Promise<Benches> {
  const copies: Copy[] = [];
  const remove = (): void => {
    for (const copy of copies) copy.remove();
  };
  try {
    while (copies.length < 2) copies.push(makeCopy(root, { share: mounts ? "mount" : "none", changing: paths }));
    const [baseline, patched] = copies as [Copy, Copy];
    if (!writeTo(patched.path))
      throw new ScriptorError("busy", "the patch's files were edited while they were copied", { hint: "Try again." });
    // The patched side has lost its bytecode of these files, and the baseline must not have a head start.
    forgetBytecode(baseline.path, paths);
    const open = async (copy: Copy): Promise<Bench> => {
      const bench = mounts ? mount(copy) : await detach(copy);
      return { ...bench, env: { ...bench.env, ...SHARED_CACHES } };
    };
    return { baseline: await open(baseline), patched: await open(patched), remove };
  } catch (error) {
    remove();
    throw error;
  }
}

function mount(copy: Copy): Bench {
  const prefix = standInFor(copy);
  const env = { PATH: projectPath(copy.root, copy.root) };
  return { wrap: (command) => [...prefix, "sh", "-c", command], cwd: copy.path, env };
}

async function detach(copy: Copy): Promise<Bench> {
  const env = environmentIn(copy);
  const imports = [env.PYTHONPATH || [], await editablePaths(copy, copy.root)].flat();
  const wrap = (command: string): string[] => {
    const repointed = copy.translate(command);
    if (repointed !== command && shellQuote(dirname(copy.path)) !== dirname(copy.path))
      throw new ScriptorError("tool-missing", `the metric names ${copy.root}, which is the project without the patch`, {
        hint: "Give it relative paths, or install bubblewrap.",
      });
    return ["sh", "-c", repointed];
  };
  return { wrap, cwd: copy.path, env: { ...env, PYTHONPATH: imports.join(delimiter) || undefined } };
}
