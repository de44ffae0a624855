import {
  chmodSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  type Stats,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { exists, findRealPath, ignoring } from "@scriptor/disk";

export interface MirrorOptions {
  /**
   * How dependencies get into the copy. `link` makes links to the original's, and leaves .git out.
   * `mount` leaves empty folders for a sandbox to mount them on, .git too.
   * `none` copies them, leaves .git out, and points links and virtual environments away from the original.
   */
  share: "link" | "mount" | "none";
  /** Files that will be changed in the copy. A folder that holds one is never shared. */
  changing?: readonly string[];
}

interface Pair {
  root: string;
  path: string;
  /** Where copies are kept, which may be inside the root. */
  home: string;
  /** When the copy was last made equal, if it ever was. */
  since?: number;
}

/** The files in which a virtual environment records its own place, or that of a project installed for editing. */
const NAMES_ITS_PLACE = /\/bin\/[^/]+$|\.(pth|egg-link)$|\/__editable__[^/]*\.py$/;
const MAX_SCRIPT_BYTES = 2 ** 20;

/** Makes `path` equal to `root`, and gives the folders that are shared instead. */
export function mirror(pair: Pair, { share, changing = [] }: MirrorOptions): string[] {
  const shared: string[] = [];
  const visit = (path: string, inEnvironment: boolean): void => {
    const [from, to] = [join(pair.root, path), join(pair.path, path)];
    const name = path.slice(path.lastIndexOf("/") + 1);
    const isLeftOut = from === pair.home || (name === ".git" && share !== "mount");
    const [stats, old] = [isLeftOut ? undefined : statOf(from), pair.since === undefined ? undefined : statOf(to)];
    const isFolder = stats?.isDirectory() === true;
    const isEnvironment = isFolder && path !== "" && exists(join(from, "pyvenv.cfg"));
    const isShared =
      isFolder &&
      share !== "none" &&
      (isEnvironment || name === "node_modules" || name === ".git") &&
      !changing.some((file) => file.startsWith(`${path}/`));
    const isKept = isFolder ? !isShared && old?.isDirectory() : stats && old && isCurrent(stats, old, pair.since);
    if (old && !isKept) removeTree(to);

    if (isShared) {
      shared.push(path);
      if (share === "link") symlinkSync(from, to);
      else mkdirSync(to);
    } else if (isFolder) {
      if (isKept) chmodSync(to, (old?.mode ?? 0) | 0o700);
      else mkdirSync(to);
      for (const each of new Set([...list(from), ...(isKept ? list(to) : [])]))
        visit(join(path, each), inEnvironment || isEnvironment);
    } else if (stats?.isSymbolicLink()) symlinkSync(share === "none" ? retarget(pair, from) : readlinkSync(from), to);
    else if (stats?.isFile() && !isKept)
      ignoring(["EACCES", "ENOENT"], () => {
        const mayNamePlace = share === "none" && inEnvironment && NAMES_ITS_PLACE.test(path);
        if (mayNamePlace && stats.size < MAX_SCRIPT_BYTES) copyScript(pair, from, to, stats);
        else copyFileSync(from, to, constants.COPYFILE_FICLONE);
        // Build tools and bytecode caches go by these times.
        utimesSync(to, stats.atimeMs / 1000, stats.mtimeMs / 1000);
      });
  };
  visit("", false);
  return shared;
}

const statOf = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });
const list = (folder: string): string[] => ignoring(["EACCES", "ENOENT"], () => readdirSync(folder)) ?? [];

/** The change time catches a write whose author put the size and the modification time back. */
function isCurrent(original: Stats, copy: Stats, since = 0): boolean {
  return (
    original.isFile() &&
    original.mode === copy.mode &&
    original.size === copy.size &&
    Math.abs(original.mtimeMs - copy.mtimeMs) < 0.01 &&
    Math.max(original.ctimeMs, copy.ctimeMs) < since
  );
}

/** Otherwise the copy's `pip` would install into the original's environment. */
function copyScript({ root, path }: Pair, from: string, to: string, { mode }: Stats): void {
  const bytes = readFileSync(from);
  const asBytes = (text: string): string => Buffer.from(text).toString("latin1");
  const moved = translate(bytes.toString("latin1"), asBytes(root), asBytes(path));
  writeFileSync(to, bytes.includes(0) ? bytes : Buffer.from(moved, "latin1"), { mode });
}

/** A link into the project leads to the same place in the copy; one that leads out keeps its meaning. */
function retarget({ root, path }: Pair, link: string): string {
  const written = readlinkSync(link);
  const destination = resolve(dirname(link), written);
  const isInside = (each: string): boolean => `${each}/`.startsWith(`${root}/`);
  if (isInside(destination))
    return isAbsolute(written) || written.includes(`../${relative(dirname(root), root)}`)
      ? join(path, relative(root, destination))
      : written;
  // Another name of the root, such as a linked home folder, leads back in.
  const real = findRealPath(destination) ?? destination;
  return isInside(real) ? join(path, relative(root, real)) : destination;
}

export function translate(text: string, root: string, path: string): string {
  const escaped = root.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  // The root may follow "file://" or an escaped line end, but not be part of a longer path or name.
  return text.replace(new RegExp(`(?<=^|[^\\w.-]|\\\\[nt])${escaped}(?![\\w-]|\\.\\w)`, "g"), () => path);
}

export function removeTree(path: string): void {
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
