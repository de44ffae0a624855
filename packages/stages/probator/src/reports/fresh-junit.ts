import { statSync } from "node:fs";
import type { Report, Session } from "../runner.js";

/** The tests in those of these JUnit files that the run has written. Undefined if it wrote none. */
export async function readFreshJunit(paths: string[], { started, suite }: Session): Promise<Report | undefined> {
  const fresh = paths.filter((path) => (statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0) >= started).sort();
  if (fresh.length === 0) return undefined;
  const { readJunit } = await import("./junit.js");
  const reports = fresh.map((path) => readJunit(path, suite.folder));
  return { cases: reports.flatMap((cases) => cases ?? []), isFinished: reports.every(Boolean) };
}
