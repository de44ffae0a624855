import type { Redis } from "ioredis";
import type { RedisAddress } from "./address.js";
import { connectRedis } from "./connect.js";
import { within } from "./post.js";
import { openQueue } from "./wire.js";

const RENEW_MS = 2000;

/** A key that lives while a speculator serves the project, for senders whose ACL does not let them list clients. */
const servedKey = ({ prefix }: RedisAddress, project: string): string =>
  `${prefix}:served.${encodeURIComponent(project)}`;

/** Keeps that key alive, until the function that it gives is called. */
export function showPresence(redis: Redis, address: RedisAddress, project: string): () => void {
  const key = servedKey(address, project);
  // Its absence costs a sender a needless warning at most.
  const renew = (): void => void (redis.status === "ready" && redis.set(key, 1, "PX", 3 * RENEW_MS).catch(() => {}));
  const timer = setInterval(renew, RENEW_MS).unref();
  renew();
  return () => {
    clearInterval(timer);
    redis.del(key).catch(() => {});
  };
}

export function isServed(redis: Redis, address: RedisAddress, project: string): Promise<boolean> {
  return within(openQueue(redis, address, project).getWorkersCount())
    .catch(() => within(redis.exists(servedKey(address, project))))
    .then((count) => count > 0)
    .catch(() => true);
}

/** Whether a speculator takes this project's patches from Redis now. True where Redis will not say. */
export async function isServedOnRedis(address: RedisAddress, project: string): Promise<boolean> {
  const redis = await connectRedis(address);
  return isServed(redis, address, project).finally(() => redis.disconnect());
}
