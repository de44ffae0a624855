import { couldDo } from "./abilities.js";
import type { Change, Check } from "./change.js";
import { latestRun, oldFailures } from "./memory.js";
import { neighboursOf } from "./reach/rank.js";
import { countTests, graphFor, testFilesIn } from "./reach/scope.js";
import { MANY_TESTS } from "./steering.js";
import { byId, hasFailed, MAX_SELECTED, type Selection, type TestCase, type TestRun } from "./suite.js";

/** Selecting this loads a file and runs none of its tests. */
const NO_TEST = "(no test)";

/**
 * Tries to show, with the failing tests alone, that a change broke them. A test can fail for the company that it ran
 * in, or for the lack of it, so this takes one that fails with the change and not without it under the same conditions.
 * Undefined if there is none: then only whole runs can tell. `isPart` is set for a run that left tests out.
 */
export async function proveBroken(change: Change, run: TestRun, isPart = false): Promise<Check | undefined> {
  const excused = new Set(oldFailures(change).map(({ id }) => id));
  const failures = run.cases?.filter(hasFailed) ?? [];
  const unexpected = failures.filter(({ id }) => !excused.has(id));
  if (run.status !== "failed" || unexpected.length === 0) return undefined;
  // What failed in some other tree may not have failed in this one.
  const failing = latestRun(change)?.isCurrent ? unexpected : failures;
  const tests = selectable(failing);
  if (tests.length === 0 || tests.length > MAX_SELECTED || !couldDo("select", run)) return undefined;

  const only = selectionOf(tests);
  const isSettled = (test: TestCase): boolean =>
    test.status === "failed" && !isPart && (passedBefore(change, test) || wasAlone(run, test));
  let alone = tests.some(isSettled) ? undefined : await change.withChange({ only });
  if (alone && !tests.some((test) => failsIn(alone, test))) return undefined;

  const before = await change.withoutChange({ only, keepGoing: true });
  const old = byId(before);
  const fresh = tests.filter((test) => !failsIn(before, test));
  const hasPassed = ({ id }: TestCase): boolean => old.get(id)?.status === "passed";
  let witnesses = fresh.filter((test) => hasPassed(test) && isSettled(test));
  if (witnesses.length === 0 && fresh.length > 0 && before.cases) {
    alone ??= await change.withChange({ only });
    // A test that is missing from a run that broke down may just not have had its turn.
    const isSound = before.cases.every((test) => test.status !== "error" || failsIn(alone, test));
    witnesses = fresh.filter((test) => failsIn(alone, test) && (hasPassed(test) || isSound));
  }
  if (isPart) witnesses = await amongNeighbours(change, run, witnesses);
  if (witnesses.length === 0) return undefined;
  const newFailures = failing.filter((test) => !failsIn(before, test)).map(({ id }) => id);
  return {
    run: isPart ? { ...run, isStopped: true } : run,
    before,
    noNewFailures: false,
    newFailures,
    lost: [],
    clue: { tests: witnesses, before },
  };
}

/** Tests and files, or else faults of the whole run. What fails around a group of tests has no name to select it by. */
function selectable(failing: TestCase[]): TestCase[] {
  const own = failing.filter(({ name, file, id }) => name ?? (file && !id.includes("::")));
  return own.length > 0 ? own : failing.filter(({ file, status }) => !file && status === "error");
}

/** Where a file or the whole suite does not load, only the loading is tried. */
export const selectionOf = (tests: readonly TestCase[]): Selection => ({
  tests: tests.map((test) => ({ ...test, name: test.name ?? NO_TEST })),
});

export const failsIn = (run: TestRun | undefined, { id }: TestCase): boolean =>
  run?.cases?.some((test) => test.id === id && hasFailed(test)) ?? false;

function passedBefore(change: Change, { id }: TestCase): boolean {
  const last = latestRun(change);
  return (
    last?.isCurrent === true && last.run.cases?.some((test) => test.id === id && test.status === "passed") === true
  );
}

/** Nothing that could have left something behind ran before it. */
function wasAlone({ cases = [], isOrderFree }: TestRun, test: TestCase): boolean {
  const company = isOrderFree ? cases.slice(0, cases.indexOf(test)).filter(({ file }) => file === test.file) : cases;
  return company.every((other) => other === test || other.status === "skipped");
}

/**
 * A change can make a test count on earlier ones, which the tree before it cannot show. So the test must also fail in
 * the suite's order, after the files that have most in common with it.
 */
async function amongNeighbours(change: Change, part: TestRun, tests: TestCase[]): Promise<TestCase[]> {
  const { suite, edits } = change;
  const [test, graph] = [tests[0], graphFor(suite, edits)];
  if (!test?.file || !test.name || !graph || part.isOrderFree) return tests;
  const { file } = test;
  const all = testFilesIn(graph, suite, new Set([file]));
  const changed = edits.map(({ path }) => path);
  const neighbours = neighboursOf(graph, file, changed, all);
  const ranBefore = new Set(part.cases?.slice(0, part.cases.indexOf(test)).map((each) => each.file));
  // A probe reorders the tests of a long file.
  const isInOrder = countTests(graph, file) < MANY_TESTS || !changed.includes(file);
  if (isInOrder && neighbours.every((path) => ranBefore.has(path))) return tests;
  const leaveOut = all.filter((path) => path !== file && !neighbours.includes(path));
  const run = await change.withChange({ leaveOut, stopUnless: oldFailures(change) });
  return tests.filter((each) => failsIn(run, each));
}
