import { type Entrance, type Notify, pruneReceipts } from "@scriptor/reception";
import { loadSettings } from "@scriptor/settings";
import type { Plan } from "./plan.js";

export interface Surroundings {
  onNotice: Notify;
  requeue(id: string): Promise<boolean>;
}

const PRUNE_MS = 3_600_000;
const SHORT_TOKEN = 16;

/** Opens the ways in, as one. Each loads only if it is asked for. */
export async function openEntrances(
  inbox: string,
  { http, redis, once }: Plan,
  around: Surroundings,
): Promise<Entrance> {
  const entrances: Entrance[] = [];
  if (http) entrances.push(await openHttp(inbox, http, around));
  if (redis !== undefined) {
    const { parseRedisUrl, serveRedis } = await import("@scriptor/redis-inbox");
    entrances.push(await serveRedis(inbox, parseRedisUrl(redis), { ...around, once }));
  }
  if (Object.keys((await loadSettings()).projects).length === 0)
    around.onNotice("warn", "remote senders reach nothing until your config.toml lists a project under [projects]");
  // Never before Redis is drained: a job that waited out a long stop still needs its receipt.
  if (once) await pruneReceipts(inbox);
  setInterval(pruneReceipts, PRUNE_MS, inbox).unref();
  return {
    announce(id: string): void {
      for (const entrance of entrances) entrance.announce(id);
    },
    close: async () => void (await Promise.all(entrances.map((entrance) => entrance.close()))),
  };
}

async function openHttp(inbox: string, http: NonNullable<Plan["http"]>, around: Surroundings): Promise<Entrance> {
  const { checkToken, serveHttp } = await import("@scriptor/http-inbox");
  const [token, { onNotice }] = [checkToken(process.env.SCRIPTOR_TOKEN), around];
  const server = await serveHttp(inbox, { ...http, ...around, token });
  onNotice("info", `listening on ${server.url}`);
  if (!/^http:\/\/(127\.|\[::1\])/.test(server.url))
    onNotice("warn", "other machines can reach this port, and HTTP hides neither token nor patch; put TLS in front");
  if (token.length < SHORT_TOKEN) onNotice("warn", "SCRIPTOR_TOKEN is short enough to be guessed");
  return server;
}
