import { checkAffected } from "./affected.js";
import type { Change, Check } from "./change.js";
import { judgeRun } from "./judge-run.js";
import { planOrder, secondsOf } from "./likely.js";
import { latestRun, type Memory, oldFailures, withFailures, withRuns } from "./memory.js";
import { failsIn, proveBroken } from "./prove.js";
import type { Steering } from "./steering.js";
import { byId, hasFailed, type TestCase, type TestRun } from "./suite.js";

const INSTANT_SECONDS = 1;

/**
 * Runs a suite with a change, likeliest failures first and up to the first new one, and as little of it without the
 * change as tells what the change did.
 */
export async function checkChange(change: Change): Promise<Check & { memory: Memory }> {
  const { memory = { runs: [] }, trees } = change;
  // A start that was slow once, as on a busy machine, must not rule probes out for ever.
  const { startSeconds = memory.startSeconds && memory.startSeconds * 0.9, ...check } = change.allFailures
    ? { ...(await checkWhole(change)), startSeconds: undefined }
    : await checkQuickly(change);
  const learned = [
    ...(check.noNewFailures && !check.share ? [{ tree: trees?.after, run: check.run }] : []),
    ...(check.before && check.isBeforeWhole ? [{ tree: trees?.before, run: check.before }] : []),
  ];
  return { ...check, memory: { ...withFailures(withRuns(memory, learned), check), startSeconds } };
}

async function checkQuickly(change: Change): Promise<Check & Pick<Memory, "startSeconds">> {
  const stopUnless = whereToStop(change);
  const { probe, whole } = planOrder(change);
  const affected = change.select === "affected" && (await checkAffected(change, { ...whole, stopUnless }));
  if (affected) return affected;
  if (!probe) return checkUpToFailure(change, { ...whole, stopUnless });

  const run = await change.withChange({ ...probe, stopUnless });
  const proof = await proveBroken(change, run, true);
  const startSeconds = Math.max(0, run.seconds - secondsOf(run.cases));
  if (proof) return { ...proof, startSeconds };
  const check = await checkUpToFailure(change, { stopUnless });
  // What failed in the probe and nowhere else is a matter of order only if it does so again.
  const failure = vanished(run, check, stopUnless);
  const again = failure && byId(await change.withChange({ ...probe, stopUnless })).get(failure.id);
  return { ...(again?.status === "passed" ? asFlaky(check) : check), startSeconds };
}

/** Where the tests take no time, it is worth more to learn which of the old failures remain. */
function whereToStop(change: Change): TestCase[] | undefined {
  const [old, cases] = [oldFailures(change), latestRun(change)?.run.cases];
  const isInstant = cases?.some(({ seconds }) => seconds) && secondsOf(cases) < INSTANT_SECONDS;
  return old.length > 0 && isInstant ? undefined : old;
}

async function checkUpToFailure(change: Change, steering: Steering): Promise<Check> {
  const run = await change.withChange({ ...steering, keepGoing: oldFailures(change).length > 0 });
  const proof = await proveBroken(change, run);
  if (proof || !run.isStopped) return proof ?? judgeRun(change, run);

  const check = await checkWhole(change);
  const failure = vanished(run, check, steering.stopUnless);
  if (!failure) return check;
  // A failure in the suite's own order stands even if it does not come back: only `retries` excuses that.
  return run.isOrderFree ? asFlaky(check) : rejection(run, [failure.id]);
}

/** The failure that ended a run, if the change has passed since without it. */
function vanished(run: TestRun, later: Check, excused: readonly TestCase[] = []): TestCase | undefined {
  const failure = run.cases?.find((test) => hasFailed(test) && !excused.some(({ id }) => id === test.id));
  return failure && later.noNewFailures && !failsIn(later.run, failure) ? failure : undefined;
}

async function checkWhole(change: Change): Promise<Check> {
  return judgeRun(change, await change.withChange({ keepGoing: oldFailures(change).length > 0 }));
}

const rejection = (run: TestRun, newFailures: string[]): Check => ({
  run,
  noNewFailures: false,
  newFailures,
  lost: [],
});

const asFlaky = (check: Check): Check => ({ ...check, run: { ...check.run, flaky: true } });
