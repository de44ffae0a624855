import { messageOf } from "@scriptor/errors";
import { type Filing, fileVerdicts } from "@scriptor/inbox";
import { isSameState } from "@scriptor/patch-format";
import { mergeContents, type PlannedChange } from "@scriptor/perfector";
import { announce } from "../activity.js";
import { buildManifest } from "../journal/manifest.js";
import { readJournal, writeJournal } from "../journal/store.js";
import { commit, finish, type OpenJournal, rollBack } from "../journal/transaction.js";
import { isAsPlanned, writeTree } from "../journal/write.js";
import { LINK_MODE, readState } from "../tree.js";
import type { Project } from "../types.js";
import { combine, type Draft, deliverVerdicts, filingOf, isWritten } from "./draft.js";

/** The working tree under one batch: the only way in which the pipeline changes it. */
export interface Workspace {
  changes: PlannedChange[];
  /** Journals and writes the batch, unless it is written. False if a file has changed since planning. */
  write(): boolean;
  /** Takes the batch out, if it is written. False if someone's edit kept a patch in; that one is then rejected, as `cause` if given. */
  restore(cause?: Draft): boolean;
  /** Whether the written files still hold the batch. */
  holds(): boolean;
  /** Commits. `amend` may add to the verdicts once the change stands. */
  keep(drafts: Draft[], amend?: (drafts: Draft[]) => Promise<Draft[]>): Promise<void>;
}

/** The tree or the record may be half done. The journal is still there, and the next holder of the lock finishes it. */
export class UnfinishedError extends Error {}

export function openWorkspace(project: Project, drafts: Draft[]): Workspace {
  const { key, root, inbox } = project;
  const changes = combine(drafts);
  const jobs = drafts.map(({ job }) => job);
  const modes = new Map(jobs.flatMap(({ terms }) => Object.entries(terms.modes ?? {})));
  let journal: OpenJournal | undefined;
  const unfinished = (what: string, cause: unknown): Error =>
    new UnfinishedError(`could not ${what}: ${messageOf(cause)}; Scriptor finishes that when it next runs`, { cause });
  const reopen = (open: OpenJournal): void => {
    try {
      writeJournal(key, open);
    } catch (error) {
      journal = undefined;
      throw unfinished("commit the change", error);
    }
  };
  return {
    changes,
    write(): boolean {
      if (journal) return true;
      if (!isAsPlanned(root, changes)) return false;
      announce(project, jobs, "writing");
      const parties = drafts.filter(isWritten).map((draft) => {
        const { bytes: _, ...filing } = filingOf({ ...draft, changes: [], formatting: [] });
        return { ...filing, paths: draft.changes.map(({ path }) => path) };
      });
      journal = { state: "open", root, inbox, parties, manifest: buildManifest(root, changes, modes) };
      writeJournal(key, journal);
      if (writeTree(root, journal.manifest)) return true;
      // Nothing but temporary files was written, so the edit is not to be merged with.
      journal.manifest.entries = journal.manifest.entries.map((entry) => ({
        ...entry,
        before: readState(root, entry.path),
        after: null,
      }));
      return false;
    },
    restore(cause?: Draft): boolean {
      const open = journal;
      if (!open) return true;
      journal = undefined;
      announce(project, jobs, "restoring");
      try {
        const verdicts = rollBack(key, open, cause && (() => filingOf(cause)));
        deliverVerdicts(project, drafts, verdicts);
        return verdicts.length === 0;
      } catch (error) {
        throw unfinished(`restore ${root}`, error);
      }
    },
    holds: () => changes.every((change) => stillHolds(root, change, drafts)),
    async keep(kept: Draft[], amend?: (drafts: Draft[]) => Promise<Draft[]>): Promise<void> {
      const open = journal as OpenJournal;
      const had = new Map(open.manifest.entries.map((entry) => [entry.path, entry.had?.mode]));
      const file = (draft: Draft): Filing => withModes(filingOf(draft), draft, had);
      let filings = kept.map(file);
      try {
        commit(key, open, filings);
      } catch (error) {
        // A commit that failed only at its last sync has replaced the journal, and the restore needs it open.
        if (readJournal(key)?.state === "closed") reopen(open);
        throw error;
      }
      journal = undefined;
      try {
        if (amend) filings = (await amend(kept)).map(file);
        finish(key, open, filings);
      } catch (error) {
        throw unfinished("record the verdict of a change that was kept", error);
      }
      deliverVerdicts(
        project,
        kept,
        filings.map(({ verdict }) => verdict),
      );
    },
  };
}

/** A private file that a patch removes must not come back readable by all when the patch is undone. */
function withModes(filing: Filing, { changes }: Draft, had: ReadonlyMap<string, number | undefined>): Filing {
  const modes = changes.flatMap(({ path, before, after }) => {
    const mode = had.get(path);
    return after || before?.mode === LINK_MODE || mode === undefined || mode & 0o004 ? [] : [[path, mode]];
  });
  if (modes.length === 0) return filing;
  const record = Buffer.from(JSON.stringify({ version: 1, modes: Object.fromEntries(modes) }));
  return { ...filing, attachments: { ...filing.attachments, modes: record } };
}

/** An editor that saves a stale buffer takes the patch out again, and then the tests say nothing about it. */
function stillHolds(root: string, { path, before, after }: PlannedChange, drafts: Draft[]): boolean {
  const current = readState(root, path);
  if (isSameState(current, after)) return true;
  if (!current || isSameState(current, before)) return false;
  const merged = before && after && mergeContents(before.content, current.content, after.content);
  if (merged && Buffer.compare(merged, current.content) !== 0) return false;
  for (const draft of drafts.filter((each) => each.changes.some((change) => change.path === path))) {
    draft.verdict.warnings.push(`${path} was edited while the tests ran; that edit was kept`);
  }
  return true;
}

/** Gives verdicts that change nothing in the tree. */
export function conclude(project: Pick<Project, "inbox" | "onEvent">, drafts: Draft[]): void {
  const filings = drafts.map(filingOf);
  try {
    if (project.inbox && filings.length > 0) fileVerdicts(project.inbox, filings);
  } catch (cause) {
    throw new UnfinishedError(`could not record a verdict: ${messageOf(cause)}; the patch stays queued`, { cause });
  }
  deliverVerdicts(
    project,
    drafts,
    filings.map(({ verdict }) => verdict),
  );
}
