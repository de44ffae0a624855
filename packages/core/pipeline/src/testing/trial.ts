import { compareRuns, type Isolation, runTests, type Suite, suiteFinder, type TestRun } from "@scriptor/probator";
import { enterStage } from "../activity.js";
import { hasChanges, type Outcome } from "../outcome.js";
import type { Job, Project } from "../types.js";
import type { Runs } from "../workspace/runs.js";

/** One suite's run with the patches, and without them if that was needed. */
export interface Trial {
  suite: Suite;
  run: TestRun;
  baseline?: TestRun;
  /** The run failed or was doubtful, but only as it was before. */
  excused?: boolean;
}

const TEST_PATH = /(^|[/_.-])(tests?|specs?|__tests__|conftest)([/_.-]|$)/i;

export const hasPassed = ({ run, excused }: Trial): boolean =>
  excused === true || (!run.doubtful && (run.status === "passed" || run.status === "none"));

/** Each job's suites, as the tree has them before any of it is written. */
export function findSuitesFor({ root, settings }: Project, outcomes: readonly Outcome[]): Map<Job, Suite[]> {
  const tested = outcomes.filter((outcome) => hasChanges(outcome) && outcome.job.terms.test !== false);
  const find = tested.length > 0 ? suiteFinder(root, settings.test) : () => [];
  return new Map(tested.map(({ job, changes }) => [job, find(changes.map(({ path }) => path))]));
}

/** What the workspace calls to run these suites. */
export function runSuites(
  project: Project,
  batch: Outcome[],
  suites: Suite[],
  stage: "testing" | "baseline",
): (isolation?: Isolation) => Promise<Trial[]> {
  return async (isolation) => {
    const { timeout, retries } = project.settings.test;
    const options = {
      timeout,
      retries,
      isolation,
      ...enterStage(
        project,
        batch.map(({ job }) => job),
        stage,
      ),
    };
    const trials: Trial[] = [];
    for (const suite of suites) trials.push({ suite, run: await runTests(suite, options) });
    return trials;
  };
}

/** Finds out whether failed suites were failing before. */
export async function compareWithBaseline(
  project: Project,
  batch: Outcome[],
  trials: Trial[],
  runs: Runs,
): Promise<void> {
  // One patch's edit of the tests must not cover for another's loss of them.
  const editsTests = batch.filter(hasChanges).every(({ changes }) => changes.some(({ path }) => TEST_PATH.test(path)));
  for (const trial of trials.filter((each) => !hasPassed(each) && each.run.status !== "timeout")) {
    const [before] = (await runs.withoutChange(runSuites(project, batch, [trial.suite], "baseline"))) ?? [];
    if (!before) return;
    trial.baseline = before.run;
    // A command that goes missing with the patch is the patch's fault, not the machine's.
    if (trial.run.status === "tool-missing" && before.run.status !== "tool-missing")
      trial.run = { ...trial.run, status: "failed" };
    trial.excused = compareRuns(before.run, trial.run, editsTests).noNewFailures;
  }
}
