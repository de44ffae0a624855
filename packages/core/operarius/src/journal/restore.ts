import { renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { forgetBytecode, removeFile } from "@scriptor/disk";
import { hasCode } from "@scriptor/errors";
import { type FileState, isSameState } from "@scriptor/patch-format";
import { mergeContents } from "@scriptor/perfector";
import { LINK_MODE, readEntry, readState, statInside } from "../tree.js";
import { withExecutable } from "./manifest.js";
import { createFile, createFolder, overwriteFile, removeEmptyFolders, syncFolders } from "./put.js";
import type { JournalEntry, Manifest } from "./store.js";

/**
 * Takes a manifest's changes out of the tree, however far their write got, and keeps what others have edited since.
 * It can be repeated. Returns the entries that it left alone because someone had changed the same lines.
 */
export function restoreTree(root: string, manifest: Manifest): JournalEntry[] {
  const { entries, made, emptied } = manifest;
  const paths = entries.map(({ path }) => path);
  const overlaps: JournalEntry[] = [];
  for (const { temporary } of entries) if (statInside(root, temporary)) removeFile(join(root, temporary));
  // New files go first, which frees their space and their names.
  for (const entry of entries.filter(({ before }) => !before)) {
    const current = readState(root, entry.path);
    if (current && isSameState(current, entry.after)) removeFile(join(root, entry.path));
    else if (current) overlaps.push(entry);
  }
  forgetBytecode(root, paths);
  removeEmptyFolders(root, made);
  for (const { path, ...permissions } of emptied) {
    if (hasFolder(root, path) && !statInside(root, path)) createFolder(join(root, path), permissions);
  }
  for (const entry of entries) if (entry.before && !restoreFile(root, entry, entry.before)) overlaps.push(entry);
  forgetBytecode(root, paths);
  syncFolders(root, manifest);
  return overlaps;
}

export function hasFolder(root: string, path: string): boolean {
  return statInside(root, dirname(path))?.isDirectory() === true;
}

function restoreFile(root: string, entry: JournalEntry, before: FileState): boolean {
  const current = readEntry(root, entry.path);
  if (current === "folder" || !hasFolder(root, entry.path)) return false;
  const wanted = withoutChange(entry, before, current);
  if (!wanted) return false;
  if (isSameState(wanted, current)) return true;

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
  return true;
}

/** What a file should be once the change is taken out of it; undefined if an edit overlaps the change. */
function withoutChange(
  { after, inPlace }: JournalEntry,
  before: FileState,
  current: FileState | null,
): FileState | undefined {
  if (isSameState(current, after) || isSameState(current, before)) return before;
  if (!current || !after || [before, after, current].some(({ mode }) => mode === LINK_MODE)) return undefined;
  const mode = current.mode === after.mode ? before.mode : current.mode;
  if (inPlace && isTorn(current.content, before.content, after.content)) return { content: before.content, mode };
  const content = mergeContents(after.content, current.content, before.content);
  return content && { content, mode };
}

/** Whether an overwrite was interrupted, so that each byte is that of one version or the other. */
function isTorn(current: Uint8Array, before: Uint8Array, after: Uint8Array): boolean {
  return (
    current.length >= Math.min(before.length, after.length) &&
    current.every((byte, i) => byte === before[i] || byte === after[i])
  );
}
