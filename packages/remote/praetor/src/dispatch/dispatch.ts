import { setTimeout as sleep } from "node:timers/promises";
import { connectRedis, type RedisAddress, redisError } from "@scriptor/redis-inbox";
import type { Redis } from "ioredis";
import { commit, type Link, linkTo } from "../link.js";
import { type Ledger, openLedger } from "./ledger.js";
import { receive, runRound } from "./round.js";
import { DeclinedError, type DispatchOptions, type FleetVerdict, type Submission } from "./types.js";

const ROUND_SECONDS = 0.25;
/** How long Redis may be away, or silent, once the dispatch is under way. */
const PATIENCE_MS = 60_000;
const RETRY_MS = 500;
const FAREWELL_MS = 2000;

/**
 * Has the fleet test each patch by itself, and gives their verdicts in the same order. It waits for as long as no node
 * is over the threshold. Throws `DeclinedError` if no node can test the project at all.
 */
export async function dispatchPatches(
  address: RedisAddress,
  submissions: readonly Submission[],
  options: DispatchOptions,
): Promise<FleetVerdict[]> {
  const { signal, onEvent } = options;
  const ledger = openLedger(submissions, options);
  let redis: Redis | undefined = await connectRedis(address, { signal });
  let lostAt: number | undefined;
  for (;;) {
    try {
      redis ??= await connectRedis(address, { signal });
      await converse(linkTo(address, redis), ledger, () => {
        lostAt = undefined;
      });
      return ledger.tasks.flatMap(({ verdict }) => verdict ?? []);
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof DeclinedError) throw error;
      const fault = redisError(address, error);
      if (fault.code === "refused" || performance.now() - (lostAt ?? Infinity) > PATIENCE_MS) throw fault;
      if (lostAt === undefined) onEvent?.({ type: "warning", message: `${fault.message}; trying again` });
      lostAt ??= performance.now();
      redis = undefined;
      await sleep(RETRY_MS, undefined, { signal });
    }
  }
}

/** Gets as far as one connection allows. */
async function converse(link: Link, ledger: Ledger, onRound: () => void): Promise<void> {
  const { redis, keys } = link;
  const { signal, tasks } = ledger;
  let watchdog = setTimeout(() => redis.disconnect(), PATIENCE_MS);
  const hurry = (): void => {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => redis.disconnect(), FAREWELL_MS);
  };
  signal?.addEventListener("abort", hurry);
  try {
    for (;;) {
      signal?.throwIfAborted();
      await runRound(link, ledger);
      if (tasks.every(({ verdict }) => verdict)) return;
      onRound();
      watchdog.refresh();
      const reply = await redis.blpop(keys.replies(ledger.id), ROUND_SECONDS);
      if (reply) receive(ledger, reply[1]);
    }
  } finally {
    hurry();
    // Over a broken connection this fails, and the orders stand for the next one. Otherwise workers drop them.
    await withdraw(link, ledger).catch(() => {});
    signal?.removeEventListener("abort", hurry);
    clearTimeout(watchdog);
    redis.disconnect();
  }
}

function withdraw({ redis, keys }: Link, { id, tasks }: Ledger): Promise<unknown> {
  const multi = redis.multi().del(keys.patches(id), keys.replies(id));
  for (const { sending } of tasks) if (sending) multi.hdel(keys.sent(sending.node), sending.ticket);
  return commit(multi);
}
