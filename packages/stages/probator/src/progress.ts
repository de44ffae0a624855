import { bestEffort } from "@scriptor/disk";
import { readCalls } from "./reports/read.js";
import type { Runner, Session } from "./runner.js";
import type { TestRun } from "./suite.js";

const PAUSE_MS = 250;
const MAX_NAMES = 20;

/** How far a run is. */
export interface TestProgress {
  /** Tests that have ended. It stays 0 for a runner that reports only at its end. */
  done: number;
  /** Where the runner says, or an earlier run does. */
  total?: number;
  failed: number;
  /** The first of those that have failed. */
  failures: string[];
  /** Going by an earlier run. */
  secondsLeft?: number;
}

/** Tells of a run as its reports grow, until the function that it gives is called. `like` is an earlier whole run. */
export function followRun(
  runners: readonly Runner[],
  session: Session,
  onProgress: (progress: TestProgress) => void,
  like?: TestRun,
): () => void {
  const earlier = session.only || session.probe || session.leaveOut ? undefined : like;
  const look = (): void => {
    const began = Date.now();
    const calls = bestEffort(() => readCalls(runners, session)) ?? [];
    // Until a report is finished, what it takes for an error may be a test that is still running.
    const cases = calls.flatMap((call) => call.cases).filter(({ status, file }) => status !== "error" || file);
    const ended = session.only ? cases.filter(({ status }) => status !== "skipped") : cases;
    const failures = ended.filter(({ status }) => status === "failed" || status === "error").map(({ id }) => id);
    const total = (calls.length === 1 ? calls[0]?.planned : undefined) ?? earlier?.cases?.length;
    const secondsLeft = earlier && Math.round(earlier.seconds - (began - session.started) / 1000);
    // Reading a long report must not take the tests' time.
    timer = setTimeout(look, Math.max(PAUSE_MS, 20 * (Date.now() - began))).unref();
    onProgress({
      done: ended.length,
      ...(total && { total: Math.max(total, ended.length) }),
      failed: failures.length,
      failures: failures.slice(0, MAX_NAMES),
      ...(secondsLeft !== undefined && secondsLeft > 0 && { secondsLeft }),
    });
  };
  let timer = setTimeout(look, PAUSE_MS).unref();
  return () => clearTimeout(timer);
}
