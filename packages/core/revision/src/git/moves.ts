import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { exists, ignoring } from "@scriptor/disk";
import type { FileChange } from "@scriptor/patch-format";
import { pairRenames } from "../renames.js";
import type { Source } from "./source.js";

const MAX_BYTES = 64 * 2 ** 20;

/** The files that a source has edited and the project has renamed since, committed or not: from old names to new. */
export async function findMoves({ git, project, ancestor }: Source, files: FileChange[]): Promise<Map<string, string>> {
  const root = join(project.top, project.prefix);
  const missing = files.filter(({ path, before, after }) => before && after && !exists(join(root, path)));
  if (missing.length === 0) return new Map();
  const [added, untracked] = await Promise.all([
    git.list(["diff-index", "-z", "--name-only", "--diff-filter=A", ancestor]),
    git.list(["ls-files", "-z", "--others", "--exclude-standard"]),
  ]);
  const taken = new Set(files.flatMap(({ path, before, after }) => (before || after ? path : [])));
  let room = MAX_BYTES;
  const created = [...added, ...untracked].flatMap((whole): FileChange[] => {
    const path = whole.slice(project.prefix.length);
    const stats = ignoring(["ENOENT", "ENOTDIR"], () => lstatSync(join(project.top, whole)));
    if (!whole.startsWith(project.prefix) || taken.has(path) || !stats?.isFile() || stats.size > room) return [];
    room -= stats.size;
    return [{ path, before: null, after: { content: readFileSync(join(root, path)), mode: 0o100644 } }];
  });
  return pairRenames([...missing.map((file) => ({ ...file, after: null })), ...created]);
}
