import type { RedisAddress } from "@scriptor/redis-inbox";
import { Queue, type QueueOptions } from "bullmq";
import type { ChainableCommander, Redis } from "ioredis";
import { type Keys, keysFor, type Order, queueName } from "./wire.js";

/** One connection to a fleet's Redis. */
export interface Link {
  redis: Redis;
  keys: Keys;
  /** What BullMQ needs to share the connection. */
  settings: Pick<QueueOptions, "connection" | "prefix" | "skipVersionCheck">;
  queueOf(node: string): Queue<Order>;
}

export function linkTo(address: RedisAddress, redis: Redis): Link {
  const settings = { connection: redis, prefix: address.prefix, skipVersionCheck: true };
  const queues = new Map<string, Queue<Order>>();
  const queueOf = (node: string): Queue<Order> => {
    const queue = queues.get(node) ?? new Queue<Order>(queueName(node), settings).on("error", () => {});
    queues.set(node, queue);
    return queue;
  };
  // Each queue listens to the connection, and a fleet may have any number.
  redis.setMaxListeners(0);
  return { redis, keys: keysFor(address), settings, queueOf };
}

/** Runs a transaction, whose errors ioredis would hand back as values. */
export async function commit(transaction: ChainableCommander): Promise<unknown[]> {
  const results = await transaction.exec().catch((error) => Promise.reject(error.previousErrors?.[0] ?? error));
  return (results ?? []).map(([error, result]) => {
    if (error) throw error;
    return result;
  });
}

/** In milliseconds. */
export async function timeOf(redis: Redis): Promise<number> {
  const [seconds, microseconds] = await redis.time();
  return Number(seconds) * 1000 + Math.floor(Number(microseconds) / 1000);
}
