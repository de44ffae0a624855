import type { Outcome } from "../outcome.js";
import { editsOf } from "./suites.js";
import type { Trial } from "./trial.js";

/**
 * Gives each test that went to the patch that took its name out. Undefined if one has no such patch: the batch must
 * then be split, so that one patch's edit of the tests does not cover for another's loss of them.
 */
export function shareOut(trials: Trial[], batch: Outcome[]): Map<Outcome, string[]> | undefined {
  const tests = trials.flatMap(({ went = [], before }) => {
    const ids = new Set(went);
    return before?.cases?.filter(({ id }) => ids.has(id)) ?? [];
  });
  const shares = new Map<Outcome, string[]>();
  if (tests.length === 0) return shares;
  const edits = batch.map(({ changes }) => editsOf(changes));
  for (const { id, name = id } of tests) {
    const takesItOut = ({ before = "", after = "" }): boolean => before.includes(name) && !after.includes(name);
    const owner = batch.length === 1 ? batch[0] : batch.find((_, i) => edits[i]?.some(takesItOut));
    if (!owner) return undefined;
    if (!shares.get(owner)?.push(id)) shares.set(owner, [id]);
  }
  return shares;
}
