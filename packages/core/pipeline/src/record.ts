import { messageOf, ScriptorError } from "@scriptor/errors";
import { makePatch } from "@scriptor/patch-format";
import { newOutcome, type Outcome, reject } from "./outcome.js";
import type { Job, LockedTree, Rejection, VerdictRecord } from "./types.js";
import type { Verdict } from "./verdict.js";
import { withLeftovers } from "./workspace/leftovers.js";

type Recording = Pick<LockedTree, "recorder" | "onEvent">;

/** The tree or the record may be half done. What is needed to finish it is on disk, so no verdict may be given now. */
export class UnfinishedError extends ScriptorError {
  constructor(what: string, cause: unknown) {
    const hint = "Mend the cause. Scriptor finishes this when it next runs.";
    super("unfinished", `could not ${what}: ${messageOf(cause)}`, { hint, cause });
  }
}

let latest = 0;

/** Times rise strictly within a process, so that they give the order in which patches landed. */
export function now(): string {
  latest = Math.max(latest + 1, Date.now() * 1000);
  return new Date(Math.floor(latest / 1000)).toISOString().replace("Z", `${String(latest % 1000).padStart(3, "0")}Z`);
}

export function recordOf({ job, verdict, changes, formatting, log }: Outcome): VerdictRecord {
  const attachments: VerdictRecord["attachments"] = {};
  if (log !== undefined) attachments.log = Buffer.from(log);
  if (job.resolution && verdict.status === "rejected") attachments.resolution = job.resolution;
  if (job.source && changes.length > 0) attachments.landed = makePatch(changes, { message: verdict.description });
  if (job.source && formatting.length > 0) attachments.formatting = makePatch(formatting, { base: false });
  return { name: "", identity: "", ...job.source, attachments, verdict: { ...verdict, finished: now() } };
}

/** Stores records, and then tells of their verdicts. */
export function publish({ recorder, onEvent }: Recording, place: string | null, records: VerdictRecord[]): Verdict[] {
  try {
    if (place !== null && records.length > 0) recorder.save(place, records);
  } catch (error) {
    throw new UnfinishedError("record a verdict", error);
  }
  // Through JSON, so that the verdict returned is the very one stored.
  const verdicts: Verdict[] = records.map(({ verdict }) => JSON.parse(JSON.stringify(verdict)));
  for (const verdict of verdicts) onEvent?.({ type: "verdict", verdict });
  return verdicts;
}

/** The last stage, for outcomes that were not written this time. */
export async function record(recording: Recording, outcomes: readonly Outcome[]): Promise<Verdict[]> {
  const { recorder } = recording;
  const records: VerdictRecord[] = [];
  for (const outcome of outcomes) records.push(await withLeftovers(recorder, recorder.place, recordOf(outcome)));
  return publish(recording, recorder.place, records);
}

/** Rejects a job that no stage will see. */
export async function refuse(recording: Recording, root: string | null, job: Job, why: Rejection): Promise<Verdict> {
  return (await record(recording, [reject(newOutcome(root, job, "rejected", ""), why)]))[0] as Verdict;
}
