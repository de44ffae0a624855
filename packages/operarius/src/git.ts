import { join } from "node:path";
import { exists } from "@scriptor/disk";
import { foldersUp, type RunOptions, type RunResult, run } from "@scriptor/subprocess";

export function isRepository(root: string): boolean {
  return foldersUp(root).some((folder) => exists(join(folder, ".git")));
}

export function git(root: string, args: string[], options: RunOptions = {}): Promise<RunResult> {
  // Inside a git hook these variables would point at another repository or index.
  const env = {
    GIT_DIR: undefined,
    GIT_WORK_TREE: undefined,
    GIT_INDEX_FILE: undefined,
    GIT_LITERAL_PATHSPECS: "1",
    GIT_NO_LAZY_FETCH: "1",
  };
  return run(["git", ...args], {
    cwd: root,
    timeout: 60,
    maxStdout: 2 ** 28,
    ...options,
    env: { ...env, ...options.env },
  });
}

export async function readBlob(root: string, id: string): Promise<Uint8Array | undefined> {
  const result = isRepository(root) ? await git(root, ["cat-file", "blob", id]) : undefined;
  return result?.ok ? result.stdout : undefined;
}
