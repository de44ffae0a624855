import { rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bestEffort, keyOf, makeFolder, parseJson, statePath } from "@scriptor/disk";
import type { Change, Check } from "./change.js";
import { namesIn, readText } from "./files.js";
import { hasFailed, type Suite, type TestCase, type TestRun } from "./suite.js";

/** What is kept of a suite between patches. It is a cache: without it more is run. */
export interface Memory {
  /** Whole runs, newest first, each with the fingerprint of the tree that it ran on, and when it was last true. */
  runs: { tree?: string; run: TestRun; at?: number }[];
  /** The test files that changes broke lately, newest first. */
  failed?: string[];
  /** What the last probe took besides its tests. */
  startSeconds?: number;
}

const FORMAT = 1;
const KEPT_FAILED = 5;
const KEPT_DAYS = 30;
const DAY_MS = 24 * 3600 * 1000;

const pathOf = ({ folder, command, junit }: Suite): string =>
  statePath("tests", keyOf(JSON.stringify([FORMAT, folder, command, junit])));

/** A file that is missing or fails its checksum is an empty memory. */
export function recall(suite: Suite): Memory {
  const [checksum, json = ""] = bestEffort(() => readText(pathOf(suite)))?.split("\n") ?? [];
  return (checksum === keyOf(json) ? parseJson<Memory>(json) : undefined) ?? { runs: [] };
}

export function remember(suite: Suite, memory: Memory): void {
  const json = JSON.stringify(memory, (key, value) => (key === "output" ? "" : value));
  bestEffort(() => {
    makeFolder(statePath("tests"), 0o700);
    writeFileSync(pathOf(suite), `${keyOf(json)}\n${json}`);
    forgetUnused(statePath("tests"));
  });
}

/** The run of the tree before the change if there is one, which then `isCurrent`, or else the newest. */
export function latestRun({
  memory,
  trees,
}: Pick<Change, "memory" | "trees">): { run: TestRun; isCurrent: boolean } | undefined {
  const current = trees && memory?.runs.find(({ tree }) => tree === trees.before);
  const run = (current ?? memory?.runs[0])?.run;
  return run && { run, isCurrent: current !== undefined };
}

/** The tests that are expected to fail. */
export const oldFailures = (change: Change): TestCase[] => latestRun(change)?.run.cases?.filter(hasFailed) ?? [];

/** A change that passes ages the list, so that an old failure does not lengthen every probe. */
export function withFailures(memory: Memory, { run, newFailures }: Check): Memory {
  const ids = new Set(newFailures);
  const files = run.cases?.flatMap(({ id, file }) => (file && ids.has(id) ? file : [])) ?? [];
  const { failed = [] } = memory;
  return {
    ...memory,
    failed: ids.size > 0 ? [...new Set([...files, ...failed])].slice(0, KEPT_FAILED) : failed.slice(0, -1),
  };
}

/** Two are kept, since the change that was tried last may be kept or not. */
export function withRuns(memory: Memory, learned: Memory["runs"]): Memory {
  const fresh = learned
    .filter(({ run }) => run.status !== "timeout" && run.status !== "tool-missing")
    .map((each) => ({ ...each, at: Date.now() }));
  const older = memory.runs.filter(({ tree }) => !fresh.some((each) => each.tree === tree));
  return { ...memory, runs: [...fresh, ...older].slice(0, 2) };
}

function forgetUnused(folder: string): void {
  for (const path of namesIn(folder).map((name) => join(folder, name))) {
    if (Date.now() - statSync(path).mtimeMs > KEPT_DAYS * DAY_MS) rmSync(path, { force: true });
  }
}
