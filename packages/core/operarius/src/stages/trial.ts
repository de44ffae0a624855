import type { PlannedChange } from "@scriptor/perfector";
import { compareRuns, type Isolation, runTests, type Suite, suiteFinder, type TestRun } from "@scriptor/probator";
import { enterStage } from "../activity.js";
import { buildManifest } from "../journal/manifest.js";
import { writeTree } from "../journal/write.js";
import { type Job, type Project, RejectionError } from "../types.js";
import { type Draft, isWritten } from "./draft.js";

/** One suite's run with the patches, and without them if that was needed. */
export interface Trial {
  suite: Suite;
  run: TestRun;
  baseline?: TestRun;
  /** The run failed or was doubtful, but only as it was before. */
  excused?: boolean;
}

/** Runs of the untouched tree, kept while patches keep coming. `uses` counts the rejections that leaned on one. */
export type Baselines = Map<string, { run: TestRun; uses: number }>;

/** People edit meanwhile, so an old baseline goes out of date. */
const MAX_USES = 8;
const TEST_PATH = /(^|[/_.-])(tests?|specs?|__tests__|conftest)([/_.-]|$)/i;

export const keyOfSuite = ({ folder, command }: Suite): string => `${folder}\0${command}`;
export const hasPassed = ({ run, excused }: Trial): boolean =>
  excused === true || (!run.doubtful && (run.status === "passed" || run.status === "none"));

/** Each job's suites, as the tree has them before any of it is written. */
export function findSuitesFor({ root, settings }: Project, drafts: readonly Draft[]): Map<Job, Suite[]> {
  const tested = drafts.filter((draft) => isWritten(draft) && draft.job.terms.test !== false);
  const find = tested.length > 0 ? suiteFinder(root, settings.test) : () => [];
  return new Map(tested.map(({ job, changes }) => [job, find(changes.map(({ path }) => path))]));
}

/** Runs suites on the tree as it is; or, in a sandbox, on a copy with `changes`. Undefined if the tree no longer fits those. */
export async function runSuites(
  project: Project,
  jobs: Job[],
  suites: Suite[],
  changes: PlannedChange[] | "baseline",
): Promise<Trial[] | undefined> {
  if (suites.length === 0) return [];
  const { timeout, retries, isolation: mode } = project.settings.test;
  const options = { timeout, retries, ...enterStage(project, jobs, changes === "baseline" ? "baseline" : "testing") };
  const runAll = async (isolation?: Isolation): Promise<Trial[]> => {
    const trials: Trial[] = [];
    for (const suite of suites) trials.push({ suite, run: await runTests(suite, { ...options, isolation }) });
    return trials;
  };
  if (mode === "in-place") return runAll();

  const { checkSandbox, makeCopy, sandboxFor } = await import("@scriptor/scratch");
  const fault = await checkSandbox();
  if (fault) throw new RejectionError("tool-missing", `the sandbox cannot be used: ${fault}`);
  const written = changes === "baseline" ? [] : changes;
  const copy = makeCopy(project.root, { share: "mount", changing: written.map(({ path }) => path) });
  try {
    return writeTree(copy.path, buildManifest(copy.path, written)) ? await runAll(sandboxFor(copy)) : undefined;
  } finally {
    copy.remove();
  }
}

/** Finds out, on the restored tree, whether failed suites were failing before. Only a fresh run can excuse one. */
export async function compareWithBaseline(
  project: Project,
  drafts: readonly Draft[],
  trials: Trial[],
  baselines: Baselines,
): Promise<void> {
  // One patch's edit of the tests must not cover for another's loss of them.
  const editsTests = drafts.filter(isWritten).every(({ changes }) => changes.some(({ path }) => TEST_PATH.test(path)));
  for (const trial of trials.filter((each) => !hasPassed(each) && each.run.status !== "timeout")) {
    const excuses = (run: TestRun): boolean => compareRuns(run, trial.run, editsTests).noNewFailures;
    let known = baselines.get(keyOfSuite(trial.suite));
    if (!known || known.uses >= MAX_USES || trial.run.status === "tool-missing" || excuses(known.run)) {
      const [fresh] =
        (await runSuites(
          project,
          drafts.map(({ job }) => job),
          [trial.suite],
          "baseline",
        )) ?? [];
      known = { run: (fresh as Trial).run, uses: 0 };
      baselines.set(keyOfSuite(trial.suite), known);
    }
    trial.baseline = known.run;
    // A command that goes missing with the patch is the patch's fault, not the machine's.
    if (trial.run.status === "tool-missing" && known.run.status !== "tool-missing")
      trial.run = { ...trial.run, status: "failed" };
    trial.excused = excuses(known.run);
    if (!trial.excused && drafts.filter(isWritten).length === 1) known.uses++;
  }
}
