import { type Edit, explainer } from "./edits.js";
import { hasFailed, hasRun, type TestCase, type TestRun } from "./suite.js";

/** The ids of the tests that failed in a run. */
export const failuresOf = ({ cases = [] }: TestRun): string[] => cases.filter(hasFailed).map(({ id }) => id);

export interface Comparison {
  /** Every failure is of a test that failed before, and no test was lost. */
  noNewFailures: boolean;
  newFailures: string[];
  /** Tests that passed before, and are skipped or gone although the change does not say so. */
  lost: string[];
  /** Tests that the change itself removes, renames or skips, if there are any. */
  went?: string[];
}

/**
 * Compares a run with one from before the change. `edits` are the change's files, which tell a test that it removes
 * from one that it breaks. `true` in their place lets any test go, as long as nothing failed to load.
 */
export function compareRuns(before: TestRun, after: TestRun, edits: boolean | readonly Edit[] = false): Comparison {
  const [old, now] = [before.cases ?? [], after.cases ?? []];
  const failedBefore = new Set(old.filter(hasFailed).map(({ id }) => id));
  const newFailures = now.filter((test) => hasFailed(test) && !failedBefore.has(test.id)).map(({ id }) => id);

  // In a run that was cut short, tests are missing for that reason alone.
  const missing = after.complete ? droppedOut(old, now) : [];
  const isMeant = whatIsMeant(old, after, edits);
  const went = missing.filter(isMeant).map(({ id }) => id);
  const lost = missing.filter((test) => test.status === "passed" && !isMeant(test)).map(({ id }) => id);

  const hasEnded = after.status === "passed" || after.status === "none";
  const isEmptied = after.status === "none" && before.status === "passed" && !before.cases && edits !== true;
  const isComparable = hasEnded ? !isEmptied : before.complete && after.complete && now.some(hasRun);
  return {
    noNewFailures: isComparable && newFailures.length + lost.length === 0,
    newFailures,
    lost,
    ...(went.length > 0 && { went }),
  };
}

/** The tests that ran before and do not now. */
export function droppedOut(old: readonly TestCase[], now: readonly TestCase[]): TestCase[] {
  const running = now.filter(({ status }) => status !== "skipped");
  const ids = new Set(running.map(({ id }) => id));
  const names = new Set(running.map(({ file, name }) => `${file}\0${name}`));
  // A subtest may be reported only while it fails.
  const isMended = ({ status, file, name }: TestCase): boolean => status === "failed" && names.has(`${file}\0${name}`);
  return old.filter((test) => hasRun(test) && !ids.has(test.id) && !isMended(test));
}

function whatIsMeant(old: TestCase[], after: TestRun, edits: boolean | readonly Edit[]): (test: TestCase) => boolean {
  // Removing tests leaves a report; only a runner that was ended leaves none.
  if (after.doubtful && !after.cases && after.status !== "none") return () => false;
  if (typeof edits !== "boolean") return explainer(edits, old, after.cases ?? []);
  const hasErrors = after.cases?.some(({ status }) => status === "error");
  return () => edits && !hasErrors;
}
