import { stripVTControlCharacters } from "node:util";
import { failuresOf, type TestCase, unrunTests } from "@scriptor/probator";
import { amend, type Outcome, reject, warn } from "../outcome.js";
import type { Project, Rejected, Rejection } from "../types.js";
import { describeSelection, type TestReport, type Verdict } from "../verdict.js";
import { count, list } from "../words.js";
import { editsOf } from "./suites.js";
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
  const selected = shareIn(trials ?? []);
  const [tests, summary] = summarize(trials && ran, selected);
  const parts = [
    `${count(outcome.verdict.files.length, "file")} ${isCheck ? "would change" : "changed"}`,
    summary,
    ...(went.length > 0 ? [`${count(went.length, "test")} removed, renamed or skipped: ${list(went)}`] : []),
  ];
  const told = ran.length === 0 && (went.length > 0 || selected) ? (trials ?? []) : ran;
  const testRun =
    told.length > 0
      ? {
          ...report(told, batch),
          ...(selected && { selected }),
          ...(went.length > 0 && { went: went.slice(0, MAX_NAMES) }),
        }
      : undefined;
  const status = isCheck ? "verified" : "applied";
  const accepted = amend(outcome, { status, message: parts.join("; "), tests, testRun, ...(flaky && { flaky }) });
  const runs = ran.map(({ run }) => run);
  const unrun = runs.length > 0 ? unrunTests(editsOf(outcome.changes), runs) : [];
  const warnings =
    unrun.length > 0 ? [`the patch adds ${list(unrun)}, which \`${testRun?.command}\` does not run`] : [];
  return warn(accepted, ...ran.flatMap(blindSpots), ...warnings);
}

function summarize(ran: Trial[] | undefined, selected: TestReport["selected"]): [Verdict["tests"], string] {
  if (!ran) return ["skipped", "tests were skipped"];
  const share = selected ? ` (${describeSelection(selected)})` : "";
  if (ran.length === 0)
    return selected
      ? ["skipped", `only prose changed, so no test ran${share}`]
      : ["none", "no tests were found to run"];
  const failed = ran.flatMap(({ run }) => failuresOf(run)).length;
  if (failed > 0)
    return ["no-new-failures", `no new failures${share}, but ${count(failed, "test")} failed before and after`];
  const retry = ran.some(({ run }) => run.flaky) ? " on a retry (flaky)" : "";
  return ["passed", `${selected ? "the affected " : ""}tests passed${retry}${share}`];
}

/** How much of its suites a patch passed on. Undefined if that was all of them. */
function shareIn(trials: Trial[]): TestReport["selected"] {
  if (!trials.some(({ share }) => share)) return undefined;
  const sum = (key: "ran" | "total"): number =>
    trials.reduce((total, { share, run }) => total + (share?.[key] ?? run.cases?.length ?? 0), 0);
  const isEstimate = trials.some(({ share, run }) => (share ? share.isEstimate : !run.cases));
  return { ran: sum("ran"), total: sum("total"), ...(isEstimate && { isEstimate }) };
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
  const [first] = failed as [Trial];
  const rejection = explain(project, first, failed);
  const stoppedEarly = rejection.reason === "tests-failed" && failed.some(({ run }) => run.isStopped);
  if (stoppedEarly) rejection.message += "; stopped early, so more may fail (--all-failures runs every test)";
  const log = failed.map(({ run }) => `$ ${run.command}\n${run.output}`).join("\n");
  const output = stripVTControlCharacters(log.slice(-OUTPUT_CHARACTERS));
  const tests = rejection.reason === "tool-missing" ? "skipped" : "failed";
  const testRun = { ...report(failed, 1), ...(stoppedEarly && { stoppedEarly }), output };
  return { ...reject(outcome, rejection, { tests, testRun }), log };
}

function explain({ settings }: Project, { run, before, lost }: Trial, all: Trial[]): Rejection {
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
    ...describeFailures(all),
    ...(lost.length > 0 ? [`${count(lost.length, "test")} no longer ran: ${list(lost)}`] : []),
  ];
  let message = findings[0] ?? `${command} ${run.doubtful ? "no longer runs the tests" : "failed"}`;
  const wasFailing = before !== undefined && before.status !== "passed" && before.status !== "none";
  if (wasFailing) message += "; the suite was already failing before this patch";
  if (wasFailing && findings.length === 0 && !run.doubtful)
    message += ", and without full per-test results new failures cannot be told from old";
  return { reason: "tests-failed", message };
}

/** Of what went wrong, only what has a name is a test. A file fails to load, and a runner's faults say what they are. */
function describeFailures(trials: Trial[]): string[] {
  const cases = trials.flatMap(({ run, newFailures }) => {
    const ids = new Set(newFailures);
    return run.cases?.filter(({ id }) => ids.has(id)) ?? [];
  });
  const idsOf = (wanted: (test: TestCase) => unknown): string[] => cases.filter(wanted).map(({ id }) => id);
  const tests = idsOf(({ status, name }) => status === "failed" || name);
  const files = idsOf(({ status, name, file, id }) => status === "error" && !name && file && !id.includes("::"));
  const named = new Set([...tests, ...files]);
  const others = idsOf(({ id }) => !named.has(id));
  const findings = [
    tests.length > 0 && `${count(tests.length, "test")} failed: ${list(tests)}`,
    files.length > 0 && `${count(files.length, "test file")} could not run: ${list(files)}`,
    others.length > 0 && tests.length + files.length === 0 && `the tests could not run to their end: ${list(others)}`,
  ].filter(Boolean);
  return findings.length > 0 ? [findings.join("; ")] : [];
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

/** A patch can need an earlier one without sharing a line with it, which only its author can tell. */
export function noteEarlier(outcome: Outcome, rejected: Rejected[]): Outcome {
  const { job, verdict } = outcome;
  const earlier = rejected.filter((each) => (each.verdict.finished ?? "") > job.submitted).map((each) => each.job.id);
  if (verdict.reason !== "tests-failed" || earlier.length === 0) return outcome;
  const note = `it was tested without the rejected ${earlier.slice(-3).join(", ")}, which it may depend on`;
  return amend(outcome, { message: `${verdict.message}; ${note}` });
}
