import { closeSync, renameSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { forgetBytecode } from "@scriptor/disk";
import { type FileChange, isSameState } from "@scriptor/patch-format";
import type { PlannedChange } from "@scriptor/perfector";
import { buildManifest } from "./manifest.js";
import { createFolder, openNewFile, overwriteFile, removeEmptyFolders, syncFolders } from "./put.js";
import { inGroups, type StagedFile, stageFiles } from "./stage.js";
import type { Manifest } from "./store.js";
import { readState } from "./tree.js";

/** Whether the files are still what the changes were planned against. */
export function isAsPlanned(root: string, changes: readonly FileChange[]): boolean {
  return changes.every(({ path, before }) => isSameState(readState(root, path, before), before));
}

/** Makes a manifest's changes. False, with only temporary files made, if someone has edited one of the files. */
export async function writeTree(root: string, manifest: Manifest, signal?: AbortSignal): Promise<boolean> {
  // All new bytes reach the disk before any file changes, so a full disk stops the write here.
  for (const group of inGroups(listStaged(manifest))) {
    signal?.throwIfAborted();
    await stageFiles(root, group);
  }
  if (!swapIn(root, manifest)) return false;
  syncFolders(root, manifest);
  return true;
}

/** Makes changes in a throw-away copy, which need not survive a crash. False if it is not what they were planned for. */
export function writeCopy(root: string, changes: readonly PlannedChange[]): boolean {
  const manifest = buildManifest(root, changes);
  for (const { temporary, state, permissions } of listStaged(manifest)) {
    const fd = openNewFile(join(root, temporary), state, permissions);
    if (fd !== undefined) closeSync(fd);
  }
  return swapIn(root, manifest);
}

function listStaged({ entries }: Manifest): StagedFile[] {
  return entries.flatMap(({ path, temporary, after, inPlace, gets }) =>
    after && !inPlace ? { path, temporary, state: after, permissions: gets } : [],
  );
}

function swapIn(root: string, { entries, made, emptied }: Manifest): boolean {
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
  return true;
}
