import { attempt, type Memory } from "./pipeline.js";
import { type Draft, isWritten, newDraft, reject } from "./stages/draft.js";
import { conclude } from "./stages/workspace.js";
import type { Job, Project } from "./types.js";

/** How often a patch is planned again because its files keep changing under it. */
const MAX_STALE = 5;

/**
 * Lands jobs together if they pass. If not, it halves the batch until the first culprit is known, landing the
 * innocent ones before it. Jobs that are left without a verdict are for the next call.
 */
export async function settleBatch(project: Project, jobs: readonly Job[], memory: Memory, keeps = true): Promise<void> {
  const open = (list: readonly Job[]): Job[] => list.filter(({ verdict }) => !verdict);
  let [suspects, next] = [jobs, jobs];
  for (let stale = 0; next.length > 0; ) {
    const result = await attempt(project, next, memory, keeps);
    if (result.outcome === "failed") {
      const written = result.drafts.filter(isWritten);
      if (written.length === 1) return conclude(project, [noteEarlier(result.culprit, memory)]);
      suspects = result.drafts.map(({ job }) => job);
    } else if (result.outcome === "stale" && ++stale > MAX_STALE) {
      const drafts = open(next)
        .slice(0, 1)
        .map((job) => newDraft(project.root, job, "rejected", ""));
      return conclude(
        project,
        drafts.map((draft) =>
          reject(draft, { reason: "conflict", message: "its files kept changing while it was being applied" }),
        ),
      );
    } else if (result.outcome === "settled" && suspects === jobs) return;
    suspects = suspects === jobs ? jobs : open(suspects);
    // The last suspect runs by itself too: a flaky failure must not condemn a patch that was never seen to fail.
    next = result.outcome === "stale" ? open(next) : suspects.slice(0, Math.ceil(suspects.length / 2));
  }
}

/** A patch can need an earlier one without sharing a line with it, which only its author can tell. */
function noteEarlier(draft: Draft, { rejected }: Memory): Draft {
  const earlier = rejected
    .filter(({ verdict }) => (verdict?.finished ?? "") > draft.job.submitted)
    .slice(-3)
    .map(({ id }) => id);
  if (draft.verdict.reason !== "tests-failed" || earlier.length === 0) return draft;
  const message = `${draft.verdict.message}; it was tested without the rejected ${earlier.join(", ")}, which it may depend on`;
  return { ...draft, verdict: { ...draft.verdict, message } };
}

/** How many patches to try at once. The more of the recent ones failed their tests, the fewer. */
export function batchSize(limit: number, passed: number, failed: number): number {
  return failed < 2 ? limit : Math.max(1, Math.min(limit, Math.floor(passed / failed / 1.5)));
}
