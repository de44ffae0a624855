import { stripVTControlCharacters } from "node:util";
import { failuresOf } from "@scriptor/probator";
import { amend, type Outcome, reject, warn } from "../outcome.js";
import type { Project, Rejection } from "../types.js";
import type { TestReport, Verdict } from "../verdict.js";
import { count, list } from "../words.js";
import type { Trial } from "./trial.js";

const MAX_NAMES = 100;
const OUTPUT_CHARACTERS = 4000;

/** The verdict of a patch whose own suites gave these trials, none of them failed. Undefined trials mean no testing. */
export function accept(
  { isCheck }: Project,
  outcome: Outcome,
  trials: Trial[] | undefined,
  { batch, went = [] }: { batch: number; went?: string[] },
): Outcome {
  const ran = trials?.filter(({ run }) => run.status !== "none") ?? [];
  const flaky = ran.some(({ run }) => run.flaky);
  const [tests, summary] = summarize(trials && ran);
  const parts = [
    `${count(outcome.verdict.files.length, "file")} ${isCheck ? "would change" : "changed"}`,
    summary,
    ...(went.length > 0 ? [`${count(went.length, "test")} removed, renamed or skipped: ${list(went)}`] : []),
  ];
  const told = ran.length === 0 && went.length > 0 ? (trials ?? []) : ran;
  const testRun =
    told.length > 0
      ? { ...report(told, batch), ...(went.length > 0 && { went: went.slice(0, MAX_NAMES) }) }
      : undefined;
  const status = isCheck ? "verified" : "applied";
  const accepted = amend(outcome, { status, message: parts.join("; "), tests, testRun, ...(flaky && { flaky }) });
  return warn(accepted, ...ran.flatMap(blindSpots));
}

function summarize(ran: Trial[] | undefined): [Verdict["tests"], string] {
  if (!ran) return ["skipped", "tests were skipped"];
  if (ran.length === 0) return ["none", "no tests were found to run"];
  const failed = ran.flatMap(({ run }) => failuresOf(run)).length;
  if (failed > 0) return ["no-new-failures", `no new failures, but ${count(failed, "test")} failed before and after`];
  return ["passed", ran.some(({ run }) => run.flaky) ? "tests passed on a retry (flaky)" : "tests passed"];
}

/** What a run that did not fail has no word on. */
function blindSpots({ run }: Trial): string[] {
  if (run.doubtful) return [`\`${run.command}\` gave no per-test report, so only its exit code was checked`];
  const broken = run.cases?.filter(({ status }) => status === "error") ?? [];
  return broken
    .slice(0, MAX_NAMES)
    .map(({ id }) => `${id} could not run, before or after, so it says nothing of this patch`);
}

/** The verdict of a patch that failed by itself. */
export function condemn(project: Project, outcome: Outcome, trials: Trial[]): Outcome {
  const failed = trials.filter(({ noNewFailures }) => !noNewFailures);
  const rejection = explain(project, failed[0] as Trial);
  const log = failed.map(({ run }) => `$ ${run.command}\n${run.output}`).join("\n");
  const output = stripVTControlCharacters(log.slice(-OUTPUT_CHARACTERS));
  const tests = rejection.reason === "tool-missing" ? "skipped" : "failed";
  return { ...reject(outcome, rejection, { tests, testRun: { ...report(failed, 1), output } }), log };
}

function explain({ settings }: Project, { run, before, newFailures, lost }: Trial): Rejection {
  const command = `\`${run.command}\``;
  if (run.status === "timeout")
    return {
      reason: "timeout",
      message: `${command} was still running after ${settings.test.timeout} s (test.timeout)`,
    };
  if (run.status === "tool-missing") {
    const lines = run.output.trim().split("\n");
    const detail = lines.findLast((line) => /not found|No module|No such/.test(line)) ?? lines.at(-1) ?? "";
    const message = `the project has tests, but ${command} cannot be run: ${detail.slice(0, 200)}`;
    return { reason: "tool-missing", message: `${message}; install that, or set test.command` };
  }
  const findings = [
    ...(newFailures.length > 0 ? [`${count(newFailures.length, "test")} failed: ${list(newFailures)}`] : []),
    ...(lost.length > 0 ? [`${count(lost.length, "test")} no longer ran: ${list(lost)}`] : []),
  ];
  let message = findings[0] ?? `${command} ${run.doubtful ? "no longer runs the tests" : "failed"}`;
  const wasFailing = before !== undefined && before.status !== "passed" && before.status !== "none";
  if (wasFailing) message += "; the suite was already failing before this patch";
  if (wasFailing && findings.length === 0 && !run.doubtful)
    message += ", and without full per-test results new failures cannot be told from old";
  return { reason: "tests-failed", message };
}

function report(trials: Trial[], batch: number): TestReport {
  const failures = trials.flatMap(({ run, before, newFailures }) => (before ? newFailures : failuresOf(run)));
  const isNew = new Set(failures);
  const cases = trials.flatMap(({ run }) => run.cases ?? []);
  return {
    command: trials.map(({ run }) => run.command).join("; "),
    seconds: Math.round(trials.reduce((sum, { run }) => sum + run.seconds * 1000, 0)) / 1000,
    batch,
    ...(trials.every(({ run }) => run.cases) && { passed: cases.filter(({ status }) => status === "passed").length }),
    failures: failures.slice(0, MAX_NAMES),
    failedBefore: trials.flatMap(({ run }) => failuresOf(run).filter((id) => !isNew.has(id))).slice(0, MAX_NAMES),
  };
}
