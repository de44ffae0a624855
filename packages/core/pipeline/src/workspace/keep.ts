import { LINK_MODE, type Manifest, measureChange, readJournal, readState, writeJournal } from "@scriptor/journal";
import { isSameState } from "@scriptor/patch-format";
import { hasChanges, type Outcome, warn } from "../outcome.js";
import { recordOf, UnfinishedError } from "../record.js";
import type { Project, VerdictRecord } from "../types.js";
import { forgetTraces } from "./leftovers.js";
import { commit, finish, type OpenJournal } from "./transaction.js";
import type { Ending } from "./workspace.js";
import type { Writer } from "./writer.js";

/** Writes the batch, if it is not in the tree yet, and commits. Undefined if someone has interfered. */
export async function keep(project: Project, writer: Writer, passed: Outcome[]): Promise<Ending | undefined> {
  const { root, settings, recorder } = project;
  const journal = (await writer.write()) && writer.journal();
  if (!journal) return undefined;
  // Nothing is awaited between this last look and the commit.
  const edited = writer.changes.filter(({ path, after }) => !isSameState(readState(root, path, after), after));
  if (edited.some((change) => measureChange(change, readState(root, change.path)).lacks)) return void writer.spoil();
  const notes = [
    ...edited.map(({ path }) => ({ path, note: "was edited while the tests ran; that edit was kept" })),
    ...writer.knowledge().copies.map(({ path, copy }) => ({
      path,
      note: `was reformatted during the tests; that version is saved as ${copy}`,
    })),
  ];
  let outcomes = passed.map((outcome) => {
    const own = notes.filter(({ path }) => outcome.changes.some((change) => change.path === path));
    return warn(outcome, ...own.map(({ path, note }) => `${path} ${note}`));
  });

  const toRecord = (outcome: Outcome): VerdictRecord => withModes(recordOf(outcome), outcome, journal.manifest);
  // With `git.commit`, these verdicts are the ones that a crash would leave.
  const stopped = "it may not be committed: Scriptor was stopped while committing";
  let records = outcomes.map((each) => toRecord(settings.git.commit && hasChanges(each) ? warn(each, stopped) : each));
  commitOrReopen(project, journal, records);
  try {
    if (settings.git.commit) {
      outcomes = await (await import("./git-commit.js")).commitEach(root, outcomes);
      records = outcomes.map(toRecord);
    }
    for (const { verdict } of outcomes) forgetTraces(verdict);
    return { result: "settled", given: finish(project, recorder.place, records) };
  } catch (error) {
    throw error instanceof UnfinishedError ? error : new UnfinishedError("record a change that was kept", error);
  }
}

function commitOrReopen(project: Project, journal: OpenJournal, records: VerdictRecord[]): void {
  try {
    commit(project, journal.place, records);
  } catch (error) {
    try {
      // A commit that failed only at its last sync has replaced the journal, and the restore needs it open.
      if (readJournal(project.key)?.state === "closed") writeJournal(project.key, journal);
    } catch (cause) {
      throw new UnfinishedError("commit the change", cause);
    }
    throw error;
  }
}

/** A private file that a patch removes must not come back readable by all when the patch is undone. */
function withModes(record: VerdictRecord, { changes }: Outcome, { entries }: Manifest): VerdictRecord {
  const removed = new Set(
    changes.filter(({ before, after }) => !after && before?.mode !== LINK_MODE).map(({ path }) => path),
  );
  const modes = entries.flatMap(({ path, had }) =>
    removed.has(path) && had && !(had.mode & 0o004) ? [[path, had.mode]] : [],
  );
  if (modes.length === 0) return record;
  const json = JSON.stringify({ version: 1, modes: Object.fromEntries(modes) });
  return { ...record, attachments: { ...record.attachments, modes: Buffer.from(json) } };
}
