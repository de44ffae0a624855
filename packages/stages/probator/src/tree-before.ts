import type { Change } from "./change.js";
import { compareRuns, droppedOut } from "./compare.js";
import { explainer, holds, keepsEveryTest, mayRemoveTests } from "./edits.js";
import { latestRun } from "./memory.js";
import { graphFor, unaffectedBy } from "./reach/scope.js";
import { byId, hasFailed, MAX_SELECTED, type TestCase, type TestRun } from "./suite.js";

// A part of the suite can behave differently alone, and what is remembered can be out of date. So either one may only
// confirm what is expected; whatever is left in doubt is settled by a whole run.

/** A suite that takes no longer is listed whole, which is quicker than finding out what need not be. */
const QUICK_SECONDS = 2;

interface Known {
  before: TestRun;
  isBeforeWhole: boolean;
}

/** The results of the tree before the change, as far as `after` calls for them. Undefined if it does not. */
export async function learnTreeBefore(change: Change, after: TestRun): Promise<Known | undefined> {
  if (!needsComparing(change, after)) return undefined;
  const remembered = latestRun(change);
  const recalled = remembered?.isCurrent ? await confirm(change, remembered.run, after) : undefined;
  if (recalled) return { before: recalled, isBeforeWhole: true };
  const passed = passedMeanwhile(change, after);
  if (passed) return { before: passed, isBeforeWhole: false };
  const surveyed = remembered?.isCurrent ? undefined : await survey(change, after);
  if (surveyed) return { before: surveyed, isBeforeWhole: false };
  return { before: await change.withoutChange({ keepGoing: true }), isBeforeWhole: true };
}

function needsComparing(change: Change, after: TestRun): boolean {
  const [{ edits }, remembered] = [change, latestRun(change)];
  if (after.status === "timeout") return false;
  if (after.status !== "passed" || after.doubtful) return true;
  const earlier = remembered?.run.cases ?? [];
  if (!after.cases) return earlier.length > 0;
  if (after.cases.some(isSkipped) || droppedOut(earlier, after.cases).length > 0) return true;
  if (keepsEveryTest(edits, after)) return false;
  // Only a list of the tests before shows one that is gone. Where a list costs a whole run, an older one has to do.
  return after.canList === true || !remembered || mayRemoveTests(edits);
}

/**
 * A failure without a report is a rejection whatever was before, which is run only to say if that failed too. A pass
 * while the change waited will do for that, so a suite that writes into its tree does not run twice for each patch.
 */
function passedMeanwhile({ memory, since = Infinity }: Change, after: TestRun): TestRun | undefined {
  const { run, at = 0 } = memory?.runs[0] ?? {};
  return after.status === "failed" && !after.cases && run?.status === "passed" && at > since ? run : undefined;
}

/** The remembered run of this very tree, once a fresh run agrees on each test that decides the verdict. */
async function confirm(
  { edits, withoutChange }: Change,
  remembered: TestRun,
  after: TestRun,
): Promise<TestRun | undefined> {
  if (after.status === "tool-missing") return undefined;
  // Without a report there is no old failure to excuse, so the verdict is the same whatever was before.
  if (!after.cases) return after.status === "failed" || !remembered.cases ? remembered : undefined;

  if (!remembered.cases || !remembered.complete) return undefined;

  const old = byId(remembered);
  const lost = compareRuns(remembered, after, edits).lost.flatMap((id) => old.get(id) ?? []);
  const isSkippedAnew = ({ id, status, reason }: TestCase): boolean =>
    status === "skipped" && old.get(id)?.status === "skipped" && old.get(id)?.reason !== reason;
  const tests = [...after.cases.filter((test) => hasFailed(test) || isSkippedAnew(test)), ...lost];
  if (tests.length === 0) return remembered;
  if (tests.length > MAX_SELECTED || !after.canList) return undefined;

  const fresh = byId(await withoutChange({ only: { tests }, keepGoing: true }));
  const agrees = tests.every(({ id }) => fresh.get(id)?.status === old.get(id)?.status);
  return agrees && fresh.size > 0 ? remembered : undefined;
}

/** For a run without failures: lists the tests of the tree before, and runs those that are skipped now. */
async function survey(change: Change, after: TestRun): Promise<TestRun | undefined> {
  const { edits, withoutChange } = change;
  const now = after.cases;
  if (!now || after.status === "failed" || after.status === "tool-missing") return undefined;
  const listOthers = after.canList === true;
  const earlier = latestRun(change)?.run.cases;
  const hasAllOthers = earlier
    ? !mayRemoveTests(edits) && droppedOut(earlier, now).length === 0
    : keepsEveryTest(edits, after);
  if (!listOthers && !hasAllOthers) return undefined;
  const hasEditedSubtests = (test: TestCase): boolean =>
    test.isSubtest === true && edits.some((edit) => holds(edit, test));
  const tests = now.filter((test) => isSkipped(test) || hasEditedSubtests(test));
  if (tests.length > MAX_SELECTED) return undefined;

  const isWorthNarrowing = listOthers && after.seconds > QUICK_SECONDS && now.every(({ file }) => file);
  const leftOut = isWorthNarrowing
    ? unreached(change, [...tests, ...droppedOut(earlier ?? [], now)])
    : new Set<string>();
  const narrowed = leftOut.size > 0 && { leaveOut: [...leftOut], changed: edits.map(({ path }) => path) };
  const part = await withoutChange({ only: { tests, listOthers }, keepGoing: true, ...narrowed });
  if (!part.cases) return undefined;
  const [selected, listed] = [new Set(tests.map(({ id }) => id)), byId(part)];
  const cases = part.cases.map(
    (test): TestCase => (isSkipped(test) && !selected.has(test.id) ? { ...test, status: "passed" } : test),
  );
  const before = { ...part, cases: listOthers ? cases : cases.filter(({ id }) => selected.has(id)) };

  // A list that lacks tests which the change did not add was cut short.
  const isAdded = explainer(
    edits.map(({ path, before, after }) => ({ path, before: after, after: before })),
    now,
    cases,
  );
  const isWhole = (listOthers ? now : tests).every(
    (test) => listed.has(test.id) || test.isSubtest || leftOut.has(test.file ?? "") || isAdded(test),
  );
  return isWhole && compareRuns(before, after, edits).noNewFailures ? before : undefined;
}

/** Listing loads every test file, and one that the change cannot affect has the tests that it had. */
function unreached({ suite, edits }: Change, inQuestion: TestCase[]): Set<string> {
  const [graph, paths] = [graphFor(suite, edits), edits.map(({ path }) => path)];
  const files = new Set(graph && unaffectedBy(graph, suite, paths));
  for (const { file = "" } of inQuestion) files.delete(file);
  return files;
}

const isSkipped = ({ status }: TestCase): boolean => status === "skipped";
