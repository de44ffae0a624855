import { parseJson } from "@scriptor/disk";
import { newVerdict, type Verdict } from "@scriptor/inbox";
import type { Redis } from "ioredis";
import type { RedisAddress } from "./address.js";
import { connectRedis } from "./connect.js";
import { redisError } from "./errors.js";
import { within } from "./post.js";
import { type Answer, openQueue } from "./wire.js";

/** What Redis knows, newest first: the patches that wait there, and the verdicts of the last day. */
export async function listOnRedis(
  address: RedisAddress,
  { project, signal }: { project?: string; signal?: AbortSignal } = {},
): Promise<{ verdicts: Verdict[]; served: string[] }> {
  const redis = await connectRedis(address, { signal });
  try {
    const keys = (await scan(redis, address)).filter((key) => (project ?? key.project) === key.project);
    const projectsOf = (kind: string): string[] => [
      ...new Set(keys.filter((key) => key.kind === kind).map((key) => key.project)),
    ];
    // In the order in which patches move, so that one on its way is not missed.
    const waiting = await Promise.all(projectsOf("inbox").map((name) => listWaiting(redis, address, name)));
    const answers = keys.filter(({ kind }) => kind === "verdict").map(({ key }) => readAnswer(redis, key));
    const all = [...waiting, ...(await Promise.all(answers))].flat();
    const latest = [...new Map(all.map((verdict) => [verdict.id, verdict])).values()];
    const timeOf = ({ finished, submitted }: Verdict): number => Date.parse(finished ?? submitted ?? "") || 0;
    return { verdicts: latest.sort((a, b) => timeOf(b) - timeOf(a)), served: projectsOf("served") };
  } catch (error) {
    throw redisError(address, error);
  } finally {
    redis.disconnect();
  }
}

async function scan(redis: Redis, { prefix }: RedisAddress): Promise<{ key: string; kind: string; project: string }[]> {
  const keys: string[] = [];
  let cursor = "0";
  do {
    const [next, found] = await within(redis.scan(cursor, "MATCH", `${prefix}:*`, "COUNT", 1000));
    keys.push(...found);
    cursor = next;
  } while (cursor !== "0");
  return keys.flatMap((key) => {
    const [, kind, name] = /^(inbox|verdict|served)\.([^:]+)/.exec(key.slice(prefix.length + 1)) ?? [];
    return kind && name ? [{ key, kind, project: decodeURIComponent(name) }] : [];
  });
}

async function listWaiting(redis: Redis, address: RedisAddress, project: string): Promise<Verdict[]> {
  const queue = openQueue(redis, address, project);
  const ids = await within(queue.getRanges(["waiting", "active"], 0, -1));
  return Promise.all(
    ids.map(async (id) => {
      // The whole job would bring its patch along.
      const submitted = new Date(Number(await within(redis.hget(queue.toKey(id), "timestamp")))).toISOString();
      return newVerdict(id, "queued", "waiting for the speculator", { project, via: "redis", submitted });
    }),
  );
}

async function readAnswer(redis: Redis, key: string): Promise<Verdict[]> {
  const [latest] = await within(redis.xrevrange(key, "+", "-", "COUNT", 1));
  const verdict = parseJson<Answer>(latest?.[1][1])?.verdict;
  return verdict ? [verdict] : [];
}
