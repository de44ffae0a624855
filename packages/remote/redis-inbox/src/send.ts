import { setTimeout as sleep } from "node:timers/promises";
import { ScriptorError } from "@scriptor/errors";
import { isFinal, newVerdict, type Verdict } from "@scriptor/inbox";
import { isParcelId, type Parcel, type SendOptions } from "@scriptor/reception";
import type { Redis } from "ioredis";
import type { RedisAddress } from "./address.js";
import { connectRedis } from "./connect.js";
import { isRefusal, redisError } from "./errors.js";
import { within } from "./post.js";
import { isServed } from "./presence.js";
import { type Answer, answerKey, openQueue, toJob } from "./wire.js";

/** How long a patch is offered to a Redis that is away. */
const PATIENCE_MS = 2000;
const PAUSE_MS = 200;
const BLOCK_MS = 2000;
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
      const fault = redisError(address, error);
      if (isRefusal(fault) || (!sending.verdict && performance.now() > deadline)) throw fault;
      if (sending.verdict && !sending.hasWarned) options.onWarning?.(`${fault.message}; still waiting for the verdict`);
      sending.hasWarned = sending.verdict !== undefined;
    }
  }
  if (sending.isGone)
    throw new ScriptorError("patch-gone", `${parcel.id} was removed from the inbox before its verdict was sent`, {
      hint: "Send it again.",
    });
  return sending.verdict as Verdict;
}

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
      queue.add("patch", toJob(parcel), { jobId: id, removeOnComplete: true }),
      parcel.patch.length / BYTES_PER_MS,
    );
  try {
    if (!sending.verdict) {
      await add();
      sending.verdict = newVerdict(id, "queued", "waiting for the speculator", { project, via: "redis" });
      sending.onProgress?.(sending.verdict);
      if (sending.onWarning && !(await isServed(redis, address, project)))
        sending.onWarning(`no speculator serves "${project}" on ${address.shown}; the patch waits until one does`);
    }
    if (!sending.wait) return;
    await follow(sending, redis, async () => {
      // A Redis that keeps nothing on disk forgets its jobs, and a second delivery does no harm.
      if ((await within(queue.getJobState(id))) === "unknown") await add();
    });
  } finally {
    signal?.removeEventListener("abort", hangUp);
    hangUp();
  }
}

async function follow(sending: Sending, redis: Redis, onSilence: () => Promise<void>): Promise<void> {
  const key = answerKey(sending.address, sending.parcel.project, sending.parcel.id);
  for (let seen = "0"; ; ) {
    const latest = (await within(redis.xrevrange(key, "+", "-", "COUNT", 1)))[0];
    sending.hasWarned = false;
    if (latest && latest[0] !== seen) {
      seen = latest[0];
      const { verdict }: Answer = JSON.parse(latest[1][1] ?? "");
      Object.assign(sending, verdict ? { verdict } : { isGone: true });
      if (!verdict || isFinal(verdict)) return;
      sending.onProgress?.(verdict);
    }
    const news = await within(redis.xread("BLOCK", BLOCK_MS, "STREAMS", key, seen), BLOCK_MS);
    if (!news && !latest) await onSilence();
  }
}
