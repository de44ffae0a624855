import { mkdtempSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { bestEffort, isAlive, keyOf, listFolder, makeFolder, markOf, statePath } from "@scriptor/disk";
import { type MirrorOptions, mirror, removeTree, translate } from "./mirror.js";

/** A throw-away copy of a project, uncommitted work and all. */
export interface Copy {
  /** The original's root. */
  root: string;
  path: string;
  /** Folders, relative to the root, that are the original's own rather than copied. */
  shared: string[];
  /** Makes it equal to the original again, copying only what has changed on either side. */
  refresh(): void;
  /** The text with each path into the original turned into the same path in the copy. */
  translate(text: string): string;
  remove(): void;
}

export type CopyOptions = MirrorOptions;

export function makeCopy(projectRoot: string, options: CopyOptions): Copy {
  const root = realpathSync(projectRoot);
  makeFolder(statePath("scratch"), 0o700);
  const home = realpathSync(statePath("scratch"));
  removeAbandoned(home);
  const holder = mkdtempSync(join(home, `${process.pid}-${keyOf(markOf(process.pid).start)}-`));
  const path = join(holder, root.split("/").at(-1) || "root");
  let since: number | undefined;
  const copy: Copy = {
    root,
    path,
    shared: [],
    refresh(): void {
      copy.shared = mirror({ root, path, home, since }, options);
      since = Date.now();
    },
    translate: (text) => translate(text, root, path),
    remove: () => removeTree(holder),
  };
  try {
    copy.refresh();
  } catch (error) {
    copy.remove();
    throw error;
  }
  return copy;
}

/** Copies that a killed process left behind. */
function removeAbandoned(home: string): void {
  for (const name of listFolder(home)) {
    const mark = markOf(Number.parseInt(name, 10));
    if (!isAlive(mark) || !name.startsWith(`${mark.pid}-${keyOf(mark.start)}-`))
      bestEffort(() => removeTree(join(home, name)));
  }
}
