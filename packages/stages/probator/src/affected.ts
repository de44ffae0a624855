import { canDo } from "./abilities.js";
import type { Change, Check, Share } from "./change.js";
import { judgeRun } from "./judge-run.js";
import { latestRun, type Memory, oldFailures } from "./memory.js";
import { proveBroken } from "./prove.js";
import type { Graph } from "./reach/graph.js";
import { countTests, graphFor, proseTest, testFilesIn, unaffectedBy } from "./reach/scope.js";
import type { Steering } from "./steering.js";
import { hasFailed, hasRun, type TestCase, type TestRun } from "./suite.js";

/** Judges a change by the tests that it can affect. Undefined if they are not known, or if they leave a doubt. */
export async function checkAffected(change: Change, steering: Steering): Promise<Check | undefined> {
  const { suite, edits, withChange, withoutChange } = change;
  const changed = edits.map(({ path }) => path);
  const graph = graphFor(suite, edits);
  const leaveOut = graph && unaffectedBy(graph, suite, changed);
  if (!graph || !leaveOut) return undefined;
  const [tests, leftOut] = [testFilesIn(graph, suite), new Set(leaveOut)];
  if (changed.every(proseTest(graph, suite)) && tests.every((path) => leftOut.has(path))) {
    const run: TestRun = {
      status: "none",
      command: suite.command,
      output: "",
      seconds: 0,
      flaky: false,
      complete: true,
    };
    return { run, noNewFailures: true, newFailures: [], lost: [], share: shareOf(change, graph, run, leftOut) };
  }
  if (!canDo("leaveOut", change) || !tests.some((path) => leftOut.has(path))) return undefined;

  const run = await withChange({ ...steering, leaveOut, changed });
  const proof = await proveBroken(change, run, true);
  if (proof) return proof;
  // A test that fails on both sides may only miss the others, and would then hide what the change does to it.
  const known = new Set(oldFailures(change).map(({ id }) => id));
  const { cases = [] } = run;
  if (!run.complete || !cases.some(hasRun) || cases.some((test) => hasFailed(test) && !known.has(test.id)))
    return undefined;

  // The runner may have found more of them to be affected.
  for (const { file = "" } of cases) leftOut.delete(file);
  const part: Change = {
    ...change,
    memory: memoryOfPart(change, leftOut),
    withoutChange: (own) => withoutChange({ ...own, leaveOut: [...leftOut], changed: undefined }),
  };
  const check = await judgeRun(part, run);
  const share = shareOf(change, graph, run, leftOut);
  return check.noNewFailures ? { ...check, isBeforeWhole: false, ...(share && { share }) } : undefined;
}

/** What is remembered of the whole suite would make the tests that are left out look lost. */
function memoryOfPart(change: Change, leftOut: Set<string>): Memory | undefined {
  const last = latestRun(change);
  if (!last?.isCurrent || !last.run.cases?.every(({ file }) => file)) return undefined;
  const cases = last.run.cases.filter(({ file = "" }) => !leftOut.has(file));
  return { runs: [{ tree: change.trees?.before, run: { ...last.run, cases } }] };
}

/** Undefined if the runner left nothing out after all. */
function shareOf(change: Change, graph: Graph, run: TestRun, leftOut: Set<string>): Share | undefined {
  const { cases = [] } = run;
  const ran = cases.length;
  if (run.total !== undefined) return run.total > ran ? { ran, total: run.total } : undefined;
  const last = latestRun(change);
  const seen = new Set(cases.map(({ file, id }) => file ?? id));
  const isUnseen = ({ file, id }: TestCase): boolean => !seen.has(file ?? id) && (!file || leftOut.has(file));
  const remembered = last?.run.cases?.filter(isUnseen).length;
  const counted = (): number =>
    testFilesIn(graph, change.suite)
      .filter((path) => leftOut.has(path) && !seen.has(path))
      .reduce((sum, path) => sum + countTests(graph, path), 0);
  const total = ran + (last?.isCurrent && remembered !== undefined ? remembered : remembered || counted());
  if (total === ran && ran > 0) return undefined;
  return { ran, total, ...(!(last?.isCurrent && last.run.cases) && { isEstimate: true }) };
}
