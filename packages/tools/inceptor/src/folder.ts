import { mkdirSync, readdirSync, realpathSync, rmdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { bestEffort, exists, findStats, tryLock } from "@scriptor/disk";
import { foldersUp } from "@scriptor/subprocess";
import { InceptionError } from "./error.js";
import type { Files } from "./template.js";

/** Throws `InceptionError` unless the path is an empty folder, or one can be made there. */
export function checkVacant(path: string): void {
  if (path === "") throw new InceptionError("the project's path is empty");
  const nearest = foldersUp(resolve(path)).find(exists) ?? "/";
  if (!findStats(nearest)?.isDirectory()) throw new InceptionError(`${nearest} is not a folder`);
  const [entry] = nearest === resolve(path) ? readdirSync(nearest) : [];
  if (entry !== undefined)
    throw new InceptionError(`${path} is not empty (it holds ${entry})`, { hint: "Choose a new or an empty folder." });
}

/**
 * Builds in the final place, since a virtual environment cannot be moved. If `build` fails, `entries` and the
 * folders that were made go again; what someone else has put there meanwhile stays.
 */
export async function inNewFolder<T>(path: string, entries: string[], build: (root: string) => Promise<T>): Promise<T> {
  const root = resolve(path);
  const lock = await tryLock(`inceptor ${root}`);
  if (!lock)
    throw new InceptionError(`another inceptor is making ${path}`, { hint: "Wait for it, or choose another folder." });
  const missing = foldersUp(root).filter((folder) => !exists(folder));
  try {
    checkVacant(path);
    try {
      mkdirSync(root, { recursive: true });
      return await build(realpathSync(root));
    } catch (error) {
      for (const name of new Set(entries.map((entry) => entry.split("/", 1)[0] ?? entry)))
        bestEffort(() => rmSync(join(root, name), { recursive: true, force: true, maxRetries: 3 }));
      for (const folder of missing) bestEffort(() => rmdirSync(folder));
      throw error;
    }
  } finally {
    await lock.release();
  }
}

export function writeFiles(root: string, files: Files): void {
  for (const [path, { content, mode }] of files) {
    const target = join(root, path);
    mkdirSync(mode === "folder" ? target : dirname(target), { recursive: true });
    if (mode === "link") symlinkSync(content, target);
    else if (mode !== "folder") writeFileSync(target, content, { mode, flag: "wx" });
  }
}
