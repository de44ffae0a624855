import { renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { forgetBytecode, removeFile } from "@scriptor/disk";
import { hasCode } from "@scriptor/errors";
import { type FileState, isSameState } from "@scriptor/patch-format";
import { withExecutable } from "./manifest.js";
import { createFile, createFolder, overwriteFile, removeEmptyFolders, syncFolders } from "./put.js";
import { FEW, inGroups, stageFiles } from "./stage.js";
import type { JournalEntry, Manifest } from "./store.js";
import { takeOut } from "./take-out.js";
import { LINK_MODE, readEntry, readState, statInside } from "./tree.js";

/** A file that could not simply be put back: its own lines were `edited`, or it is `gone`. */
export interface Remnant {
  path: string;
  fate: "edited" | "gone";
}

export interface RestoreOptions {
  /** Files to leave as they are. */
  spare?: ReadonlySet<string>;
  /** Must store a reformatted file durably, since the restore is about to drop its layout. */
  saveCopy(path: string, content: Uint8Array): void;
}

/**
 * Takes a manifest's changes out of the tree, however far their write got, and keeps what others have edited since.
 * It can be repeated.
 */
export async function restoreTree(root: string, manifest: Manifest, options: RestoreOptions): Promise<Remnant[]> {
  const entries = manifest.entries.filter(({ path }) => !options.spare?.has(path));
  const paths = entries.map(({ path }) => path);
  const remnants: Remnant[] = [];
  const restoreAll = async (some: JournalEntry[]): Promise<void> => {
    for (const group of inGroups(some)) {
      for (const entry of await restoreUntouched(root, group)) {
        const fate = await restoreFile(root, entry, options);
        if (fate) remnants.push({ path: entry.path, fate });
      }
    }
    forgetBytecode(root, paths);
  };
  for (const { temporary } of manifest.entries) if (statInside(root, temporary)) removeFile(join(root, temporary));
  // New files go first, which frees their space and their names.
  await restoreAll(entries.filter(({ before }) => !before));
  removeEmptyFolders(root, manifest.made);
  for (const { path, ...permissions } of manifest.emptied) {
    if (hasFolder(root, path) && !statInside(root, path)) createFolder(join(root, path), permissions);
  }
  await restoreAll(entries.filter(({ before }) => before));
  syncFolders(root, manifest);
  return remnants;
}

const hasFolder = (root: string, path: string): boolean => statInside(root, dirname(path))?.isDirectory() === true;

/** Puts back, together, the files that are just as the write left them. Gives the others. */
async function restoreUntouched(root: string, group: JournalEntry[]): Promise<JournalEntry[]> {
  if (group.length <= FEW) return group;
  const isUntouched = ({ path, after, gets }: JournalEntry): boolean => {
    const stats = statInside(root, path);
    if (!stats) return !after && hasFolder(root, path);
    return stats.isFile() && (stats.mode & 0o7777) === gets?.mode && isSameState(readState(root, path, after), after);
  };
  const staged = group.flatMap((entry) =>
    entry.before && !entry.inPlace && isUntouched(entry)
      ? { ...entry, state: entry.before, permissions: entry.had }
      : [],
  );
  // One at a time, they can be put back even on a full disk.
  const isStaged = await stageFiles(root, staged).then(
    () => true,
    () => false,
  );
  const restored = new Set<string>();
  for (const entry of staged) {
    if (isStaged && isUntouched(entry)) {
      renameSync(join(root, entry.temporary), join(root, entry.path));
      restored.add(entry.path);
    } else removeFile(join(root, entry.temporary));
  }
  return group.filter(({ path }) => !restored.has(path));
}

async function restoreFile(
  root: string,
  entry: JournalEntry,
  options: RestoreOptions,
): Promise<Remnant["fate"] | undefined> {
  const { path, before, after } = entry;
  const current = readEntry(root, path, Infinity, after, before);
  if (!current || current === "folder") {
    if (!before) return undefined;
    if (after || current || !hasFolder(root, path)) return "gone";
    return void putBack(root, entry, before);
  }
  if (before && isTorn(entry, current)) return void putBack(root, entry, before);
  const { state, isEdited, isReformatted } = await takeOut(entry, current);
  // Loading the parser takes long enough for an editor to save.
  if (!isSameState(current, after) && !isSameState(current, readState(root, path, current)))
    return restoreFile(root, entry, options);
  if (isReformatted) options.saveCopy(path, current.content);
  if (!state) removeFile(join(root, path));
  else if (!isSameState(state, current)) putBack(root, entry, state);
  return isEdited ? "edited" : undefined;
}

function putBack(root: string, entry: JournalEntry, wanted: FileState): void {
  const stats = statInside(root, entry.path);
  // A chmod or chown made meanwhile is an edit too.
  const isOwn = !stats?.isFile() || wanted.mode === LINK_MODE || (stats.mode & 0o7777) === entry.gets?.mode;
  const permissions =
    isOwn || !stats
      ? entry.had
      : { uid: stats.uid, gid: stats.gid, mode: withExecutable(stats.mode & 0o7777, wanted.mode === 0o100755) };
  const [path, temporary] = [join(root, entry.path), join(root, entry.temporary)];
  try {
    if (entry.inPlace && stats?.isFile()) overwriteFile(path, wanted.content, permissions);
    else {
      createFile(temporary, wanted, permissions);
      renameSync(temporary, path);
    }
  } catch (error) {
    removeFile(temporary);
    if (!hasCode(error, "ENOSPC", "EDQUOT") || !stats?.isFile() || wanted.mode === LINK_MODE) throw error;
    overwriteFile(path, wanted.content, permissions);
  }
}

/** Whether an overwrite was interrupted, so that each byte is that of one version or the other. */
function isTorn({ inPlace, before, after }: JournalEntry, { content }: FileState): boolean {
  if (!inPlace || !before || !after || [before, after].some((each) => Buffer.compare(each.content, content) === 0))
    return false;
  return (
    content.length >= Math.min(before.content.length, after.content.length) &&
    content.every((byte, i) => byte === before.content[i] || byte === after.content[i])
  );
}
