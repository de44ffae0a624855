import {
  type Check,
  checkChange,
  fingerprints,
  recall,
  remember,
  runTests,
  type Side,
  type Suite,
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
  const edits = editsOf(changes);
  const trials: Trial[] = [];
  try {
    for (const suite of suites) {
      const { memory, ...check } = await checkChange({
        edits,
        trees,
        memory: recall(suite),
        withChange: sideOf(project, batch, suite, runs.withChange, "testing"),
        withoutChange: sideOf(project, batch, suite, runs.withoutChange, "baseline"),
      });
      remember(suite, memory);
      trials.push({ suite, ...check });
      if (!check.noNewFailures) break;
    }
  } catch (error) {
    if (error instanceof Disturbed) return undefined;
    throw error;
  }
  return trials;
}

function sideOf(
  project: Project,
  batch: Outcome[],
  suite: Suite,
  runOnTree: Runs["withChange"],
  stage: "testing" | "baseline",
): Side {
  const { timeout, retries } = project.settings.test;
  const jobs = batch.map(({ job }) => job);
  return async (options) => {
    const run = await runOnTree((isolation) =>
      runTests(suite, {
        ...options,
        timeout,
        retries,
        isolation,
        runners: project.runners,
        ...enterStage(project, jobs, stage),
      }),
    );
    if (!run) throw new Disturbed();
    return run;
  };
}
