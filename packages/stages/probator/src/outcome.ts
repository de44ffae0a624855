import type { RunResult } from "@scriptor/subprocess";
import { isOnly, runnersCalled } from "./command.js";
import { type Call, withUniqueIds } from "./reports/read.js";
import type { Runner } from "./runner.js";
import { hasFailed, hasRun, type Suite, type TestRun } from "./suite.js";

type Outcome = Pick<TestRun, "status" | "cases" | "complete" | "doubtful" | "canList" | "reporters">;

const NOT_FOUND = 127;
const NO_MODULE = /^\S+: No module named pytest$|^ImportError: Couldn't import Django|^error: Failed to spawn: `/m;

/** What a run comes to. The exit code can fail it, but where a runner reported, only the report can pass it. */
export function outcomeOf(suite: Suite, runners: readonly Runner[], result: RunResult, calls: Call[]): Outcome {
  const cases = calls.length > 0 ? withUniqueIds(calls.flatMap((call) => call.cases)) : undefined;
  if (result.outcome === "timeout") return { status: "timeout", cases, complete: false };
  const isMissing = result.outcome === "missing" || result.exitCode === NOT_FOUND;
  if (isMissing || (!result.ok && !cases && NO_MODULE.test(result.output)))
    return { status: "tool-missing", cases, complete: false };

  if (!cases) {
    const owesReport = runnersCalled(suite, runners).length > 0;
    return result.ok
      ? { status: "passed", complete: true, ...(owesReport && { doubtful: true }) }
      : { status: "failed", complete: false };
  }
  const reporters = [...new Set(calls.map(({ runner }) => runner.name))];
  const reported = { cases, canList: calls.every(({ canList }) => canList), reporters };
  if (cases.some(hasFailed)) {
    const isExplained = result.ok || (result.exitCode !== null && calls.every(({ runner }) => isOnly(runner, suite)));
    const isWhole = calls.every(({ isFinished, isPartial }) => isFinished && !isPartial);
    return { status: "failed", ...reported, complete: isExplained && isWhole };
  }
  if (!result.ok) return { status: "failed", ...reported, complete: false };
  return cases.some(hasRun)
    ? { status: "passed", ...reported, complete: true }
    : { status: "none", ...reported, complete: true, doubtful: true };
}
