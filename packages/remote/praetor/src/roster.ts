import { parseRecord } from "@scriptor/disk";
import { connectRedis, type RedisAddress, redisError } from "@scriptor/redis-inbox";
import { commit, type Link, linkTo, timeOf } from "./link.js";
import type { NodeRecord } from "./wire.js";

export interface FleetNode extends NodeRecord {
  /** A worker holds its name. If not, the rest is what it last said. */
  alive: boolean;
  /** Seconds since it was last heard from. */
  silence: number;
  /** The project of each patch that it has been sent and has not answered, by ticket. */
  sent: Record<string, string>;
}

const ANSWER_MS = 10_000;

/** Every node that was heard from lately, by name. */
export async function readFleet(address: RedisAddress): Promise<FleetNode[]> {
  const redis = await connectRedis(address);
  const timer = setTimeout(() => redis.disconnect(), ANSWER_MS);
  try {
    return await readNodes(linkTo(address, redis));
  } catch (error) {
    throw redisError(address, error);
  } finally {
    clearTimeout(timer);
    redis.disconnect();
  }
}

export async function readNodes({ redis, keys }: Link): Promise<FleetNode[]> {
  const [texts, now] = await Promise.all([redis.hvals(keys.nodes), timeOf(redis)]);
  const records = texts.flatMap((text) => parseRecord<NodeRecord>(text) ?? []);
  const answers = await commit(
    records.reduce((multi, { name }) => multi.exists(keys.lease(name)).hgetall(keys.sent(name)), redis.multi()),
  );
  return records
    .map((record, i) => ({
      ...record,
      alive: answers[2 * i] === 1,
      silence: Math.max(0, now - Date.parse(record.heard)) / 1000,
      sent: answers[2 * i + 1] as Record<string, string>,
    }))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}
