import { createHash } from "node:crypto";
import { renameSync } from "node:fs";
import { lstat, readdir, unlink } from "node:fs/promises";
import { join } from "node:path";
import {
  exists,
  ignoring,
  keyOf,
  makeFolder,
  readJson,
  removeFile,
  renameIfFree,
  syncFolder,
  withFile,
  writeAndSync,
} from "@scriptor/disk";
import { deliver, envelop, locatePatch } from "@scriptor/inbox";
import { newParcelId, openParcel, type Parcel } from "./parcel.js";

/** `clash` means that the key was used before, for another patch. */
export type Reception = { kind: "queued" | "repeat"; id: string } | { kind: "clash" };

/** Says that a key has been used. It outlives the patch, which may be pruned or discarded. */
interface Receipt {
  version: 1;
  id: string;
  digest: string;
}

const RECEIPT_LIFE_MS = 7 * 86_400_000;

const folderOf = (inbox: string): string => join(inbox, ".receipts");

/**
 * Puts a remote sender's patch in the inbox, on disk, with a remote sender's rights. With a `key` that happens once for
 * each project, through any crash, and under the parcel's id if that is free.
 */
export function receivePatch(inbox: string, parcel: Parcel, via: string, key?: string): Reception {
  const { project } = parcel;
  const { content, message, force } = openParcel(parcel);
  // Only the outermost envelope counts, so whatever the body carries steers nothing.
  const bytes = envelop(parcel.patch, { project }, { via, remote: true, message, force });
  if (key === undefined) return { kind: "queued", id: deliver(inbox, bytes, parcel.id.replace(/-\w+$/, "")) };

  const path = join(folderOf(inbox), `${keyOf(JSON.stringify([via, project, key]))}.json`);
  const digest = createHash("sha256")
    .update(JSON.stringify([message, force]))
    .update(content)
    .digest("hex");
  const id = locatePatch(inbox, parcel.id) ? newParcelId(parcel.id) : parcel.id;
  const isNew = !exists(path) && stage(inbox, bytes, path, { version: 1, id, digest });
  const receipt = readJson<Receipt>(path);
  if (!receipt) throw new Error(`the receipt ${path} cannot be read; remove it`);
  if (receipt.digest !== digest) return { kind: "clash" };
  // One rename both shows the patch and records that it was shown, so a repeat can finish what a crash left.
  ignoring(["ENOENT"], () => renameSync(stagedPath(inbox, receipt.id), join(inbox, `${receipt.id}.patch`)));
  syncFolder(inbox);
  return { kind: isNew ? "queued" : "repeat", id: receipt.id };
}

const stagedPath = (inbox: string, id: string): string => join(folderOf(inbox), `${id}.staged`);

/** Stores the patch out of sight, then its receipt. False if another host was faster with the same key. */
function stage(inbox: string, bytes: Buffer, path: string, receipt: Receipt): boolean {
  const [staged, draft] = [stagedPath(inbox, receipt.id), join(folderOf(inbox), `${receipt.id}.tmp`)];
  let isStored = false;
  makeFolder(folderOf(inbox));
  try {
    withFile(staged, "w", (fd) => writeAndSync(fd, bytes));
    withFile(draft, "w", (fd) => writeAndSync(fd, JSON.stringify(receipt)));
    isStored = renameIfFree(draft, path);
  } finally {
    if (!isStored) for (const each of [staged, draft]) ignoring([], () => removeFile(each));
  }
  syncFolder(folderOf(inbox));
  return isStored;
}

/** Forgets the keys that are over a week old. What it cannot remove is left for the next time. */
export async function pruneReceipts(inbox: string): Promise<void> {
  for (const name of await readdir(folderOf(inbox)).catch(() => [])) {
    const path = join(folderOf(inbox), name);
    await lstat(path)
      .then(({ mtimeMs }) => (Date.now() - mtimeMs > RECEIPT_LIFE_MS ? unlink(path) : undefined))
      .catch(() => {});
  }
}
