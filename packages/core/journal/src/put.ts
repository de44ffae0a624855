import {
  chmodSync,
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lchownSync,
  lstatSync,
  mkdirSync,
  openSync,
  rmdirSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { ignoring, syncFolder, withFile } from "@scriptor/disk";
import { hasCode } from "@scriptor/errors";
import type { FileState } from "@scriptor/patch-format";
import type { Manifest, Permissions } from "./store.js";
import { LINK_MODE, statInside } from "./tree.js";

/** Someone who is not root cannot give a file away, and some file systems have no owners or modes. */
const UNSUPPORTED = ["EPERM", "ENOTSUP", "ENOSYS", "EINVAL"] as const;

/** What root makes in someone's project belongs to that someone. */
function ownerOfNew(path: string): { uid: number; gid: number } | undefined {
  return process.geteuid?.() === 0 ? lstatSync(dirname(path)) : undefined;
}

/** Makes a new file or link. A file is left open and not yet synced, and its descriptor is given. */
export function openNewFile(path: string, { content, mode }: FileState, permissions?: Permissions): number | undefined {
  const owner = permissions ?? ownerOfNew(path);
  if (mode === LINK_MODE) {
    symlinkSync(Buffer.from(content), path);
    if (owner) ignoring(UNSUPPORTED, () => lchownSync(path, owner.uid, owner.gid));
    return undefined;
  }
  const fd = openSync(path, "wx", permissions ? 0o600 : mode === 0o100755 ? 0o777 : 0o666);
  try {
    writeFileSync(fd, content);
    if (owner) ignoring(UNSUPPORTED, () => fchownSync(fd, owner.uid, owner.gid));
    if (permissions) ignoring(UNSUPPORTED, () => fchmodSync(fd, permissions.mode));
    return fd;
  } catch (error) {
    closeSync(fd);
    throw error;
  }
}

/** Makes a new file or link with its data on disk. */
export function createFile(path: string, state: FileState, permissions: Permissions | undefined): void {
  const fd = openNewFile(path, state, permissions);
  if (fd === undefined) return;
  try {
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

/** Writes over a file. It is cut to size last, so that putting the original back needs no new space. */
export function overwriteFile(path: string, content: Uint8Array, permissions: Permissions | undefined): void {
  withFile(path, "r+", (fd) => {
    writeFileSync(fd, content);
    ftruncateSync(fd, content.length);
    if (permissions && (fstatSync(fd).mode & 0o7777) !== permissions.mode) fchmodSync(fd, permissions.mode);
    fsyncSync(fd);
  });
}

export function createFolder(path: string, permissions?: Permissions): void {
  try {
    mkdirSync(path);
  } catch (error) {
    // Not asked first: where case folds, the system may still remember a namesake that was just removed.
    if (hasCode(error, "EEXIST") && lstatSync(path).isDirectory()) return;
    throw error;
  }
  const owner = permissions ?? ownerOfNew(path);
  if (owner) ignoring(UNSUPPORTED, () => lchownSync(path, owner.uid, owner.gid));
  if (permissions) ignoring(UNSUPPORTED, () => chmodSync(path, permissions.mode));
}

/** Removes those of the folders, given outermost first, that are empty. */
export function removeEmptyFolders(root: string, folders: string[]): void {
  for (const folder of folders.toReversed().filter((each) => statInside(root, each)?.isDirectory())) {
    ignoring(["ENOTEMPTY", "EEXIST", "EBUSY", "EACCES", "ENOENT"], () => rmdirSync(join(root, folder)));
  }
}

export function syncFolders(root: string, { entries, made, emptied }: Manifest): void {
  const paths = [
    ...entries.flatMap(({ path, temporary }) => [path, temporary]),
    ...made,
    ...emptied.map(({ path }) => path),
  ];
  for (const folder of new Set(paths.map((path) => dirname(join(root, path))))) syncFolder(folder);
}
