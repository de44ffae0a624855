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

/** Compares a failed run with one from before the change. `editsTests` lets tests be gone, as long as nothing failed to load. */
export function compareRuns(before: TestRun, after: TestRun, editsTests = false): Comparison {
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
