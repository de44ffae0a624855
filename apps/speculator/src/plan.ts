import { type Call, type Flag, UsageError } from "@scriptor/cli-kit";

export const SERVING_FLAGS: readonly Flag[] = [
  ["--shared", "Other hosts serve this folder too: poll it, and take only the patches of listed projects"],
  ["--redis <url>", "Also take the patches for listed projects from this Redis"],
  ["--listen <[host:]port>", "Also take them over HTTP, with SCRIPTOR_TOKEN; on loopback unless HOST says otherwise"],
  ["--rate-limit <n>", "Allow N HTTP requests a minute from one address (default: 3000)"],
];

/** The ways in for remote senders that the flags ask for. */
export interface Plan {
  http?: { host?: string; port: number; rateLimit?: number };
  /** A URL. */
  redis?: string;
  once: boolean;
}

export function readPlan(call: Call): Plan | undefined {
  const [listen, redis, once] = [call.text("listen"), call.text("redis"), call.has("once")];
  for (const flag of ["listen", "redis"])
    if (call.list(flag).length > 1) throw new UsageError(`--${flag} may be given only once`);
  if (listen === undefined) {
    if (call.has("rate-limit")) throw new UsageError("--rate-limit needs --listen");
    return redis === undefined ? undefined : { redis, once };
  }
  if (once) throw new UsageError("--once exits when the inbox is drained, so it cannot --listen");
  const [, bracketed, plain, port] = /^(?:(?:\[([^\]]+)\]|([^:/[\]]*)):)?(\d{1,5})$/.exec(listen) ?? [];
  if (!port || Number(port) > 65_535)
    throw new UsageError("--listen takes [HOST:]PORT, such as 8080, 0.0.0.0:8080 or [::1]:8080");
  const host = bracketed || plain || undefined;
  return { http: { host, port: Number(port), rateLimit: call.number("rate-limit", 1) }, redis, once };
}
