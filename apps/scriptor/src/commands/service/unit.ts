import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { type Call, UsageError } from "@scriptor/cli-kit";
import { readSecrets, renderUnit, type Secrets } from "@scriptor/service";
import { readPlan } from "@scriptor/speculator";
import { isUrl } from "../../record.js";

export interface Service {
  unit: string;
  /** What goes into the file beside the unit. A secret that is needed and not known is undefined. */
  secrets: Secrets;
}

/** The unit that runs the speculator with this call's flags. Anyone may read a unit, so secrets are kept out of it. */
export async function serviceFor(call: Call): Promise<Service> {
  const plan = readPlan(call);
  const known = { ...readSecrets(), ...process.env };
  const redis = plan?.redis === undefined ? undefined : await splitPassword(plan.redis);
  const password = redis && (redis.password ?? known.SCRIPTOR_REDIS_PASSWORD);
  const token = plan?.http && known.SCRIPTOR_TOKEN;
  const secrets = {
    ...(plan?.http && { SCRIPTOR_TOKEN: token ? (await import("@scriptor/http-inbox")).checkToken(token) : undefined }),
    ...(password && { SCRIPTOR_REDIS_PASSWORD: password }),
  };
  const flags = [
    ...(await inboxFlag(call)),
    ...(call.has("shared") ? ["--shared"] : []),
    ...(redis ? ["--redis", redis.url] : []),
    ...["listen", "rate-limit"].flatMap((flag) => call.list(flag).flatMap((value) => [`--${flag}`, value])),
  ];
  const command = [process.execPath, realpathSync(process.argv[1] ?? ""), "speculator", ...flags];
  return { unit: renderUnit(command, { readsSecrets: plan !== undefined }), secrets };
}

/** An inbox from the settings file is left to that file, so that a change there needs no new unit. */
async function inboxFlag(call: Call): Promise<string[]> {
  if (!call.has("inbox") && !process.env.SCRIPTOR_INBOX) return [];
  const inbox = await call.inbox();
  if (!isUrl(inbox)) return ["--inbox", inbox];
  throw new UsageError("a speculator's inbox is a folder", {
    hint: "Give one with --inbox, and serve a URL with --redis or --listen.",
  });
}

async function splitPassword(text: string): Promise<{ url: string; password?: string }> {
  const { password } = (await import("@scriptor/redis-inbox")).parseRedisUrl(text).options;
  const url = new URL(text);
  url.password = "";
  // A service does not start in this folder.
  for (const [name, path] of [...url.searchParams]) if (name !== "prefix") url.searchParams.set(name, resolve(path));
  return { url: url.href, password };
}
