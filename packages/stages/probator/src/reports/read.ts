import { join } from "node:path";
import { has, namesIn, readText } from "../files.js";
import type { Report, Runner, Session } from "../runner.js";
import { hasFailed, type TestCase } from "../suite.js";
import { parseEvents } from "./events.js";
import { STOPPED } from "./plan.js";

export interface Call extends Report {
  runner: Runner;
}

/** Runners fail for this after their tests, and a test that fails anyway would hide it. */
const LOW_COVERAGE =
  /Required test coverage of .* not reached|coverage threshold for .* not met|does not meet .*threshold/;

/** What each call of a known runner reported, in the order in which they started. */
export async function readReports(runners: readonly Runner[], session: Session, output: string): Promise<Call[]> {
  const heard = readCalls(runners, session);
  // A run that was told to stop is unfinished, and covers too little, for that reason alone.
  if (has(session.scratch, STOPPED) && heard.some(({ cases }) => cases.some(hasFailed))) return heard;
  const calls = heard.map((call) => accountFor(call, call.exitCode));
  for (const runner of runners) {
    // A format that any command may print counts only where no runner has reported.
    const report = runner.calls || calls.length === 0 ? await runner.collect?.(session, output) : undefined;
    if (report) calls.push(accountFor({ ...report, runner }, 0));
  }
  if (LOW_COVERAGE.test(output)) calls.at(-1)?.cases.push({ id: "the coverage threshold", status: "error" });
  return calls;
}

/** What the listeners have written so far. */
export function readCalls(runners: readonly Runner[], session: Session): (Call & { exitCode: number })[] {
  const home = join(session.scratch, "reports");
  const folders = namesIn(home).sort((a, b) => Number(a) - Number(b));
  return folders.flatMap((folder) => {
    const names = namesIn(home, folder);
    const runner = runners.find(({ name }) => names.includes(name));
    if (!runner) return [];
    const report = (runner.parse ?? parseEvents)(readText(home, folder, runner.name), session);
    return [{ ...report, runner, exitCode: Number(readText(home, folder, "exit")) }];
  });
}

/** Whatever went wrong outside the tests becomes a case too, so that it is compared like one. */
function accountFor(call: Call, exitCode: number): Call {
  const withError = (what: string): Call => ({
    ...call,
    cases: [...call.cases, { id: `${call.runner.name} ${what}`, status: "error" }],
  });
  if (!call.isFinished) return withError("ended before its report was complete");
  return exitCode === 0 || call.cases.some(hasFailed) ? call : withError(`exited with ${exitCode}`);
}

/** Tests of one name are told apart by their order. */
export function withUniqueIds(cases: readonly TestCase[]): TestCase[] {
  const counts = new Map<string, number>();
  return cases.map((test) => {
    const count = (counts.get(test.id) ?? 0) + 1;
    counts.set(test.id, count);
    return count > 1 ? { ...test, id: `${test.id} (${count})` } : test;
  });
}
