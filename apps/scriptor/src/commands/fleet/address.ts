import { type Call, type Flag, UsageError } from "@scriptor/cli-kit";
import { parseRedisUrl, type RedisAddress } from "@scriptor/redis-inbox";

export const REDIS_FLAG: Flag = ["--redis <url>", "The fleet's Redis (default: SCRIPTOR_REDIS, or an inbox on Redis)"];

export async function findFleet(call: Call): Promise<RedisAddress | undefined> {
  const url = call.text("redis") ?? (process.env.SCRIPTOR_REDIS || /^rediss?:.*/is.exec(await call.inbox())?.[0]);
  return url === undefined ? undefined : parseRedisUrl(url);
}

export async function fleetOf(call: Call): Promise<RedisAddress> {
  const address = await findFleet(call);
  if (!address) throw new UsageError("name the fleet's Redis with --redis URL, such as redis://localhost:6379");
  return address;
}
