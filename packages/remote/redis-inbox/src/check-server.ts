import type { Redis } from "ioredis";

/** The settings under which Redis could lose a patch that it has acknowledged, and how INFO shows them. */
const RISKS = [
  {
    setting: "maxmemory-policy",
    field: "maxmemory_policy",
    safe: ["noeviction"],
    risk: "Redis may evict waiting patches",
    remedy: "set maxmemory-policy noeviction",
  },
  {
    setting: "appendonly",
    field: "aof_enabled",
    safe: ["1", "yes"],
    risk: "Redis loses waiting patches if it crashes",
    remedy: "set appendonly yes and appendfsync always",
  },
];

/** Warns of each setting that is unsafe, or that the user's ACL does not let us see. */
export async function checkServer(redis: Redis): Promise<string[]> {
  const info = await redis.info().catch(() => "");
  const warnings: string[] = [];
  for (const { setting, field, safe, risk, remedy } of RISKS) {
    const value = new RegExp(`^${field}:(\\S+)`, "m").exec(info)?.[1] ?? (await askConfig(redis, setting));
    if (value === undefined)
      warnings.push(
        `cannot check Redis's ${setting}, since this user may not run INFO; allow +info, or be sure to ${remedy}`,
      );
    else if (!safe.includes(value)) warnings.push(`${risk}; ${remedy}`);
  }
  return warnings;
}

async function askConfig(redis: Redis, setting: string): Promise<string | undefined> {
  const pair = (await redis.config("GET", setting).catch(() => [])) as string[];
  return pair[1];
}
