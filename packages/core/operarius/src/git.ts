import { join } from "node:path";
import { exists } from "@scriptor/disk";
import { foldersUp, type RunOptions, type RunResult, runGit } from "@scriptor/subprocess";

export function isRepository(root: string): boolean {
  return foldersUp(root).some((folder) => exists(join(folder, ".git")));
}

export function git(root: string, args: string[], options: RunOptions = {}): Promise<RunResult> {
  const env = { GIT_LITERAL_PATHSPECS: "1", GIT_NO_LAZY_FETCH: "1", ...options.env };
  return runGit(args, { cwd: root, timeout: 60, ...options, env });
}

export async function readBlob(root: string, id: string): Promise<Uint8Array | undefined> {
  const result = isRepository(root) ? await git(root, ["cat-file", "blob", id]) : undefined;
  return result?.ok ? result.stdout : undefined;
}
