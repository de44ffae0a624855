import type { Change, Check } from "./change.js";
import { compareRuns } from "./compare.js";
import { oldFailures } from "./memory.js";
import { hasFailed, type TestRun } from "./suite.js";
import { learnTreeBefore } from "./tree-before.js";

/** Judges a run that went to its end. */
export async function judgeRun(change: Change, whole: TestRun): Promise<Check> {
  let run = whole;
  const known = await learnTreeBefore(change, run);
  if (!known) return { run, noNewFailures: run.status === "passed", newFailures: [], lost: [] };
  const { before } = known;

  // A command that goes missing with the change is the change's fault, not the machine's.
  if (run.status === "tool-missing" && before.status !== "tool-missing") run = { ...run, status: "failed" };
  const onlyOldFailures = run.cases?.some(hasFailed) && compareRuns(before, run).newFailures.length === 0;
  // The old failures may have kept the command's later steps from running.
  if (onlyOldFailures && !run.complete && before.complete && oldFailures(change).length === 0)
    run = await change.withChange({ keepGoing: true });
  return { run, ...known, ...compareRuns(before, run, change.edits) };
}
