import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { exists, ignoring, makeFolder, removeFile, replaceFile, statePath, syncFolder } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import type { FileChange } from "@scriptor/patch-format";
import type { GitState } from "./git-state.js";

export interface Permissions {
  mode: number;
  uid: number;
  gid: number;
}

export interface JournalEntry extends FileChange {
  /** The original's, and those that the new file is to get. */
  had?: Permissions;
  gets?: Permissions;
  /** Where its new bytes wait for their rename, relative to the root. */
  temporary: string;
  /** A rename would cut its hard links or change its owner, so it is overwritten instead. */
  inPlace: boolean;
}

/** All that it takes to undo a write. */
export interface Manifest {
  entries: JournalEntry[];
  /** Folders that the write makes, outermost first. */
  made: string[];
  /** Folders that it may leave empty and so remove, outermost first. */
  emptied: (Permissions & { path: string })[];
}

/**
 * An open journal is rolled back after a crash. Replacing it with a closed one is the commit. Each carries its owner's
 * `records`, and the `place` where those are to be stored.
 */
export type Journal<Note> = { root: string; place: string | null; records: Note[] } & (
  | { state: "open"; manifest: Manifest; git?: GitState }
  | { state: "closed" }
);

const VERSION = 1;

/** What version 1 calls the records. It calls their place `inbox`. */
const RECORDS = { open: "parties", closed: "filings" };

const journalPath = (key: string): string => statePath("projects", `${key}.journal`);

/** The file is a line with the version, a checksum and the JSON's length; the JSON; then the bytes that it points to. */
export function writeJournal<Note>(key: string, { place, records, ...rest }: Journal<Note>): void {
  const blobs: Uint8Array[] = [];
  let offset = 0;
  // Not a replacer, which would see each Buffer only after toJSON had made an array of it.
  const detach = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(detach);
    if (typeof value !== "object" || value === null) return value;
    if (!(value instanceof Uint8Array))
      return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, detach(each)]));
    blobs.push(value);
    offset += value.length;
    return { $bytes: [offset - value.length, offset] };
  };
  const json = Buffer.from(JSON.stringify(detach({ ...rest, inbox: place, [RECORDS[rest.state]]: records })));
  const checksum = [json, ...blobs].reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
  makeFolder(statePath("projects"), 0o700);
  replaceFile(
    journalPath(key),
    [Buffer.from(`scriptor-journal ${VERSION} ${checksum} ${json.length}\n`), json, ...blobs],
    0o600,
  );
  syncFolder(statePath("projects"));
}

export function readJournal<Note>(key: string): Journal<Note> | undefined {
  const path = journalPath(key);
  const bytes = exists(path) ? ignoring(["ENOENT"], () => readFileSync(path)) : undefined;
  if (!bytes) return undefined;
  const [line = "", version, checksum, length] =
    /^scriptor-journal (\d+) (\w+) (\d+)\n/.exec(bytes.toString("latin1", 0, 200)) ?? [];
  const body = bytes.subarray(line.length);
  if (Number(version) > VERSION) {
    const hint = "Run that one to recover.";
    throw new ScriptorError("newer-format", `the journal ${path} was written by a newer Scriptor`, { hint });
  }
  if (createHash("sha256").update(body).digest("hex") !== checksum) {
    const message = `the journal ${path} is damaged, so an unfinished change cannot be restored`;
    throw new ScriptorError("damaged-journal", message, {
      hint: "Check the project's files, then move the journal away.",
    });
  }
  const blobs = body.subarray(Number(length));
  const { inbox, parties, filings, ...rest } = JSON.parse(body.toString("utf8", 0, Number(length)), (_, value) =>
    value?.$bytes ? blobs.subarray(...value.$bytes) : value,
  );
  return { ...rest, place: inbox, records: parties ?? filings };
}

/** Clears away a journal that a crash left half written. Nothing was changed on its word. */
export function removeUnfinishedJournal(key: string): void {
  const path = statePath("projects", `.${key}.journal.tmp`);
  if (exists(path)) removeFile(path);
}

export function removeJournal(key: string): void {
  removeFile(journalPath(key));
  syncFolder(statePath("projects"));
}
