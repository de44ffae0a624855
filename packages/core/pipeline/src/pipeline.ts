import { type Attempt, closeIn, firstTry, nextTry, type Search } from "./batch.js";
import { type Finding, findCulprit } from "./culprit.js";
import { hasChanges, type Outcome } from "./outcome.js";
import { record, refuse } from "./record.js";
import { format } from "./stages/format.js";
import { convertLineEnds } from "./stages/line-ends.js";
import { changesTheRules, place } from "./stages/place.js";
import { demandProof } from "./stages/prove.js";
import { checkSyntax } from "./stages/syntax.js";
import { type Lead, testLead } from "./testing/lead.js";
import { test } from "./testing/test.js";
import type { Job, Project, Rejected } from "./types.js";
import type { Verdict } from "./verdict.js";
import { withWorkspace } from "./workspace/workspace.js";

/**
 * Lands jobs together if they pass. If not, it looks for the first culprit: with the failing tests alone where it can,
 * and else by halving the batch and landing the halves that pass. Jobs that are left without a verdict are for the
 * next call. `rejected` are recent failures, which these jobs may turn out to need.
 */
export async function runPipeline(project: Project, jobs: Job[], rejected: Rejected[] = []): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  const isOpen = (job: Job): boolean => !verdicts.some(({ id }) => id === job.id);
  const follow = (lead: Lead): ReturnType<typeof findCulprit> =>
    findCulprit(lead, async (some) => {
      const { finding, given } = await rehearse(project, some, lead, rejected);
      verdicts.push(...given);
      return finding;
    });
  for (let search: Search<Job> = firstTry(jobs); search.trying.length > 0; ) {
    const { result, tried, given, lead } = await attempt(project, search.trying, rejected);
    verdicts.push(...given);
    const found = lead && result === "failed" ? await follow(lead) : "unknown";
    if (typeof found === "number") search = closeIn(search, tried, lead?.items[found] as Job);
    else search = nextTry(search, found === "blamed" ? found : result, tried, isOpen);
    const why = { reason: "conflict", message: "its files kept changing while it was being applied" } as const;
    if (search.givenUp) verdicts.push(await refuse(project, project.root, search.givenUp, why));
  }
  return verdicts;
}

/** Takes jobs through every stage together. The tree then holds all of them, or none. */
async function attempt(project: Project, jobs: Job[], rejected: Rejected[]): Promise<Attempt<Job> & { lead?: Lead }> {
  const prepared = await prepare(project, jobs, rejected);
  const first = prepared.some(hasChanges) ? prepared.findIndex(hasChanges) : prepared.length;
  // What stands behind a change holds only if that change is kept.
  const [early, batch] = [await record(project, prepared.slice(0, first)), prepared.slice(first)];
  let lead: Lead | undefined;
  const { result, given } = await withWorkspace(project, batch, async (workspace) => {
    const { passed, outcomes, ...tested } = demandProof(batch, await test(project, batch, workspace, rejected));
    lead = tested.lead;
    return passed && !project.isCheck ? workspace.keep(outcomes) : workspace.restore(outcomes);
  });
  return { result, tried: batch.map(({ job }) => job), given: [...early, ...given], lead };
}

/** Tries some of a failed batch's jobs on the tests that it broke. Nothing is kept. */
async function rehearse(
  project: Project,
  jobs: Job[],
  lead: Lead,
  rejected: Rejected[],
): Promise<{ finding: Finding; given: Verdict[] }> {
  const batch = await prepare(project, jobs, rejected);
  if (batch.length < jobs.length || !batch.every(hasChanges)) return { finding: "unknown", given: [] };
  let fails: boolean | undefined;
  const { result, given } = await withWorkspace(project, batch, async (workspace) => {
    const tested = await testLead(project, batch, workspace, lead, rejected);
    fails = tested.fails;
    return workspace.restore(tested.outcomes);
  });
  if (result === "blamed") return { finding: result, given };
  return { finding: result !== "failed" || fails === undefined ? "unknown" : fails ? "fails" : "passes", given };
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
