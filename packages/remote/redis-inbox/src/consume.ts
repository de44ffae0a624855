import { setTimeout as sleep } from "node:timers/promises";
import { ScriptorError } from "@scriptor/errors";
import { newVerdict } from "@scriptor/inbox";
import { receivePatch } from "@scriptor/reception";
import { type Job, Worker } from "bullmq";
import { type Answers, answerAtOnce } from "./answers.js";
import { type Post, unlessAborted } from "./post.js";
import { showPresence } from "./presence.js";
import { answerKey, fromJob, openQueue, queueName } from "./wire.js";

const LOCK_MS = 10_000;
const STALLED_MS = 2000;
const PAUSE_MS = 500;

/** Moves a project's jobs into the inbox, in order, until `signal` fires; or, with `once`, until none is left. */
export async function consume(
  post: Post,
  answers: Answers,
  project: string,
  signal: AbortSignal,
  once = false,
): Promise<void> {
  const { redis, address, owner } = post;
  const queue = openQueue(redis, address, project);
  // The connection reports its own trouble, and the loop below that of each command.
  const worker = new Worker(queueName(project), null, {
    connection: redis,
    prefix: address.prefix,
    skipVersionCheck: true,
    lockDuration: LOCK_MS,
    stalledInterval: STALLED_MS,
    maxStalledCount: Number.MAX_SAFE_INTEGER,
  }).on("error", () => {});

  let isUnsure = true;
  const nextJob = async (): Promise<Job | undefined> => {
    if (isUnsure) {
      // With one job active at a time, none can overtake one that a dead speculator holds.
      if ((await queue.getGlobalConcurrency()) !== 1) await queue.setGlobalConcurrency(1);
      // After a crash, a fault or a lost reply, the active job may be ours.
      for (const job of await queue.getActive()) if (job && (await job.extendLock(owner, LOCK_MS))) return job;
    }
    return worker.getNextJob(owner, { block: !once });
  };
  /** False once there is nothing more to do. */
  const step = async (): Promise<boolean> => {
    const job = await nextJob();
    isUnsure = job === undefined;
    if (signal.aborted) return false;
    if (job) await take(post, answers, project, job);
    else if (once && (await queue.getActiveCount()) === 0) return false;
    else if (once) await sleep(PAUSE_MS);
    return true;
  };

  const withdraw = once ? undefined : showPresence(redis, address, project);
  try {
    await worker.startStalledCheckTimer();
    for (let hasMore = true; hasMore && !signal.aborted; ) {
      try {
        hasMore = await unlessAborted(signal, step());
      } catch (error) {
        if (signal.aborted) break;
        if (once) throw error;
        isUnsure = true;
        post.complain(`the patches for "${project}" stay in Redis for now`, error);
        await sleep(PAUSE_MS, undefined, { signal }).catch(() => {});
      }
    }
  } finally {
    withdraw?.();
    await Promise.all([worker.close(true), queue.close()]);
  }
}

/** The job is acknowledged last, so whatever fails before that leaves it in Redis. */
async function take(post: Post, answers: Answers, project: string, job: Job): Promise<void> {
  const id = job.id ?? "";
  const parcel = fromJob(project, id, job.data);
  const reception = typeof parcel === "string" ? undefined : await receivePatch(post.inbox, parcel, "redis", id);
  if (reception && reception.kind !== "clash") {
    await answers.owe(answerKey(post.address, project, id), reception.id);
    await job.moveToCompleted(reception.id, post.owner, false);
    return;
  }
  const why = typeof parcel === "string" ? parcel : "another patch was sent under the same id";
  post.notify("warn", `job ${id} for "${project}" is left among the failed jobs in Redis: ${why}`);
  if (!reception)
    await answerAtOnce(
      post,
      project,
      newVerdict(id, "rejected", why, { reason: "unreadable", untouched: true, project, via: "redis" }),
    );
  await job.moveToFailed(
    new ScriptorError("refused", why, { hint: "Send it again under a new id." }),
    post.owner,
    false,
  );
}
