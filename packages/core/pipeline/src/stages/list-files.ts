import { join, posix } from "node:path";
import { findEntries } from "@scriptor/disk";
import { git, isRepository } from "@scriptor/journal";

const FOREIGN = /^(\.git|\.hg|\.svn|node_modules|\.?venv|__pycache__)$/;
const MAX_ENTRIES = 100_000;

/** The project's own files: those that git does not ignore, or else all outside installed packages. */
export async function listFiles(root: string): Promise<string[]> {
  const listed = isRepository(root)
    ? await git(root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"])
    : undefined;
  return listed?.ok ? listed.stdout.toString().split("\0").filter(Boolean) : walk(root);
}

/** Whether git's index or the branch's history has a path. */
export async function wasTracked(root: string, path: string): Promise<boolean> {
  const finds = async (...args: string[]): Promise<boolean> =>
    (await git(root, [...args, "--", path])).stdout.length > 0;
  return isRepository(root) && ((await finds("ls-files")) || finds("rev-list", "-1", "HEAD"));
}

/** Part of a tree cannot show that a name stands only once, so one that is too large gives nothing. */
function walk(root: string): string[] {
  const [files, folders]: [string[], string[]] = [[], [""]];
  for (const folder of folders) {
    for (const entry of findEntries(join(root, folder))) {
      if (!FOREIGN.test(entry.name)) (entry.isDirectory() ? folders : files).push(posix.join(folder, entry.name));
    }
    if (files.length + folders.length > MAX_ENTRIES) return [];
  }
  return files;
}
