import { lstatSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  bestEffort,
  exists,
  listFolder,
  makeFolder,
  removeFile,
  replaceFile,
  syncFolder,
  withFile,
  writeAndSync,
} from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import type { Recorder, Verdict, VerdictRecord } from "@scriptor/pipeline";
import { releaseClaim } from "./claims.js";
import { ATTACHMENTS, idOf, type Located, listPatches, type Place, RECORDED } from "./layout.js";
import { identify } from "./patch-file.js";

/** Records verdicts in this inbox, or with null in none. Either way it can finish the recording in any inbox. */
export function recorderFor(inbox: string | null): Recorder {
  return { place: inbox, save: saveRecords, folderFor: savedOriginalsOf };
}

function placeFor({ status }: Verdict): Place {
  return status === "held" ? "held" : status === "rejected" ? "quarantine" : "applied";
}

/** Stores verdicts and moves their patches beside them, durably. After a crash it may be called again with the same. */
function saveRecords(inbox: string, records: readonly VerdictRecord[]): void {
  const folders = new Set(records.map(({ verdict }) => join(inbox, placeFor(verdict))));
  for (const folder of folders) makeFolder(folder);
  for (const { name, identity, bytes, verdict, attachments = {} } of records) {
    const folder = join(inbox, placeFor(verdict));
    const base = join(folder, verdict.id);
    // A crash may have left another verdict of this patch half filed.
    for (const other of RECORDED.filter((place) => place !== placeFor(verdict))) {
      if (exists(join(inbox, other, `${verdict.id}.json`))) removeRecord(join(inbox, other, verdict.id));
    }
    for (const [kind, data] of Object.entries(attachments))
      withFile(`${base}.${kind}`, "w", (fd) => writeAndSync(fd, data));
    replaceFile(`${base}.json`, serialize(verdict));
    // A file that has changed since it was read is a new patch, and stays where it is.
    if (identify(join(inbox, name)) === identity) renameSync(join(inbox, name), join(folder, name));
    else if (bytes) replaceFile(join(folder, name), bytes);
  }
  for (const folder of [...folders, inbox]) syncFolder(folder);
  for (const { verdict } of records) releaseClaim(inbox, verdict.id);
}

/** Puts another verdict beside a quarantined patch, which stays where it is. */
export function replaceVerdict(inbox: string, verdict: Verdict): void {
  replaceFile(join(inbox, "quarantine", `${verdict.id}.json`), serialize(verdict));
}

const serialize = (verdict: Verdict): string => `${JSON.stringify(verdict, null, 2)}\n`;

/** Takes a held or quarantined patch back to the waiting ones. Originals that were saved beside it stay. */
export function requeue(inbox: string, { id, name, path, place }: Located): void {
  if (exists(join(inbox, name)))
    throw new ScriptorError("busy", `another ${name} is waiting in the inbox`, { hint: "Try again once it is done." });
  renameSync(path, join(inbox, name));
  syncFolder(inbox);
  removeRecord(join(inbox, place, id));
}

/** Deletes a patch and all that lies beside it. */
export function discardPatch(inbox: string, { id, path, place }: Located): void {
  rmSync(path, { recursive: true, force: true });
  removeRecord(join(inbox, place, id));
  if (place === "quarantine") rmSync(savedOriginalsOf(inbox, id), { recursive: true, force: true });
}

function savedOriginalsOf(inbox: string, id: string): string {
  return join(inbox, "quarantine", `${id}.original`);
}

function removeRecord(base: string): void {
  for (const ending of ["json", ...ATTACHMENTS]) removeFile(`${base}.${ending}`);
}

const DRAFT_LIFE_MS = 3_600_000;

/** Cuts `applied/` down to the newest `keep` patches, and clears away the drafts of senders that died. */
export function pruneInbox(inbox: string, keep: number): void {
  const modified = (path: string): number => bestEffort(() => lstatSync(path).mtimeMs) ?? 0;
  for (const folder of [inbox, join(inbox, ".claims")]) {
    const drafts = listFolder(folder)
      .filter((name) => /^\..*\.tmp$/.test(name))
      .map((name) => join(folder, name));
    for (const path of drafts) if (Date.now() - modified(path) > DRAFT_LIFE_MS) bestEffort(() => removeFile(path));
  }
  const patches = listPatches(inbox, "applied");
  if (patches.length <= keep) return;
  const dated = patches.map((patch) => ({ patch, time: modified(join(inbox, "applied", `${idOf(patch.name)}.json`)) }));
  dated.sort((a, b) => b.time - a.time || b.patch.id.localeCompare(a.patch.id, "en", { numeric: true }));
  for (const { patch } of dated.slice(keep)) discardPatch(inbox, patch);
}
