import { renameSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { forgetBytecode } from "@scriptor/disk";
import { hasCode, messageOf } from "@scriptor/errors";
import { type FileChange, isSameState } from "@scriptor/patch-format";
import { createFile, createFolder, overwriteFile, removeEmptyFolders, syncFolders } from "./put.js";
import type { Manifest } from "./store.js";
import { readState, TreeError } from "./tree.js";

/** Whether the files are still what the changes were planned against. */
export function isAsPlanned(root: string, changes: readonly FileChange[]): boolean {
  return changes.every(({ path, before }) => isSameState(readState(root, path), before));
}

/** Makes a manifest's changes. False, with only temporary files made, if someone has edited one of the files. */
export function writeTree(root: string, manifest: Manifest): boolean {
  const { entries, made, emptied } = manifest;
  // All new bytes reach the disk before any file changes, so a full disk stops the write here.
  for (const { path, after, inPlace, temporary, gets } of entries)
    if (after && !inPlace) writing(join(root, path), () => createFile(join(root, temporary), after, gets));
  if (!isAsPlanned(root, entries)) return false;

  const paths = entries.map(({ path }) => path);
  forgetBytecode(root, paths);
  for (const { path, after } of entries) if (!after) unlinkSync(join(root, path));
  removeEmptyFolders(
    root,
    emptied.map(({ path }) => path),
  );
  for (const folder of made) createFolder(join(root, folder));
  for (const { path, after, inPlace, temporary, gets } of entries) {
    if (after && inPlace) overwriteFile(join(root, path), after.content, gets);
    else if (after) renameSync(join(root, temporary), join(root, path));
  }
  syncFolders(root, manifest);
  return true;
}

/** The system's own message names only the temporary file. */
function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!hasCode(error)) throw error;
    throw new TreeError("io-error", `could not write ${path}: ${messageOf(error).split(", ", 1)[0]}`, error);
  }
}
