import { type Attempt, firstTry, nextTry, type Search } from "./batch.js";
import { hasChanges, type Outcome } from "./outcome.js";
import { record, refuse } from "./record.js";
import { format } from "./stages/format.js";
import { convertLineEnds } from "./stages/line-ends.js";
import { changesTheRules, place } from "./stages/place.js";
import { checkSyntax } from "./stages/syntax.js";
import { test } from "./testing/test.js";
import type { Job, Project, Rejected } from "./types.js";
import type { Verdict } from "./verdict.js";
import { withWorkspace } from "./workspace/workspace.js";

/**
 * Lands jobs together if they pass. If not, it halves the batch until the first culprit is known, and lands the
 * innocent ones before it. Jobs that are left without a verdict are for the next call. `rejected` are recent
 * failures, which these jobs may turn out to need.
 */
export async function runPipeline(project: Project, jobs: Job[], rejected: Rejected[] = []): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (let search: Search<Job> = firstTry(jobs); search.trying.length > 0; ) {
    const { result, tried, given } = await attempt(project, search.trying, rejected);
    verdicts.push(...given);
    search = nextTry(search, result, tried, (job) => !verdicts.some(({ id }) => id === job.id));
    const why = { reason: "conflict", message: "its files kept changing while it was being applied" } as const;
    if (search.givenUp) verdicts.push(await refuse(project, project.root, search.givenUp, why));
  }
  return verdicts;
}

/** Takes jobs through every stage together. The tree then holds all of them, or none. */
async function attempt(project: Project, jobs: Job[], rejected: Rejected[]): Promise<Attempt<Job>> {
  const prepared = await prepare(project, jobs, rejected);
  const first = prepared.some(hasChanges) ? prepared.findIndex(hasChanges) : prepared.length;
  // What stands behind a change holds only if that change is kept.
  const [early, batch] = [await record(project, prepared.slice(0, first)), prepared.slice(first)];
  const { result, given } = await withWorkspace(project, batch, async (workspace) => {
    const { passed, outcomes } = await test(project, batch, workspace, rejected);
    return passed && !project.isCheck ? workspace.keep(outcomes) : workspace.restore(outcomes);
  });
  return { result, tried: batch.map(({ job }) => job), given: [...early, ...given] };
}

/**
 * The stages that work in memory. Jobs that share no file go through together, and the others wait for the formatted
 * files. It stops after a patch that changes how the next one would be judged.
 */
export async function prepare(project: Project, jobs: Job[], rejected: Rejected[] = []): Promise<Outcome[]> {
  const done: Outcome[] = [];
  while (done.length < jobs.length && !changesTheRules(done.at(-1))) {
    const placed = await place(project, jobs.slice(done.length), done, rejected);
    const formatted = await format(project, placed);
    const converted = await convertLineEnds(project, formatted);
    done.push(...(await checkSyntax(project, converted)));
  }
  return done;
}
