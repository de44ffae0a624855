import { lstatSync, renameSync } from "node:fs";
import { join } from "node:path";
import { exists, ignoring, listFolder, removeFile } from "@scriptor/disk";

export const STEM = "Acta_Scriptoris";
/** A link to the file that is being written. */
export const LINK = `${STEM}.log`;
export const MAX_BYTES = 5 * 2 ** 20;
const MAX_FILES = 14;

/** Python Scriptor left a regular file, which would keep the link from being made. */
export function moveOldLogAside(inbox: string): void {
  if (!lstatSync(join(inbox, LINK), { throwIfNoEntry: false })?.isFile()) return;
  let name = `${LINK}.old`;
  for (let count = 2; exists(join(inbox, name)); count++) name = `${LINK}.old${count}`;
  ignoring(["ENOENT"], () => renameSync(join(inbox, LINK), join(inbox, name)));
}

/** The transport's own `maxFiles` knows only the files of one process, and several write here. */
export function removeOldest(inbox: string): void {
  const names = listFolder(inbox).filter((name) => /^Acta_Scriptoris\.\d{4}-\d\d-\d\d(\.\d+)?\.log$/.test(name));
  if (names.length <= MAX_FILES) return;
  const dated = names.map((name) => ({
    name,
    time: lstatSync(join(inbox, name), { throwIfNoEntry: false })?.mtimeMs ?? 0,
  }));
  for (const { name } of dated.sort((a, b) => b.time - a.time).slice(MAX_FILES)) removeFile(join(inbox, name));
}
