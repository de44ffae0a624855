import type { Result } from "../batch.js";
import { hasChanges, type Outcome, reject, rejectionFor } from "../outcome.js";
import { record, recordOf, UnfinishedError } from "../record.js";
import type { Project } from "../types.js";
import type { Verdict } from "../verdict.js";
import { keep } from "./keep.js";
import { openRuns, type Runs } from "./runs.js";
import { rollBack } from "./transaction.js";
import { openWriter, type Writer } from "./writer.js";

export interface Ending {
  result: Result;
  given: Verdict[];
}

/** The working tree under one batch: the only way in which the pipeline changes it. */
export interface Workspace extends Runs {
  /** Makes the batch stand, with these verdicts. If someone has disturbed the tree, it restores instead. */
  keep(outcomes: Outcome[]): Promise<Ending>;
  /** Takes the batch out, and gives these verdicts unless someone has disturbed the tree. Without any, it has `failed`. */
  restore(outcomes: Outcome[]): Promise<Ending>;
}

/** Whatever `work` does or throws, the tree ends with all of the batch or none. */
export async function withWorkspace(
  project: Project,
  batch: Outcome[],
  work: (workspace: Workspace) => Promise<Ending>,
): Promise<Ending> {
  const [first] = batch;
  if (!first) return { result: "settled", given: [] };
  const writer = openWriter(project, batch);
  const restore = (outcomes: Outcome[]): Promise<Ending> => restoreAndRecord(project, batch, writer, outcomes);
  try {
    return await work({
      ...openRuns(project, writer),
      keep: async (outcomes) => (await keep(project, writer, outcomes)) ?? restore([]),
      restore,
    });
  } catch (error) {
    if (error instanceof UnfinishedError) throw error;
    const isAtFault = !project.signal?.aborted && batch.filter(hasChanges).length === 1;
    const ending = await restore(isAtFault ? [reject(first, rejectionFor(error))] : []);
    project.signal?.throwIfAborted();
    return ending;
  } finally {
    writer.close();
  }
}

async function restoreAndRecord(
  project: Project,
  batch: Outcome[],
  writer: Writer,
  outcomes: Outcome[],
): Promise<Ending> {
  const journal = writer.release();
  let ending: { isCalm: boolean; verdicts: Verdict[] };
  try {
    const changes = new Map(batch.map(({ job, changes }) => [job.id, changes]));
    const known = { ...writer.knowledge(), changes, proposed: outcomes.map(recordOf) };
    ending = journal
      ? await rollBack(project, journal, known)
      : { isCalm: !known.isSpoiled, verdicts: await record(project, known.isSpoiled ? [] : outcomes) };
  } catch (error) {
    throw error instanceof UnfinishedError ? error : new UnfinishedError(`restore ${project.root}`, error);
  }
  const { isCalm, verdicts: given } = ending;
  if (!isCalm) return { result: "stale", given };
  if (outcomes.length === 0) return { result: "failed", given };
  return { result: outcomes[0]?.verdict.status === "rejected" ? "blamed" : "settled", given };
}
