import type { FileState } from "@scriptor/patch-format";
import type { PlannedChange } from "@scriptor/perfector";
import { type Edit, type Suite, suiteFinder } from "@scriptor/probator";
import { hasChanges, type Outcome } from "../outcome.js";
import type { Job, Project } from "../types.js";

/** No larger file is read for the tests that it holds. */
const MAX_TEXT_BYTES = 2 ** 21;

/** Each job's suites, as the tree has them before any of it is written. A job that is not to be tested is left out. */
export function findSuitesFor({ root, settings, runners }: Project, batch: readonly Outcome[]): Map<Job, Suite[]> {
  const tested = batch.filter((outcome) => hasChanges(outcome) && outcome.job.terms.test !== false);
  if (tested.length === 0) return new Map();
  const pathsOf = ({ changes }: Outcome): string[] => changes.map(({ path }) => path);
  const find = suiteFinder(root, { ...settings.test, runners }, tested.flatMap(pathsOf));
  return new Map(tested.map((outcome) => [outcome.job, find(pathsOf(outcome))]));
}

export function editsOf(changes: readonly PlannedChange[]): Edit[] {
  const decoder = new TextDecoder();
  const textOf = (state: FileState | null): string | undefined =>
    state ? decoder.decode(state.content.subarray(0, MAX_TEXT_BYTES)) : undefined;
  return changes.map(({ path, before, after }) => ({ path, before: textOf(before), after: textOf(after) }));
}
