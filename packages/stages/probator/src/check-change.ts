import type { Change, Check } from "./change.js";
import { compareRuns } from "./compare.js";
import { latestRun, type Memory, withRuns } from "./memory.js";
import { hasFailed } from "./suite.js";
import { learnTreeBefore } from "./tree-before.js";

/** Runs a suite with a change, and as little of it without the change as tells what the change did. */
export async function checkChange(change: Change): Promise<Check & { memory: Memory }> {
  const check = await checkWhole(change);
  const { memory = { runs: [] }, trees } = change;
  const learned = [
    ...(check.noNewFailures ? [{ tree: trees?.after, run: check.run }] : []),
    ...(check.before && check.isBeforeWhole ? [{ tree: trees?.before, run: check.before }] : []),
  ];
  return { ...check, memory: withRuns(memory, learned) };
}

async function checkWhole(change: Change): Promise<Check> {
  const keepGoing = latestRun(change)?.run.cases?.some(hasFailed) ?? false;
  let run = await change.withChange({ keepGoing });
  const known = await learnTreeBefore(change, run);
  if (!known) return { run, noNewFailures: run.status === "passed", newFailures: [], lost: [] };
  const { before } = known;

  // A command that goes missing with the change is the change's fault, not the machine's.
  if (run.status === "tool-missing" && before.status !== "tool-missing") run = { ...run, status: "failed" };
  const onlyOldFailures = run.cases?.some(hasFailed) && compareRuns(before, run).newFailures.length === 0;
  // The old failures may have kept the command's later steps from running.
  if (onlyOldFailures && !run.complete && before.complete && !keepGoing)
    run = await change.withChange({ keepGoing: true });
  return { run, ...known, ...compareRuns(before, run, change.edits) };
}
