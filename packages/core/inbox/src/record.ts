import { lstatSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  exists,
  ignoring,
  listFolder,
  makeFolder,
  removeFile,
  replaceFile,
  syncFolder,
  withFile,
  writeAndSync,
} from "@scriptor/disk";
import { releaseClaim } from "./claims.js";
import { ATTACHMENTS, type Attachment, idOf, type Located, listPatches, SHELVES, type Shelf } from "./layout.js";
import type { Verdict } from "./verdict.js";
import { identify } from "./waiting.js";

/** A verdict, and the waiting file that it is for. */
export interface Filing {
  name: string;
  /** The file as it was read. One that has changed since is a new patch, and stays where it is. */
  identity: string;
  bytes?: Uint8Array;
  verdict: Verdict;
  attachments?: Partial<Record<Attachment, Uint8Array>>;
}

export function shelfFor({ status }: Verdict): Shelf {
  return status === "held" ? "held" : status === "rejected" ? "quarantine" : "applied";
}

/** Stores verdicts and moves their patches beside them, durably. After a crash it may be called again with the same. */
export function fileVerdicts(inbox: string, filings: readonly Filing[]): void {
  const folders = new Set(filings.map(({ verdict }) => join(inbox, shelfFor(verdict))));
  for (const folder of folders) makeFolder(folder);
  for (const { name, identity, bytes, verdict, attachments = {} } of filings) {
    const folder = join(inbox, shelfFor(verdict));
    const base = join(folder, verdict.id);
    // A crash may have left another verdict of this patch half filed.
    for (const other of SHELVES.filter((shelf) => shelf !== shelfFor(verdict))) {
      if (exists(join(inbox, other, `${verdict.id}.json`))) removeRecord(join(inbox, other, verdict.id));
    }
    for (const [kind, data] of Object.entries(attachments))
      withFile(`${base}.${kind}`, "w", (fd) => writeAndSync(fd, data));
    replaceFile(`${base}.json`, serialize(verdict));
    if (identify(join(inbox, name)) === identity) renameSync(join(inbox, name), join(folder, name));
    else if (bytes) replaceFile(join(folder, name), bytes);
  }
  for (const folder of [...folders, inbox]) syncFolder(folder);
  for (const { verdict } of filings) releaseClaim(inbox, verdict.id);
}

/** Puts another verdict beside a quarantined patch, which stays where it is. */
export function replaceVerdict(inbox: string, verdict: Verdict): void {
  replaceFile(join(inbox, "quarantine", `${verdict.id}.json`), serialize(verdict));
}

const serialize = (verdict: Verdict): string => `${JSON.stringify(verdict, null, 2)}\n`;

/** Takes a held or quarantined patch back to the waiting ones. Originals that were saved beside it stay. */
export function requeue(inbox: string, { id, name, path, place }: Located): void {
  if (exists(join(inbox, name))) throw new Error(`another ${name} is waiting in the inbox; try again once it is done`);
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

export function savedOriginalsOf(inbox: string, id: string): string {
  return join(inbox, "quarantine", `${id}.original`);
}

function removeRecord(base: string): void {
  for (const ending of ["json", ...ATTACHMENTS]) removeFile(`${base}.${ending}`);
}

const DRAFT_LIFE_MS = 3_600_000;

/** Cuts `applied/` down to the newest `keep` patches, and clears away the drafts of senders that died. */
export function pruneInbox(inbox: string, keep: number): void {
  const modified = (path: string): number => ignoring([], () => lstatSync(path).mtimeMs) ?? 0;
  for (const folder of [inbox, join(inbox, ".claims")]) {
    const drafts = listFolder(folder)
      .filter((name) => /^\..*\.tmp$/.test(name))
      .map((name) => join(folder, name));
    for (const path of drafts) if (Date.now() - modified(path) > DRAFT_LIFE_MS) ignoring([], () => removeFile(path));
  }
  const patches = listPatches(inbox, "applied");
  if (patches.length <= keep) return;
  const dated = patches.map((patch) => ({ patch, time: modified(join(inbox, "applied", `${idOf(patch.name)}.json`)) }));
  dated.sort((a, b) => b.time - a.time || b.patch.id.localeCompare(a.patch.id, "en", { numeric: true }));
  for (const { patch } of dated.slice(keep)) discardPatch(inbox, patch);
}
