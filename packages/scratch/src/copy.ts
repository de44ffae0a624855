import {
  chmodSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { exists, ignoring, isAlive, keyOf, listFolder, makeFolder, markOf, statePath } from "@scriptor/disk";

/** A throw-away copy of a project, uncommitted work and all. */
export interface Copy {
  /** The original's root. */
  root: string;
  path: string;
  /** Folders, relative to the root, that are the original's own rather than copied. */
  shared: string[];
  remove(): void;
}

export interface CopyOptions {
  /**
   * How dependencies get into the copy. `link` makes links to the original's, and leaves .git out.
   * `mount` leaves empty folders for a sandbox to mount them on, .git too.
   */
  share: "link" | "mount";
  /** Files that will be changed in the copy. A folder that holds one is never shared. */
  changing?: readonly string[];
}

export function makeCopy(projectRoot: string, { share, changing = [] }: CopyOptions): Copy {
  const root = realpathSync(projectRoot);
  makeFolder(statePath("scratch"), 0o700);
  const home = realpathSync(statePath("scratch"));
  removeAbandoned(home);
  const holder = mkdtempSync(join(home, `${process.pid}-${keyOf(markOf(process.pid).start)}-`));
  const copy: Copy = {
    root,
    path: join(holder, root.split("/").at(-1) || "root"),
    shared: [],
    remove: () => removeTree(holder),
  };
  const copyFolder = (folder: string): void => {
    mkdirSync(join(copy.path, folder));
    for (const name of ignoring(["EACCES", "ENOENT"], () => readdirSync(join(root, folder))) ?? []) {
      const path = join(folder, name);
      const [from, to] = [join(root, path), join(copy.path, path)];
      const stats = lstatSync(from, { throwIfNoEntry: false });
      if (!stats || from === home || (name === ".git" && share === "link")) continue;
      if (stats.isSymbolicLink()) symlinkSync(readlinkSync(from), to);
      else if (stats.isFile()) {
        ignoring(["EACCES", "ENOENT"], () => {
          copyFileSync(from, to, constants.COPYFILE_FICLONE);
          // Build tools and bytecode caches go by these times.
          utimesSync(to, stats.atimeMs / 1000, stats.mtimeMs / 1000);
        });
      } else if (!stats.isDirectory()) continue;
      else if (!isDependencyFolder(from, name) || changing.some((file) => file.startsWith(`${path}/`)))
        copyFolder(path);
      else {
        copy.shared.push(path);
        if (share === "link") symlinkSync(from, to);
        else mkdirSync(to);
      }
    }
  };
  try {
    copyFolder("");
  } catch (error) {
    copy.remove();
    throw error;
  }
  return copy;
}

function isDependencyFolder(path: string, name: string): boolean {
  return name === "node_modules" || name === ".git" || exists(join(path, "pyvenv.cfg"));
}

/** Copies that a killed process left behind. */
function removeAbandoned(home: string): void {
  for (const name of listFolder(home)) {
    const mark = markOf(Number.parseInt(name, 10));
    if (!isAlive(mark) || !name.startsWith(`${mark.pid}-${keyOf(mark.start)}-`))
      ignoring([], () => removeTree(join(home, name)));
  }
}

function removeTree(path: string): void {
  const remove = (): true => rmSync(path, { recursive: true, force: true, maxRetries: 3 }) ?? true;
  if (ignoring(["EACCES", "ENOTEMPTY"], remove)) return;
  // Tests may leave folders that are read-only.
  const open = (folder: string): void => {
    chmodSync(folder, 0o700);
    for (const entry of readdirSync(folder, { withFileTypes: true }))
      if (entry.isDirectory()) open(join(folder, entry.name));
  };
  open(path);
  remove();
}
