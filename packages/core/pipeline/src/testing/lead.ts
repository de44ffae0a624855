import { type Clue, rankSuspects, type Suite } from "@scriptor/probator";
import type { Suspicion } from "../culprit.js";
import { combine, hasChanges, type Outcome } from "../outcome.js";
import type { Job, Project, Rejected } from "../types.js";
import type { Runs } from "../workspace/runs.js";
import { condemn, noteEarlier } from "./judge.js";
import { editsOf, findSuitesFor } from "./suites.js";
import { runClue, type Trial } from "./trial.js";

/** What a batch's failure tells of its culprit: the tests that it breaks, and which patches they point to. */
export interface Lead extends Suspicion<Job> {
  suite: Suite;
  clue: Clue;
}

export function leadFrom({ suite, clue }: Trial, batch: Outcome[]): Lead | undefined {
  if (!clue) return undefined;
  const changing = batch.filter(hasChanges);
  const paths = changing.map(({ changes }) => changes.flatMap(({ path, from }) => (from ? [path, from] : path)));
  const { likely, cleared } = rankSuspects({ suite, edits: editsOf(combine(batch)) }, clue, paths);
  const items = changing.map(({ job }) => job);
  const passed = new Set(clue.before.cases?.map(({ id }) => id));
  const isOld = clue.tests.every(({ id, name }) => name === undefined || passed.has(id));
  const sharesFile = (i: number): boolean => {
    const own = new Set(paths[i]);
    return paths.slice(0, i).some((earlier) => earlier.some((path) => own.has(path)));
  };
  const hasOnlyClearedBefore = (i: number): boolean => items.slice(0, i).every((_, j) => cleared.includes(j));
  return {
    suite,
    clue,
    items,
    likely,
    isIndependent: (i) => !sharesFile(i) && hasOnlyClearedBefore(i),
    // A test that comes with the batch may well need one of its earlier patches.
    canStandAlone: (i) => !sharesFile(i) && isOld,
  };
}

/**
 * The stage that runs only a lead's tests. `fails` is undefined if they showed nothing. A patch that fails them by
 * itself is condemned.
 */
export async function testLead(
  project: Project,
  batch: Outcome[],
  runs: Runs,
  lead: Lead,
  rejected: Rejected[],
): Promise<{ fails?: boolean; outcomes: Outcome[] }> {
  const { folder, command } = lead.suite;
  const suites = [...findSuitesFor(project, batch).values()].flat();
  const trial = await runClue(project, batch, lead, runs);
  if (!trial || trial.noNewFailures) return { fails: trial && false, outcomes: [] };
  const isOwnSuite = suites.some((suite) => suite.folder === folder && suite.command === command);
  const isAlone = isOwnSuite && batch.filter(hasChanges).length === 1;
  return {
    fails: true,
    outcomes: isAlone ? [noteEarlier(condemn(project, batch[0] as Outcome, [trial]), rejected)] : [],
  };
}
