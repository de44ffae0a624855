import {
  buildManifest,
  followFolder,
  type GitState,
  isAsPlanned,
  readGitState,
  readState,
  writeJournal,
  writeTree,
} from "@scriptor/journal";
import type { PlannedChange } from "@scriptor/perfector";
import { announce } from "../activity.js";
import { combine, hasChanges, type Outcome } from "../outcome.js";
import { recordOf } from "../record.js";
import type { Project } from "../types.js";
import { type Disturbance, findDisturbance, isCalm } from "./disturbance.js";
import { type Copy, type Knowledge, type OpenJournal, takeOut } from "./transaction.js";

/** Puts a batch into the tree and takes it out again, under a journal that stays open until its verdicts. */
export interface Writer {
  changes: PlannedChange[];
  /** Notes git's state and opens the journal, so that from here on it is seen what people do. */
  watch(): Promise<GitState | undefined>;
  /** Each is false if someone has interfered, which also spoils the attempt. */
  write(): Promise<boolean>;
  takeOut(): Promise<boolean>;
  /** Looks at the tree and at git. Undefined if someone has interfered. */
  inspect(): Promise<Disturbance | undefined>;
  /** Notes that this attempt can decide nothing. Gives false. */
  spoil(): false;
  /** Hands over the journal, if there is one, to whoever ends it. */
  release(): OpenJournal | undefined;
  journal(): OpenJournal | undefined;
  knowledge(): Omit<Knowledge, "changes" | "proposed">;
  close(): void;
}

export function openWriter(project: Project, batch: Outcome[]): Writer {
  const { key, root, recorder } = project;
  const [changes, jobs] = [combine(batch), batch.map(({ job }) => job)];
  const modes = new Map(jobs.flatMap(({ terms }) => Object.entries(terms.modes ?? {})));
  const [folder, copies] = [followFolder(root), [] as Copy[]];
  let journal: OpenJournal | undefined;
  let git: GitState | undefined;
  let [isIn, isSpoiled, isWatched] = [false, false, false];

  const spoil = (): false => {
    isSpoiled = true;
    return false;
  };
  const open = (written: PlannedChange[]): OpenJournal => {
    const records = batch.filter(hasChanges).map((outcome) => {
      const { bytes: _, ...record } = recordOf({ ...outcome, changes: [], formatting: [] });
      return { ...record, paths: outcome.changes.map(({ path }) => path) };
    });
    return { state: "open", root, place: recorder.place, records, git, manifest: buildManifest(root, written, modes) };
  };
  const knowledge: Writer["knowledge"] = () => ({
    root: folder.locate(),
    expected: isIn ? "in" : "out",
    copies,
    isSpoiled,
  });
  return {
    changes,
    spoil,
    knowledge,
    close: folder.close,
    journal: () => journal,
    async watch(): Promise<GitState | undefined> {
      if (!isWatched)
        git = await readGitState(
          root,
          changes.map(({ path }) => path),
        );
      // A journal of no files needs no recovery, so it is not stored.
      journal ??= open([]);
      isWatched = true;
      return git;
    },
    async write(): Promise<boolean> {
      if (isIn || isSpoiled) return !isSpoiled;
      if (!isAsPlanned(root, changes)) return spoil();
      announce(project, jobs, "writing");
      journal = open(changes);
      writeJournal(key, journal);
      isIn = await writeTree(root, journal.manifest, project.signal);
      if (isIn) return true;
      // Nothing but temporary files was written, so the edit is not to be merged with.
      const entries = journal.manifest.entries.map((entry) => ({
        ...entry,
        before: readState(root, entry.path),
        after: null,
      }));
      journal = { ...journal, manifest: { ...journal.manifest, entries } };
      return spoil();
    },
    async takeOut(): Promise<boolean> {
      if (isSpoiled || !journal) return !isSpoiled;
      if (isIn) announce(project, jobs, "restoring");
      isIn = false;
      return (await takeOut(project, journal, copies)).length === 0 || spoil();
    },
    async inspect(): Promise<Disturbance | undefined> {
      const disturbance = await findDisturbance(root, changes, { ...knowledge(), since: git });
      return isCalm(disturbance) || spoil() ? disturbance : undefined;
    },
    release(): OpenJournal | undefined {
      if (isIn) announce(project, jobs, "restoring");
      const released = journal;
      journal = undefined;
      return released;
    },
  };
}
