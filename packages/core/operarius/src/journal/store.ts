import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { ignoring, makeFolder, removeFile, replaceFile, statePath, syncFolder } from "@scriptor/disk";
import type { Filing } from "@scriptor/inbox";
import type { FileChange } from "@scriptor/patch-format";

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

/** A patch in an open journal, with the verdict that it gets if its files cannot be put back. */
export interface Party extends Filing {
  paths: string[];
}

/** An open journal is rolled back after a crash. Replacing it with a closed one is the commit; that one is filed. */
export type Journal = { root: string; inbox: string | null } & (
  | { state: "open"; manifest: Manifest; parties: Party[] }
  | { state: "closed"; filings: Filing[] }
);

const VERSION = 1;

export const journalPath = (key: string): string => statePath("projects", `${key}.journal`);

/** The file is a line with the version, a checksum and the JSON's length; the JSON; then the bytes that it points to. */
export function writeJournal(key: string, journal: Journal): void {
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
  const json = Buffer.from(JSON.stringify(detach(journal)));
  const checksum = [json, ...blobs].reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
  makeFolder(statePath("projects"), 0o700);
  replaceFile(
    journalPath(key),
    [Buffer.from(`scriptor-journal ${VERSION} ${checksum} ${json.length}\n`), json, ...blobs],
    0o600,
  );
  syncFolder(statePath("projects"));
}

export function readJournal(key: string): Journal | undefined {
  const path = journalPath(key);
  const bytes = ignoring(["ENOENT"], () => readFileSync(path));
  if (!bytes) return undefined;
  const [line = "", version, checksum, length] =
    /^scriptor-journal (\d+) (\w+) (\d+)\n/.exec(bytes.toString("latin1", 0, 200)) ?? [];
  const body = bytes.subarray(line.length);
  if (Number(version) > VERSION)
    throw new Error(`the journal ${path} was written by a newer Scriptor; run that one to recover`);
  if (createHash("sha256").update(body).digest("hex") !== checksum) {
    throw new Error(
      `the journal ${path} is damaged, so an unfinished change cannot be restored; check the project's files, then move the journal away`,
    );
  }
  const blobs = body.subarray(Number(length));
  return JSON.parse(body.toString("utf8", 0, Number(length)), (_, value) =>
    value?.$bytes ? blobs.subarray(...value.$bytes) : value,
  );
}

export function removeJournal(key: string): void {
  removeFile(journalPath(key));
  syncFolder(statePath("projects"));
}
