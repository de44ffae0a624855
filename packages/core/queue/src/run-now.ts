import { bestEffort } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import {
  abandonClaim,
  bySubmission,
  type Claim,
  idOf,
  listAbandoned,
  locatePatch,
  pruneInbox,
  readPatchFile,
  readVerdict,
  releaseClaim,
  takeClaim,
  waitForVerdict,
} from "@scriptor/inbox";
import type { Job, RunOptions, Verdict } from "@scriptor/pipeline";
import { type Batch, openLane, runBatch } from "./lane.js";
import { refuseWaiting } from "./refuse.js";
import { markAlone, type Waiting } from "./take.js";

/** The patches of a project that a killed process left waiting, oldest first. */
export function findInterrupted(inbox: string, root: string): (Waiting & { submitted: number })[] {
  return listAbandoned(inbox, root)
    .flatMap((id) => {
      const located = locatePatch(inbox, id, ["waiting"]);
      if (!located) releaseClaim(inbox, id);
      return located ? [{ name: located.name, submitted: readPatchFile(located.path)?.submitted ?? 0 }] : [];
    })
    .sort(bySubmission);
}

async function runInterrupted(inbox: string, root: string, options: RunOptions, then: string[] = []): Promise<void> {
  const first = findInterrupted(inbox, root).filter(({ name }) => !then.includes(name));
  const lane = openLane(inbox, root, [...first, ...then.map((name) => ({ name }))], options);
  while (lane.waiting.length > 0) await lane.runBatch();
}

/** Runs a waiting patch that this process has claimed, after any that a crash interrupted. `read` makes its job. */
export async function runNow(
  inbox: string,
  root: string,
  { name, claim }: { name: string; claim: Claim },
  read: () => Promise<Omit<Batch, "taken"> & { job: Job }>,
  options: RunOptions,
): Promise<Verdict> {
  const id = idOf(name);
  let [verdict, keep]: [Verdict | undefined, number] = [undefined, Infinity];
  const take = async (): Promise<Batch> => {
    const marked = markAlone(inbox, id, claim);
    const { job, ...batch } = await read();
    keep = batch.settings.queue.keep;
    return { ...batch, taken: [{ job, claim: marked }] };
  };
  try {
    await runInterrupted(inbox, root, options);
    await runBatch(inbox, root, take, options, (_, verdicts) => {
      verdict = verdicts.get(id);
    });
  } catch (error) {
    if (!verdict) bestEffort(() => abandonClaim(inbox, id, claim));
    if (!verdict) throw await afterCancelling(inbox, root, name, options, error);
  }
  bestEffort(() => pruneInbox(inbox, keep));
  return verdict ?? awaitVerdict(inbox, id, options);
}

/** Runs waiting patches that nobody has claimed, together, after any that a crash interrupted. Gives their verdicts. */
export async function runWaiting(
  inbox: string,
  root: string,
  names: string[],
  options: RunOptions,
): Promise<Verdict[]> {
  await runInterrupted(inbox, root, options, names).catch(async (error) => {
    for (const name of names) await afterCancelling(inbox, root, name, options, error);
    throw error;
  });
  // A daemon may have taken some up first.
  return Promise.all(names.map((name) => awaitVerdict(inbox, idOf(name), options)));
}

async function awaitVerdict(inbox: string, id: string, { signal }: RunOptions): Promise<Verdict> {
  const known = readVerdict(inbox, id);
  const verdict = known?.status === "held" ? known : await waitForVerdict(inbox, id, signal);
  if (verdict) return verdict;
  throw new ScriptorError("not-run", `${id} was removed from ${inbox} before it could run`, { hint: "Send it again." });
}

/** Whoever cancels a patch does not want it to land later, so it is quarantined. Gives `error` back. */
async function afterCancelling(
  inbox: string,
  root: string,
  name: string,
  options: RunOptions,
  error: unknown,
): Promise<unknown> {
  const isCancelled = options.signal?.aborted && readVerdict(inbox, idOf(name))?.status === "queued";
  // A tree that could not be restored needs the patch to stay waiting for the recovery.
  const isRestored = !(error instanceof ScriptorError && error.code === "unfinished");
  const claim = isCancelled && isRestored && takeClaim(inbox, idOf(name), { root, approved: false });
  const why = { reason: "io-error", message: "it was interrupted before it was done" } as const;
  if (claim) await refuseWaiting(inbox, { name, claim }, why, { onEvent: options.onEvent });
  return error;
}
