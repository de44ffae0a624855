import { createHash, randomUUID } from "node:crypto";
import { renameSync } from "node:fs";
import { lstat, open, readdir, unlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { bestEffort, exists, ignoring, keyOf, makeFolder, readJson, removeFile, renameIfFree } from "@scriptor/disk";
import { hasCode, ScriptorError, withScriptorErrors } from "@scriptor/errors";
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
export function receivePatch(inbox: string, parcel: Parcel, via: string, key?: string): Promise<Reception> {
  return withScriptorErrors(() => receive(inbox, parcel, via, key));
}

async function receive(inbox: string, parcel: Parcel, via: string, key?: string): Promise<Reception> {
  const { project } = parcel;
  const { content, message, force } = openParcel(parcel);
  // Only the outermost envelope counts, so whatever the body carries steers nothing.
  const bytes = envelop(parcel.patch, { project }, { via, remote: true, message, force });
  if (key === undefined) return { kind: "queued", id: deliver(inbox, bytes, parcel.id.replace(/-\w+$/, "")) };

  const base = join(folderOf(inbox), keyOf(JSON.stringify([via, project, key])));
  const digest = createHash("sha256")
    .update(JSON.stringify([message, force]))
    .update(content)
    .digest("hex");
  const id = locatePatch(inbox, parcel.id) ? newParcelId(parcel.id) : parcel.id;
  makeFolder(folderOf(inbox));
  const isNew = !exists(`${base}.json`) && (await stage(base, bytes, { version: 1, id, digest }));
  const receipt = readJson<Receipt>(`${base}.json`);
  if (!receipt)
    throw new ScriptorError("damaged-record", `the receipt ${base}.json cannot be read`, { hint: "Remove it." });
  if (receipt.digest !== digest) return { kind: "clash" };
  await syncFolder(folderOf(inbox));
  // One rename both shows the patch and records that it was shown, so a repeat can finish what a crash left.
  const [staged, shown] = [`${base}.${receipt.id}.staged`, join(inbox, `${receipt.id}.patch`)];
  if (exists(shown) && exists(staged))
    throw new ScriptorError("busy", `another ${receipt.id} is waiting in the inbox`, {
      hint: "Send it again once that one is done.",
    });
  ignoring(["ENOENT"], () => renameSync(staged, shown));
  await syncFolder(inbox);
  return { kind: isNew ? "queued" : "repeat", id: receipt.id };
}

/** Stores the patch out of sight, then its receipt. False if another request was faster with the same key. */
async function stage(base: string, bytes: Buffer, receipt: Receipt): Promise<boolean> {
  const unique = `${base}.${randomUUID()}`;
  const drafts = { [`${unique}.patch`]: bytes, [`${unique}.receipt`]: JSON.stringify(receipt) };
  try {
    // Syncs that overlap share one commit of the file system's journal, so none of these blocks.
    await Promise.all(Object.entries(drafts).map(([path, data]) => writeFile(path, data, { flush: true })));
    if (exists(`${base}.json`)) return false;
    const staged = `${base}.${receipt.id}.staged`;
    renameSync(`${unique}.patch`, staged);
    return renameIfFree(`${unique}.receipt`, `${base}.json`);
  } finally {
    for (const path of Object.keys(drafts)) bestEffort(() => removeFile(path));
  }
}

async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, "r");
  try {
    await folder.sync();
  } catch (error) {
    if (!hasCode(error, "EINVAL", "ENOTSUP")) throw error;
  } finally {
    await folder.close();
  }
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
