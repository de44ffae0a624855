import {
  type Change,
  type Check,
  type Clue,
  checkChange,
  checkClue,
  fingerprints,
  recall,
  remember,
  runTests,
  type Side,
  type Suite,
  type TestRun,
} from "@scriptor/probator";
import { enterStage } from "../activity.js";
import { combine, type Outcome } from "../outcome.js";
import type { Project } from "../types.js";
import type { Runs } from "../workspace/runs.js";
import { editsOf } from "./suites.js";

/** What one suite says of a batch. */
export interface Trial extends Check {
  suite: Suite;
}

/** Ends a trial whose tree someone else has changed. */
class Disturbed {}

/** Tries a batch on each suite, up to the first that it fails. Undefined if someone has interfered. */
export async function runTrials(
  project: Project,
  batch: Outcome[],
  suites: Suite[],
  runs: Runs,
): Promise<Trial[] | undefined> {
  const changes = combine(batch);
  const trees = await fingerprints(
    project.root,
    new Map(changes.map(({ path, after }) => [path, after?.content ?? null])),
  );
  const allFailures = batch.some(({ job }) => job.terms.allFailures);
  const since = Math.max(...batch.map(({ job }) => Date.parse(job.submitted)));
  const about = { edits: editsOf(changes), trees, since, allFailures, select: project.settings.test.select };
  return unlessDisturbed(async () => {
    const trials: Trial[] = [];
    for (const suite of suites) {
      const known = recall(suite);
      const sides = sidesOf(project, batch, suite, runs, known.runs[0]?.run);
      const { memory, ...check } = await checkChange({ ...about, ...sides, suite, memory: known });
      remember(suite, memory);
      const isStopped = !check.noNewFailures && !allFailures && suite !== suites.at(-1);
      trials.push({ suite, ...check, run: isStopped ? { ...check.run, isStopped } : check.run });
      if (isStopped) break;
    }
    return trials;
  });
}

/** Tries a batch on the tests that a larger one broke, and no others. Undefined if that showed nothing. */
export async function runClue(
  project: Project,
  batch: Outcome[],
  { suite, clue }: { suite: Suite; clue: Clue },
  runs: Runs,
): Promise<Trial | undefined> {
  const check = await unlessDisturbed(() => checkClue(sidesOf(project, batch, suite, runs), clue));
  return check && { suite, ...check, run: { ...check.run, isStopped: true } };
}

function unlessDisturbed<T>(work: () => Promise<T>): Promise<T | undefined> {
  return work().catch((error) => {
    if (error instanceof Disturbed) return undefined;
    throw error;
  });
}

function sidesOf(
  project: Project,
  batch: Outcome[],
  suite: Suite,
  runs: Runs,
  like?: TestRun,
): Pick<Change, "withChange" | "withoutChange"> {
  const { timeout, retries } = project.settings.test;
  const options = { timeout, retries, like, runners: project.runners };
  const jobs = batch.map(({ job }) => job);
  const side =
    (runOnTree: Runs["withChange"], stage: "testing" | "baseline"): Side =>
    async (steering) => {
      const run = await runOnTree((isolation) =>
        runTests(suite, { ...steering, ...options, isolation, ...enterStage(project, jobs, stage) }),
      );
      if (!run) throw new Disturbed();
      return run;
    };
  return { withChange: side(runs.withChange, "testing"), withoutChange: side(runs.withoutChange, "baseline") };
}
