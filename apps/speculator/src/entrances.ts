import { type Call, UsageError } from "@scriptor/cli-kit";
import { type Entrance, type Notify, pruneReceipts } from "@scriptor/reception";
import { loadSettings } from "@scriptor/settings";

export type Opener = (inbox: string, onNotice: Notify) => Promise<Entrance>;

const PRUNE_MS = 3_600_000;
const SHORT_TOKEN = 16;

/** Checks the flags for remote senders, and gives what opens their ways in. Each loads only if it is asked for. */
export async function planEntrances(call: Call): Promise<Opener[]> {
  if (call.has("rate-limit") && !call.has("listen")) throw new UsageError("--rate-limit needs --listen");
  for (const flag of ["listen", "redis"])
    if (call.list(flag).length > 1) throw new UsageError(`--${flag} may be given only once`);
  const [listen, redis] = [call.text("listen"), call.text("redis")];
  const openers = [
    ...(listen === undefined ? [] : [await planHttp(call, listen)]),
    ...(redis === undefined ? [] : [await planRedis(call, redis)]),
  ];
  return openers.length > 0 ? [...openers, planUpkeep(call.has("once"))] : [];
}

async function planHttp(call: Call, address: string): Promise<Opener> {
  if (call.has("once")) throw new UsageError("--once exits when the inbox is drained, so it cannot --listen");
  const [, bracketed, plain, port] = /^(?:(?:\[([^\]]+)\]|([^:/[\]]*)):)?(\d{1,5})$/.exec(address) ?? [];
  if (!port || Number(port) > 65_535)
    throw new UsageError(`--listen takes [HOST:]PORT, such as 8080 or [::1]:8080, not "${address}"`);
  const { checkToken, serveHttp } = await import("@scriptor/http-inbox");
  const [token, rateLimit] = [checkToken(process.env.SCRIPTOR_TOKEN), call.number("rate-limit", 1)];
  // Tests and hooks inherit the environment, and their output goes into verdicts.
  delete process.env.SCRIPTOR_TOKEN;
  return async (inbox, onNotice) => {
    const host = bracketed || plain || undefined;
    const server = await serveHttp(inbox, { token, host, port: Number(port), rateLimit, onNotice });
    onNotice("info", `listening on ${server.url}`);
    if (!/^http:\/\/(127\.|\[::1\])/.test(server.url))
      onNotice("warn", "other machines can reach this port, and HTTP hides neither token nor patch; put TLS in front");
    if (token.length < SHORT_TOKEN) onNotice("warn", "SCRIPTOR_TOKEN is short enough to be guessed");
    return server;
  };
}

async function planRedis(call: Call, url: string): Promise<Opener> {
  const { parseRedisUrl, serveRedis } = await import("@scriptor/redis-inbox");
  const address = parseRedisUrl(url);
  delete process.env.SCRIPTOR_REDIS_PASSWORD;
  return (inbox, onNotice) => serveRedis(inbox, address, { once: call.has("once"), signal: call.signal(), onNotice });
}

/** Never at the start: a job that waited out a long stop still needs its receipt. */
function planUpkeep(once: boolean): Opener {
  return async (inbox, onNotice) => {
    if (Object.keys((await loadSettings()).projects).length === 0)
      onNotice("warn", "remote senders reach nothing until your config.toml lists a project under [projects]");
    if (once) await pruneReceipts(inbox);
    const timer = setInterval(pruneReceipts, PRUNE_MS, inbox);
    return { announce: () => {}, close: async () => clearInterval(timer) };
  };
}
