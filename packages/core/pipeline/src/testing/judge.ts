import { stripVTControlCharacters } from "node:util";
import { compareRuns, failuresOf } from "@scriptor/probator";
import { type Outcome, reject } from "../outcome.js";
import type { Project, Rejection } from "../types.js";
import type { TestReport, Verdict } from "../verdict.js";
import { count, list } from "../words.js";
import { hasPassed, type Trial } from "./trial.js";

const MAX_NAMES = 100;
const OUTPUT_CHARACTERS = 4000;

/** The verdict of a patch whose own suites gave these trials, none of them failed. Undefined trials mean no testing. */
export function accept(
  outcome: Outcome,
  status: "applied" | "verified",
  trials: Trial[] | undefined,
  batch: number,
): Outcome {
  const ran = trials?.filter(({ run }) => run.status !== "none") ?? [];
  const testRun = ran.length > 0 ? report(ran, batch) : undefined;
  const flaky = ran.some(({ run }) => run.flaky);
  let [tests, summary]: [Verdict["tests"], string] = [
    "passed",
    flaky ? "tests passed on a retry (flaky)" : "tests passed",
  ];
  if (!testRun) [tests, summary] = trials ? ["none", "no tests were found to run"] : ["skipped", "tests were skipped"];
  else if (ran.some(({ run }) => run.status === "failed")) {
    [tests, summary] = [
      "no-new-failures",
      `no new failures, but ${count(testRun.failedBefore.length, "test")} failed before and after`,
    ];
  }
  const message = `${count(outcome.verdict.files.length, "file")} ${status === "applied" ? "changed" : "would change"}; ${summary}`;
  return { ...outcome, verdict: { ...outcome.verdict, status, message, tests, testRun, ...(flaky && { flaky }) } };
}

/** The verdict of a patch that failed by itself. */
export function condemn(project: Project, outcome: Outcome, trials: Trial[]): Outcome {
  const failed = trials.filter((trial) => !hasPassed(trial));
  const rejection = explain(project, failed[0] as Trial);
  const log = failed.map(({ run }) => `$ ${run.command}\n${run.output}`).join("\n");
  const output = stripVTControlCharacters(log.slice(-OUTPUT_CHARACTERS));
  const tests = rejection.reason === "tool-missing" ? "skipped" : "failed";
  return { ...reject(outcome, rejection, { tests, testRun: { ...report(failed, 1), output } }), log };
}

function explain({ settings }: Project, { run, baseline }: Trial): Rejection {
  if (run.status === "timeout")
    return {
      reason: "timeout",
      message: `\`${run.command}\` was still running after ${settings.test.timeout} s (test.timeout)`,
    };
  if (run.status === "tool-missing") {
    const lines = run.output.trim().split("\n");
    const detail = (lines.findLast((line) => /not found|No module|No such/.test(line)) ?? lines.at(-1) ?? "").slice(
      0,
      200,
    );
    return {
      reason: "tool-missing",
      message: `the project has tests, but \`${run.command}\` cannot be run: ${detail}`,
    };
  }
  const { newFailures, lost } = baseline ? compareRuns(baseline, run) : { newFailures: failuresOf(run), lost: [] };
  const wasFailing = baseline !== undefined && baseline.status !== "passed" && baseline.status !== "none";
  let message = `\`${run.command}\` ${run.doubtful ? "no longer runs the tests" : "failed"}`;
  if (newFailures.length > 0) message = `${count(newFailures.length, "test")} failed: ${list(newFailures)}`;
  else if (lost.length > 0) message = `${count(lost.length, "test")} no longer ran: ${list(lost)}`;
  if (wasFailing) message += "; the suite was already failing before this patch";
  if (wasFailing && !run.doubtful && !(run.complete && baseline.complete))
    message += ", and without full per-test results new failures cannot be told from old";
  return { reason: "tests-failed", message };
}

function report(trials: Trial[], batch: number): TestReport {
  const before = new Set(trials.flatMap(({ baseline }) => (baseline ? failuresOf(baseline) : [])));
  const failures = trials.flatMap(({ run }) => failuresOf(run));
  const hasCases = trials.every(({ run }) => run.cases);
  return {
    command: trials.map(({ run }) => run.command).join("; "),
    seconds: Math.round(trials.reduce((sum, { run }) => sum + run.seconds * 1000, 0)) / 1000,
    batch,
    ...(hasCases && {
      passed: trials.flatMap(({ run }) => run.cases ?? []).filter(({ status }) => status === "passed").length,
    }),
    failures: failures.filter((id) => !before.has(id)).slice(0, MAX_NAMES),
    failedBefore: failures.filter((id) => before.has(id)).slice(0, MAX_NAMES),
  };
}
