// What running a project's tools leaves in a worktree. It is nobody's work, even where git does not ignore it.
import { basename, join } from "node:path";
import { exists } from "@scriptor/disk";

export interface Sorted {
  work: string[];
  /** The folders of installed dependencies that were left out. Python's caches are not worth a mention. */
  installed: string[];
}

export function sortUntracked(top: string, paths: readonly string[]): Sorted {
  const known = new Map<string, boolean>();
  const isInstalled = (folder: string): boolean => {
    if (!known.has(folder))
      known.set(folder, basename(folder) === "node_modules" || exists(join(top, folder, "pyvenv.cfg")));
    return known.get(folder) === true;
  };
  const work = paths.filter((path) => {
    const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
    return !folders.some(isInstalled) && !/(^|\/)__pycache__\//.test(path);
  });
  return { work, installed: [...known.keys()].filter(isInstalled) };
}
