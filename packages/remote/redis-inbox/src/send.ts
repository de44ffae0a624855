import { setTimeout as sleep } from "node:timers/promises";
import { isFinal, newVerdict, type Verdict } from "@scriptor/inbox";
import { isParcelId, type Parcel, type SendOptions } from "@scriptor/reception";
import type { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { describeRedisError, type RedisAddress } from "./address.js";
import { connectRedis, isRefusal } from "./connect.js";
import { type Answer, answerKey, openQueue, toJob } from "./wire.js";

/** How long a patch is offered to a Redis that is away. */
const PATIENCE_MS = 2000;
const PAUSE_MS = 200;
const BLOCK_MS = 2000;
const REPLY_MS = 4000;
/** A large patch may take longer, down to this speed. */
const BYTES_PER_MS = 100;

/** What outlives a connection. `verdict` is there once Redis has the job. */
interface Sending extends SendOptions {
  address: RedisAddress;
  parcel: Parcel;
  verdict?: Verdict;
  isGone?: boolean;
  hasWarned?: boolean;
}

/** Puts a patch on its project's queue. Throws within seconds if Redis does not take it. */
export async function sendToRedis(address: RedisAddress, parcel: Parcel, options: SendOptions = {}): Promise<Verdict> {
  if (!isParcelId(parcel.id)) throw new TypeError("a parcel's id must come from newParcelId");
  const sending: Sending = { ...options, address, parcel };
  for (const deadline = performance.now() + PATIENCE_MS; ; await sleep(PAUSE_MS)) {
    try {
      await converse(sending);
      break;
    } catch (error) {
      if (options.signal?.aborted && sending.verdict) break;
      options.signal?.throwIfAborted();
      const why = describeRedisError(address, error);
      const message = why.includes("Redis at") ? why : `Redis at ${address.shown} failed: ${why}`;
      if (isRefusal(error) || (!sending.verdict && performance.now() > deadline)) throw new Error(message);
      if (sending.verdict && !sending.hasWarned) options.onWarning?.(`${message}; still waiting for the verdict`);
      sending.hasWarned = sending.verdict !== undefined;
    }
  }
  if (sending.isGone) throw new Error(`${parcel.id} was removed from the inbox before its verdict was sent`);
  return sending.verdict as Verdict;
}

/** Whether a speculator takes this project's patches from Redis now. True where Redis will not say. */
export async function isServedOnRedis(address: RedisAddress, project: string): Promise<boolean> {
  const redis = await connectRedis(address);
  return hasWorker(openQueue(redis, address, project)).finally(() => redis.disconnect());
}

/** Some servers do not let their users list clients. */
const hasWorker = async (queue: Queue): Promise<boolean> =>
  (await within(REPLY_MS, queue.getWorkersCount()).catch(() => 1)) > 0;

/** Gets as far as one connection allows. */
async function converse(sending: Sending): Promise<void> {
  const { address, parcel, signal } = sending;
  const { id, project } = parcel;
  const redis = await connectRedis(address, { signal });
  const hangUp = (): void => redis.disconnect();
  signal?.addEventListener("abort", hangUp);
  const queue = openQueue(redis, address, project);
  const add = (): Promise<unknown> =>
    within(
      REPLY_MS + parcel.patch.length / BYTES_PER_MS,
      queue.add("patch", toJob(parcel), { jobId: id, removeOnComplete: true }),
    );
  try {
    if (!sending.verdict) {
      await add();
      sending.verdict = newVerdict(id, "queued", "waiting for the speculator", { project, via: "redis" });
      sending.onProgress?.(sending.verdict);
      if (sending.onWarning && !(await hasWorker(queue)))
        sending.onWarning(`no speculator serves "${project}" on ${address.shown}; the patch waits until one does`);
    }
    if (!sending.wait) return;
    await follow(sending, redis, async () => {
      // A Redis that keeps nothing on disk forgets its jobs, and a second delivery does no harm.
      if ((await within(REPLY_MS, queue.getJobState(id))) === "unknown") await add();
    });
  } finally {
    signal?.removeEventListener("abort", hangUp);
    hangUp();
  }
}

async function follow(sending: Sending, redis: Redis, onSilence: () => Promise<void>): Promise<void> {
  const key = answerKey(sending.address, sending.parcel.project, sending.parcel.id);
  for (let seen = "0"; ; ) {
    const latest = (await within(REPLY_MS, redis.xrevrange(key, "+", "-", "COUNT", 1)))[0];
    sending.hasWarned = false;
    if (latest && latest[0] !== seen) {
      seen = latest[0];
      const { verdict }: Answer = JSON.parse(latest[1][1] ?? "");
      Object.assign(sending, verdict ? { verdict } : { isGone: true });
      if (!verdict || isFinal(verdict)) return;
      sending.onProgress?.(verdict);
    }
    const news = await within(BLOCK_MS + REPLY_MS, redis.xread("BLOCK", BLOCK_MS, "STREAMS", key, seen));
    if (!news && !latest) await onSilence();
  }
}

function within<T>(milliseconds: number, reply: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, milliseconds, new Error(`no answer within ${Math.round(milliseconds / 1000)} s`));
    reply.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
