import { closeSync, fsync, fsyncSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { hasCode, messageOf } from "@scriptor/errors";
import type { FileState } from "@scriptor/patch-format";
import { openNewFile } from "./put.js";
import type { Permissions } from "./store.js";
import { TreeError } from "./tree.js";

/** Bytes that are to wait under a temporary name until they are renamed to `path`. */
export interface StagedFile {
  path: string;
  temporary: string;
  state: FileState;
  permissions: Permissions | undefined;
}

/** Syncs that are under way together share the file system's commits, which is several times faster than in turn. */
const GROUP = 100;
/** So few are not worth starting the thread pool. */
export const FEW = 8;

export function inGroups<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / GROUP) }, (_, i) => items.slice(i * GROUP, (i + 1) * GROUP));
}

/** Makes the temporary files of one group, with their data on disk. */
export async function stageFiles(root: string, files: readonly StagedFile[]): Promise<void> {
  const opened: { path: string; fd: number }[] = [];
  try {
    for (const { path, temporary, state, permissions } of files) {
      const fd = await naming(join(root, path), () => openNewFile(join(root, temporary), state, permissions));
      if (fd !== undefined) opened.push({ path: join(root, path), fd });
    }
    const sync = files.length > FEW ? promisify(fsync) : fsyncSync;
    const synced = await Promise.allSettled(opened.map(({ path, fd }) => naming(path, () => sync(fd))));
    for (const result of synced) if (result.status === "rejected") throw result.reason;
  } finally {
    for (const { fd } of opened) closeSync(fd);
  }
}

/** The system's own message names only the temporary file. */
async function naming<T>(path: string, write: () => T): Promise<Awaited<T>> {
  try {
    return await write();
  } catch (error) {
    if (!hasCode(error)) throw error;
    throw new TreeError("io-error", `could not write ${path}: ${messageOf(error).split(", ", 1)[0]}`, error);
  }
}
