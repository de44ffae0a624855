import { findTestFile } from "@scriptor/probator";
import { hasChanges, type Outcome, reject, warn } from "../outcome.js";
import type { Project, Rejected } from "../types.js";
import type { Runs } from "../workspace/runs.js";
import { accept, condemn, noteEarlier } from "./judge.js";
import { type Lead, leadFrom } from "./lead.js";
import { findSuitesFor } from "./suites.js";
import { runTrials, type Trial } from "./trial.js";
import { shareOut } from "./went.js";

/** If the batch passed, `outcomes` are all of its own. If not, they are its culprit's, or none while that is not known. */
export interface Tested {
  passed: boolean;
  outcomes: Outcome[];
  lead?: Lead;
}

/** The stage that runs a batch's suites, also without it where that is needed to judge them. */
export async function test(project: Project, batch: Outcome[], runs: Runs, rejected: Rejected[]): Promise<Tested> {
  const [first, changing] = [batch[0] as Outcome, batch.filter(hasChanges)];
  const fail = (culprit?: Outcome): Tested => ({
    passed: false,
    outcomes: culprit && changing.length === 1 ? [culprit] : [],
  });
  const suitesOf = findSuitesFor(project, batch);
  const suites = [...new Set([...suitesOf.values()].flat())];
  const fault = suites.length > 0 && (await checkIsolation(project));
  if (fault) return fail(reject(first, { reason: "tool-missing", message: `the sandbox cannot be used: ${fault}` }));

  const trials = suites.length > 0 ? await runTrials(project, batch, suites, runs) : [];
  if (!trials) return fail();
  const failed = trials.find(({ noNewFailures }) => !noNewFailures);
  if (failed && changing.length > 1) return { ...fail(), lead: leadFrom(failed, batch) };
  if (failed) return fail(noteEarlier(condemn(project, first, trials), rejected));
  const wentWith = shareOut(trials, changing);
  if (!wentWith) return fail();

  const stray = [...suitesOf.values()].some((own) => own.length === 0) ? findTestFile(project.root) : undefined;
  const judge = (outcome: Outcome): Outcome => {
    const own = suitesOf.get(outcome.job)?.flatMap((suite): Trial[] => trials.filter((trial) => trial.suite === suite));
    const accepted = accept(project, outcome, own, { batch: changing.length, went: wentWith.get(outcome) });
    const warning = `${stray} looks like a test, but no way to run it was found; set test.command in scriptor.toml`;
    return stray && own?.length === 0 ? warn(accepted, warning) : accepted;
  };
  return { passed: true, outcomes: batch.map((each) => (hasChanges(each) ? judge(each) : each)) };
}

async function checkIsolation({ settings }: Project): Promise<string | undefined> {
  return settings.test.isolation === "sandbox" ? (await import("@scriptor/scratch")).checkSandbox() : undefined;
}
