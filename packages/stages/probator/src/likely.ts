import { canDo, spelledOut } from "./abilities.js";
import type { Change } from "./change.js";
import { isOnly, runnersCalled } from "./command.js";
import { latestRun } from "./memory.js";
import { groupBy } from "./reach/links.js";
import { changedNames, type Ranked, rankTests } from "./reach/rank.js";
import { countTests, graphFor, testFilesIn } from "./reach/scope.js";
import { RUNNERS } from "./runners/index.js";
import { MANY_TESTS, type Steering } from "./steering.js";
import type { TestCase, TestRun } from "./suite.js";

// A runner that keeps its files apart and orders them as it likes is simply told to begin with the likely ones. Any
// other suite may depend on its order, and must pass in that order. There the likely tests get a short run before the
// whole one, a probe, which is what a good patch pays.

/** A probe's share of a whole run's time, with the runner's start. */
const SHARE = 0.15;
/** Before any run has been timed, a probe takes this share of the files, or these seconds if that is more. */
const UNTIMED = { share: 0.1, seconds: 2 };
const USUAL_START_SECONDS = 0.3;

/** How to have the tests that a change is likeliest to break run first: in a `probe`, or in the `whole` run. */
export function planOrder(change: Change): { probe?: Steering; whole?: Steering } {
  const { suite, edits, memory } = change;
  const last = latestRun(change)?.run;
  const isFree = last?.cases ? last.isOrderFree : canDo("reorder", change);
  const start = isFree ? 0 : startSeconds(change, last);
  if (start === undefined || (last && last.seconds * SHARE <= Math.max(start, USUAL_START_SECONDS))) return {};
  const graph = graphFor(suite, edits);
  if (!graph) return {};

  const timed = groupBy(last?.cases ?? [], ({ file }) => (file ? [file] : []));
  const tests = [...new Set([...timed.keys(), ...testFilesIn(graph, suite)])];
  const ranked = rankTests(graph, edits, tests, memory?.failed);
  if (isFree) return { whole: { first: ranked.map(({ file }) => file), changed: edits.map(({ path }) => path) } };

  const seconds = last ? last.seconds * SHARE - start : UNTIMED.seconds;
  const costOf = (file: string): number => (last ? secondsOf(timed.get(file)) : 1);
  const chosen = choose(telling(ranked, tests.length), last ? seconds : Number.POSITIVE_INFINITY, costOf);
  const waitInside = ({ file, usesName }: Ranked): number =>
    usesName && countTests(graph, file) >= MANY_TESTS ? costOf(file) / 2 : 0;
  const first = chosen.map(({ file }) => file);
  const [usual, early] = [waits(tests, costOf), waits(first, costOf)];
  const gains = chosen.map((each) => (usual.get(each.file) ?? 0) + waitInside(each) - (early.get(each.file) ?? 0));
  if (!gains.some((gain) => gain > (last ? start : 0))) return {};

  const avoid = first.flatMap((file) => timed.get(file) ?? []).filter((test) => secondsOf([test]) > seconds / 2);
  const least = last ? 0 : Math.floor(tests.length * UNTIMED.share);
  return { probe: { first, probe: { seconds, least, avoid, names: changedNames(edits) } } };
}

export const secondsOf = (tests: readonly TestCase[] = []): number =>
  tests.reduce((sum, { seconds = 0 }) => sum + seconds, 0);

/** What a probe costs before its first test. Undefined if there can be none, or it may cost anything. */
function startSeconds(change: Change, last?: TestRun): number | undefined {
  if (!canDo("probe", change)) return undefined;
  const suite = spelledOut(change.suite);
  const [runner] = runnersCalled(suite, RUNNERS);
  // Other steps of the command run for a probe too. A suite that is known to be slow is worth finding out how long.
  const isWorthTrying = last !== undefined || (runner !== undefined && isOnly(runner, suite));
  return change.memory?.startSeconds ?? (isWorthTrying ? USUAL_START_SECONDS : undefined);
}

/** A rank that most files share says nothing of any of them. */
function telling(ranked: Ranked[], total: number): Ranked[] {
  const peers = groupBy(ranked, ({ rank }) => [String(rank)]);
  return ranked.filter(({ rank }) => (peers.get(String(rank))?.length ?? 0) <= Math.max(4, total / 2));
}

/** The files that fit in the time. The likeliest is begun even if it does not. */
function choose(ranked: Ranked[], seconds: number, costOf: (file: string) => number): Ranked[] {
  let left = seconds;
  return ranked.filter(({ file }, i) => {
    if (i > 0 && costOf(file) > left) return false;
    left -= costOf(file);
    return true;
  });
}

/** How long each file waits for those before it. */
function waits(files: string[], costOf: (file: string) => number): Map<string, number> {
  const found = new Map<string, number>();
  let sum = 0;
  for (const file of files) {
    found.set(file, sum);
    sum += costOf(file);
  }
  return found;
}
