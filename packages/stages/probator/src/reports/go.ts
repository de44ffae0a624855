import { parseJson } from "@scriptor/disk";
import type { Report, Session } from "../runner.js";
import { hasFailed, type TestCase } from "../suite.js";

interface Event {
  Action: string;
  Package?: string;
  Test?: string;
  Output?: string;
}

const STATUSES: Record<string, TestCase["status"]> = { pass: "passed", fail: "failed", skip: "skipped" };

/** Reads the output of `go test -json`, and of the same with `-list`. */
export function parseGo(text: string, { only }: Session): Report {
  const packages = new Map<string, Event[]>();
  for (const event of text.split("\n").flatMap((line) => parseJson<Event>(line) ?? [])) {
    if (event.Package && !packages.get(event.Package)?.push(event)) packages.set(event.Package, [event]);
  }
  const cases = [...packages].flatMap(([name, events]) => casesOf(name, events));
  for (const [name, events] of only ? [] : packages) {
    if (hasQuit(events)) cases.push({ id: `${name} ended before its tests`, status: "error" });
  }
  // Before Go 1.24 this is not JSON.
  for (const [, id = ""] of text.matchAll(/^FAIL\s+(\S+) \[\w+ failed\]/gm)) cases.push({ id, status: "error" });
  return { cases, isFinished: true, canList: true };
}

/** Go takes a package that exits with 0 as it loads for one that passed. */
function hasQuit(events: Event[]): boolean {
  const said = (pattern: RegExp): boolean => events.some(({ Output = "" }) => pattern.test(Output));
  return said(/^ok\s/) && !said(/^PASS$/m) && !events.some(({ Test }) => Test);
}

function casesOf(owner: string, events: Event[]): TestCase[] {
  const results = new Map<string, TestCase["status"]>();
  const messages = new Map<string, number>();
  for (const { Action, Test, Output = "" } of events) {
    const listed = /^((Test|Example|Fuzz)\S*)\n$/.exec(Output)?.[1];
    if (!Test && listed) results.set(listed, "skipped");
    if (!Test || Test.startsWith("Benchmark")) continue;
    // A test that starts and never ends took its package down with it.
    if (Action === "run") results.set(Test, "error");
    if (STATUSES[Action]) results.set(Test, STATUSES[Action]);
    if (/^\s+\S+\.go:\d+: /.test(Output)) messages.set(Test, (messages.get(Test) ?? 0) + 1);
  }
  const failed = [...results].filter(([, status]) => status === "failed").map(([test]) => test);
  const cases = [...results].flatMap(([test, status]): TestCase[] => {
    const [name = "", subtest] = test.split("/");
    const own: TestCase = { id: `${owner}::${test}`, name, status, ...(subtest !== undefined && { isSubtest: true }) };
    // A test fails with its subtests. Only its own messages tell whether it has a new failure besides.
    const hasFailedSubtest = status === "failed" && failed.some((other) => other.startsWith(`${test}/`));
    return hasFailedSubtest ? Array(messages.get(test) ?? 0).fill(own) : [own];
  });
  const hasPanicked = events.some(({ Output }) => Output?.startsWith("panic: "));
  const isBroken =
    events.some(({ Action, Test }) => Action === "fail" && !Test) && (hasPanicked || !cases.some(hasFailed));
  return isBroken ? [...cases, { id: owner, status: "error" }] : cases;
}
