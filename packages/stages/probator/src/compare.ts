import type { TestRun } from "./suite.js";

/** The ids of the tests that failed in a run. */
export function failuresOf({ cases = [] }: TestRun): string[] {
  return cases.filter(({ status }) => status === "failed" || status === "error").map(({ id }) => id);
}

export interface Comparison {
  /** Every failure is of a test that failed before, and no test was lost. */
  noNewFailures: boolean;
  newFailures: string[];
  /** Tests that passed before and did not run at all. */
  lost: string[];
}

/** Compares a failed or doubtful run with one from before the change. `editsTests` lets tests be gone, as long as nothing failed to load. */
export function compareRuns(before: TestRun, after: TestRun, editsTests = false): Comparison {
  if (after.doubtful) return compareDoubtful(before, after, editsTests);
  const failedBefore = new Set(failuresOf(before));
  const statuses = new Map(after.cases?.map(({ id, status }) => [id, status]));
  const newFailures = failuresOf(after).filter((id) => !failedBefore.has(id));
  const hasErrors = [...statuses.values()].includes("error");
  const missing = (before.cases ?? [])
    .filter(({ id, status }) => status === "passed" && !statuses.has(id))
    .map(({ id }) => id);
  const lost = after.complete && (hasErrors || !editsTests) ? missing : [];
  const ranAny = [...statuses.values()].some((status) => status === "passed" || status === "failed");
  return {
    noNewFailures: before.complete && after.complete && ranAny && newFailures.length + lost.length === 0,
    newFailures,
    lost,
  };
}

function compareDoubtful(before: TestRun, after: TestRun, editsTests: boolean): Comparison {
  const ran = ({ cases = [] }: TestRun): string[] =>
    cases.filter(({ status }) => status === "passed" || status === "failed").map(({ id }) => id);
  const had = new Set(ran(before));
  // A file that held no test before, such as a helper, is reported under its own name too.
  const hasNoNewStub =
    after.status === "passed" && after.cases && ran(after).every((id) => had.has(id) || !/\.[cm]?[jt]s$/.test(id));
  // Removing tests leaves a report; only a runner that was ended leaves none.
  if (hasNoNewStub || (editsTests && (after.cases || after.status === "none")))
    return { noNewFailures: true, newFailures: [], lost: [] };
  const still = new Set(ran(after));
  const lost = [...had].filter((id) => !still.has(id));
  const isEmptied = after.status === "none" && before.status === "passed";
  return { noNewFailures: lost.length === 0 && !isEmptied, newFailures: [], lost };
}
