import { amend, hasChanges, type Outcome, reject } from "../outcome.js";
import type { Project, Rejected } from "../types.js";
import type { Runs } from "../workspace/runs.js";
import { accept, condemn } from "./judge.js";
import { compareWithBaseline, findSuitesFor, hasPassed, runSuites, type Trial } from "./trial.js";

/** If the batch passed, `outcomes` are all of its own. If not, they are its culprit's, or none while that is not known. */
export interface Tested {
  passed: boolean;
  outcomes: Outcome[];
}

/** The stage that runs a batch's suites, also without it where that is needed to judge them. */
export async function test(project: Project, batch: Outcome[], runs: Runs, rejected: Rejected[]): Promise<Tested> {
  const [first, size] = [batch[0] as Outcome, batch.filter(hasChanges).length];
  const fail = (culprit: Outcome): Tested => ({ passed: false, outcomes: size === 1 ? [culprit] : [] });
  const suitesOf = findSuitesFor(project, batch);
  const suites = [...new Set([...suitesOf.values()].flat())];
  const fault = suites.length > 0 && (await checkIsolation(project));
  if (fault) return fail(reject(first, { reason: "tool-missing", message: `the sandbox cannot be used: ${fault}` }));

  const trials = suites.length > 0 ? await runs.withChange(runSuites(project, batch, suites, "testing")) : [];
  if (!trials) return { passed: false, outcomes: [] };
  await compareWithBaseline(project, batch, trials, runs);
  if (!trials.every(hasPassed)) return fail(noteEarlier(condemn(project, first, trials), rejected));

  const ownTrials = ({ job }: Outcome): Trial[] | undefined =>
    suitesOf.get(job)?.flatMap((suite) => trials.filter((trial) => trial.suite === suite));
  const status = project.isCheck ? "verified" : "applied";
  return {
    passed: true,
    outcomes: batch.map((each) => (hasChanges(each) ? accept(each, status, ownTrials(each), size) : each)),
  };
}

async function checkIsolation({ settings }: Project): Promise<string | undefined> {
  return settings.test.isolation === "sandbox" ? (await import("@scriptor/scratch")).checkSandbox() : undefined;
}

/** A patch can need an earlier one without sharing a line with it, which only its author can tell. */
function noteEarlier(outcome: Outcome, rejected: Rejected[]): Outcome {
  const { job, verdict } = outcome;
  const earlier = rejected.filter((each) => (each.verdict.finished ?? "") > job.submitted).map((each) => each.job.id);
  if (verdict.reason !== "tests-failed" || earlier.length === 0) return outcome;
  const note = `it was tested without the rejected ${earlier.slice(-3).join(", ")}, which it may depend on`;
  return amend(outcome, { message: `${verdict.message}; ${note}` });
}
