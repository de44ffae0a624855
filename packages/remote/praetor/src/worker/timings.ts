import { bestEffort, keyOf, readJson, saveRecord, statePath } from "@scriptor/disk";
import type { Verdict } from "@scriptor/inbox";

interface Timings {
  version: 1;
  seconds: number[];
}

const KEPT_RUNS = 5;

const pathFor = (folder: string): string => statePath("praetor/timings", `${keyOf(folder)}.json`);

function readRuns(folder: string): number[] {
  const timings = bestEffort(() => readJson<Timings>(pathFor(folder)));
  return timings?.version === 1 ? timings.seconds : [];
}

/** The median of the latest runs of a project's tests on this machine. */
export function recordedSeconds(folder: string): number | null {
  const runs = readRuns(folder).toSorted((a, b) => a - b);
  return runs[Math.floor((runs.length - 1) / 2)] ?? null;
}

/** Only a run that passed counts, since one that fails may stop early or hang. */
export function recordRun(folder: string, { status, testRun }: Verdict): void {
  if (status !== "verified" || !testRun) return;
  const timings: Timings = { version: 1, seconds: [...readRuns(folder), testRun.seconds].slice(-KEPT_RUNS) };
  bestEffort(() => saveRecord(pathFor(folder), timings));
}
