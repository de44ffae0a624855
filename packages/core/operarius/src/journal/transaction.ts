import { dirname, join } from "node:path";
import { exists, makeFolder, replaceFile, statePath, syncFolder } from "@scriptor/disk";
import { type Filing, fileVerdicts, savedOriginalsOf, type Verdict } from "@scriptor/inbox";
import type { Rejection } from "../types.js";
import { hasFolder, restoreTree } from "./restore.js";
import { type Journal, type JournalEntry, type Party, removeJournal, writeJournal } from "./store.js";

export type OpenJournal = Extract<Journal, { state: "open" }>;
type Scope = Pick<Journal, "root" | "inbox">;

/** The one atomic step that makes verdicts stand. A crash after it only delays their filing. */
export function commit(key: string, { root, inbox }: Scope, filings: Filing[]): void {
  writeJournal(key, { state: "closed", root, inbox, filings: filings.map(({ bytes: _, ...filing }) => filing) });
}

export function finish(key: string, { inbox }: Scope, filings: Filing[]): void {
  if (inbox && filings.length > 0) fileVerdicts(inbox, filings);
  removeJournal(key);
}

/**
 * Restores the tree and ends the journal. A patch whose lines someone has edited cannot be taken out, nor tried
 * again: it is rejected here, for `cause` if there is one, with its originals saved. Returns those verdicts.
 */
export function rollBack(key: string, journal: OpenJournal, cause?: (party: Party) => Filing): Verdict[] {
  const overlaps = restoreTree(journal.root, journal.manifest);
  const filings = journal.parties.flatMap((party) => {
    const own = overlaps.filter(({ path }) => party.paths.includes(path));
    return own.length > 0 ? [rejectOverlapped(journal, cause?.(party) ?? party, own)] : [];
  });
  if (filings.length > 0) commit(key, journal, filings);
  finish(key, journal, filings);
  return filings.map(({ verdict }) => verdict);
}

function rejectOverlapped({ root, inbox }: Scope, filing: Filing, overlaps: JournalEntry[]): Filing {
  const { verdict } = filing;
  const folder = inbox ? savedOriginalsOf(inbox, verdict.id) : statePath("saved", verdict.id);
  const saved = overlaps.flatMap(({ path, before }) =>
    before ? [{ path, copy: saveOriginal(join(folder, path), before.content) }] : [],
  );
  const isGone = overlaps.some(({ path }) => !hasFolder(root, path));
  const names = overlaps.map(({ path }) => path).join(", ");
  const rejection: Rejection = isGone
    ? { reason: "io-error", message: `the folder of ${names} vanished` }
    : {
        reason: verdict.reason ?? "conflict",
        message: `someone edited the patch's own lines in ${names}, so those bytes were left as they are`,
      };
  const where = saved.map(({ path, copy }) => `the original ${path} is saved as ${copy}`);
  const message = [verdict.reason && verdict.message, rejection.message, ...where].filter(Boolean).join("; ");
  return {
    ...filing,
    verdict: {
      ...verdict,
      status: "rejected",
      reason: rejection.reason,
      message,
      saved,
      finished: new Date().toISOString(),
    },
  };
}

/** An original from an earlier try of the same patch is never written over. */
function saveOriginal(wanted: string, content: Uint8Array): string {
  let path = wanted;
  for (let count = 2; exists(path); count++) path = `${wanted}.${count}`;
  makeFolder(dirname(path), 0o700);
  replaceFile(path, content);
  syncFolder(dirname(path));
  return path;
}
