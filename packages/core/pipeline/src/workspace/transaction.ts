import { exists } from "@scriptor/disk";
import {
  type Journal,
  type Remnant,
  removeJournal,
  restoreTree,
  type Whereabouts,
  writeJournal,
} from "@scriptor/journal";
import type { FileChange } from "@scriptor/patch-format";
import { now, publish } from "../record.js";
import type { LockedTree, VerdictRecord } from "../types.js";
import type { Verdict } from "../verdict.js";
import { saverFor } from "./copies.js";
import { type Expected, findDisturbance, isCalm } from "./disturbance.js";
import { noteTraces, withLeftovers } from "./leftovers.js";
import { findObstacle, rejectFor } from "./obstacle.js";

/** A patch in an open journal. Its verdict is completed if its files cannot be put back. */
export interface PendingRecord extends VerdictRecord {
  paths: string[];
}

export type OpenJournal = Extract<Journal<PendingRecord>, { state: "open" }>;
export type Copy = { path: string; copy: string };

/** What the process that wrote a journal knows beyond it. After a crash there is none of this. */
export interface Knowledge {
  root: Whereabouts;
  expected: Expected;
  /** The verdicts to give if nobody has disturbed the tree. */
  proposed: VerdictRecord[];
  /** Each patch's own changes, by its id. */
  changes: Map<string, readonly FileChange[]>;
  copies: Copy[];
  /** What the tests found says nothing about this tree. */
  isSpoiled: boolean;
}

/** The one atomic step that makes verdicts stand. A crash after it only delays their recording. */
export function commit({ key, root }: LockedTree, place: string | null, records: VerdictRecord[]): void {
  writeJournal(key, { state: "closed", root, place, records: records.map(({ bytes: _, ...record }) => record) });
}

export function finish(tree: LockedTree, place: string | null, records: VerdictRecord[]): Verdict[] {
  const verdicts = publish(tree, place, records);
  removeJournal(tree.key);
  return verdicts;
}

/** Takes a journal's changes out of the tree, but for the files in `spare`. The copies that it saves are added to `copies`. */
export function takeOut(
  tree: LockedTree,
  journal: OpenJournal,
  copies: Copy[],
  spare?: Set<string>,
): Promise<Remnant[]> {
  const saveCopy = (path: string, content: Uint8Array): void => {
    const id = journal.records.find(({ paths }) => paths.includes(path))?.verdict.id ?? "";
    const copy = saverFor(tree.recorder, journal.place, id)(path, content);
    if (!copies.some((each) => each.copy === copy)) copies.push({ path, copy });
  };
  return restoreTree(journal.root, journal.manifest, { spare, saveCopy });
}

/**
 * Restores the tree and ends the journal. A patch that someone has interfered with is rejected here. The others get
 * the verdicts that were proposed, if all `isCalm`, and are otherwise left to be tried again.
 */
export async function rollBack(
  tree: LockedTree,
  journal: OpenJournal,
  known: Partial<Knowledge> = {},
): Promise<{ isCalm: boolean; verdicts: Verdict[] }> {
  const { root, place, manifest, git: since } = journal;
  const { root: where = { isHere: exists(root) }, expected = "unknown", proposed = [], copies = [] } = known;
  const disturbance = await findDisturbance(root, manifest.entries, { root: where, expected, since });
  const remnants = where.isHere ? await takeOut(tree, journal, copies, disturbance.foreign) : [];
  const calm = isCalm(disturbance) && remnants.length === 0 && !known.isSpoiled;
  const isGitSame = JSON.stringify(since) === JSON.stringify(disturbance.git);

  const records = new Map(calm ? proposed.map((record) => [record.verdict.id, record]) : []);
  for (const { paths, ...pending } of journal.records) {
    const { id } = pending.verdict;
    const own = new Set(paths);
    const changes = known.changes?.get(id) ?? manifest.entries.filter(({ path }) => own.has(path));
    const traces = since && where.isHere && !isGitSame ? await noteTraces(pending.verdict, changes, since) : [];
    const obstacle = findObstacle(root, manifest.entries.length > 0 ? paths : [], disturbance, remnants);
    const cause = proposed.find(({ verdict }) => verdict.id === id && verdict.status === "rejected");
    const save = saverFor(tree.recorder, place, id);
    if (obstacle) records.set(id, rejectFor(obstacle, cause ?? pending, changes, save, place !== null));

    const [record, saved] = [records.get(id), copies.filter(({ path }) => own.has(path))];
    const notes = saved.map(
      ({ path, copy }) => `${path} was reformatted during the tests; that version is saved as ${copy}`,
    );
    if (record && saved.length > 0) records.set(id, withCopies(record, saved, notes));
    if (record) continue;
    if (traces.length > 0) notes.push(`the change is in ${traces.join(" and ")}, though it has no verdict yet`);
    for (const note of notes) tree.onEvent?.({ type: "warning", message: `${id}: ${note}` });
  }
  const final: VerdictRecord[] = [];
  for (const record of records.values())
    final.push(
      await withLeftovers(tree.recorder, place, { ...record, verdict: { ...record.verdict, finished: now() } }),
    );
  if (final.length > 0 && place !== null) commit({ ...tree, root }, place, final);
  return { isCalm: calm, verdicts: finish(tree, place, final) };
}

function withCopies(record: VerdictRecord, copies: Copy[], notes: string[]): VerdictRecord {
  const { saved = [], warnings } = record.verdict;
  return { ...record, verdict: { ...record.verdict, saved: [...saved, ...copies], warnings: [...warnings, ...notes] } };
}
