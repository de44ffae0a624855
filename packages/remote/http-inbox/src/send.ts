import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@scriptor/errors";
import { envelop, isFinal, newVerdict, STATUSES, type Verdict } from "@scriptor/inbox";
import type { Parcel, SendOptions } from "@scriptor/reception";
import { SettingsError } from "@scriptor/settings";
import { exchange, type Reply } from "./exchange.js";
import { checkToken } from "./token.js";

/** How long a patch is offered to a server that is away, and to one that asks for a pause. */
const PATIENCE_MS = 2000;
const THROTTLED_MS = 130_000;
const PAUSE_MS = 200;
const REPLY_MS = 8000;
/** Below the limit that proxies put on a silent request. */
const WAIT_SECONDS = 25;

/** A server, and how to ask it. */
interface Line extends SendOptions {
  base: string;
  token: string;
}

/**
 * Posts a patch to the speculator at `url`. Throws within seconds if that does not take it: `SettingsError` for a bad
 * URL, a missing token or an unlisted project. A patch that is too large for it gets a `rejected` verdict.
 */
export async function sendOverHttp(
  url: string,
  parcel: Parcel,
  options: SendOptions & { token: string | undefined },
): Promise<Verdict> {
  const line: Line = { ...options, base: baseOf(url), token: checkToken(options.token) };
  let verdict = await post(line, parcel);
  try {
    while (!isFinal(verdict)) {
      options.onProgress?.(verdict);
      if (!options.wait) break;
      verdict = verdictIn(line, await ask(line, `patches/${encodeURIComponent(verdict.id)}?wait=${WAIT_SECONDS}`));
    }
  } catch (error) {
    if (!options.signal?.aborted) throw error;
  }
  return verdict;
}

function baseOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || text.includes("@") || url.search || url.hash)
    throw new SettingsError(
      "an HTTP inbox has the form http[s]://HOST[:PORT][/PATH]; its token goes in SCRIPTOR_TOKEN",
    );
  return url.origin + url.pathname.replace(/(\/v1)?\/*$/, "");
}

async function post(line: Line, { project, patch, id, message, force }: Parcel): Promise<Verdict> {
  // A long message would not fit in a URL.
  const body = message !== undefined || force ? envelop(patch, { project }, { message, force }) : patch;
  const name = encodeURIComponent(id.replace(/-\w+$/, ""));
  const reply = await ask(line, `projects/${encodeURIComponent(project)}/patches?name=${name}`, { key: id, body });
  if (reply.status === 404) throw new SettingsError(explain(line, reply));
  if (reply.status !== 413) return verdictIn(line, reply);
  return newVerdict(id, "rejected", explain(line, reply), { reason: "too-large", project, via: "http" });
}

/** Asks until there is a reply that asking again would not change. Only a `posting` is ever given up. */
async function ask(line: Line, path: string, posting?: { key: string; body: Uint8Array }): Promise<Reply> {
  const { base, token, signal } = line;
  const headers = {
    authorization: `Bearer ${token}`,
    ...(posting && { "content-type": "application/octet-stream", "idempotency-key": posting.key }),
  };
  const [method, timeout] = posting ? ["POST", REPLY_MS] : ["GET", REPLY_MS + WAIT_SECONDS * 1000];
  let [start, throttled, hasWarned] = [performance.now(), 0, false];
  for (;;) {
    const reply = await exchange(
      new URL(`${base}/v1/${path}`),
      { method, headers, timeout, signal },
      posting?.body,
    ).catch(
      // A host with several addresses fails with one error for each, and no message of its own.
      (error) => `cannot reach ${base}: ${messageOf(error instanceof AggregateError ? error.errors[0] : error)}`,
    );
    signal?.throwIfAborted();
    if (typeof reply !== "string" && reply.status !== 429 && reply.status < 500) return reply;
    const why = typeof reply === "string" ? reply : explain(line, reply);
    const pause = typeof reply !== "string" && reply.status === 429 ? Math.max(1, reply.retryAfter ?? 1) * 1000 : 0;
    throttled += pause;
    if (posting && (pause ? throttled > THROTTLED_MS : performance.now() - start > PATIENCE_MS)) throw new Error(why);
    if (!hasWarned && (pause || !posting)) line.onWarning?.(`${why}; still ${posting ? "trying" : "waiting"}`);
    hasWarned ||= pause > 0 || !posting;
    await sleep(pause || PAUSE_MS, undefined, { signal });
    if (pause) start = performance.now();
  }
}

function verdictIn(line: Line, reply: Reply): Verdict {
  const { id, status, message, files }: Partial<Verdict> = Object(reply.body);
  if (reply.status >= 300) throw new Error(explain(line, reply));
  if (typeof id !== "string" || typeof message !== "string" || !status || !STATUSES.includes(status) || !files)
    throw new Error(`${line.base} did not answer with a verdict; is it a speculator?`);
  return { ...newVerdict(id, status, message), ...(reply.body as Verdict) };
}

function explain({ base }: Line, { status, body }: Reply): string {
  const { detail }: { detail?: unknown } = Object(body);
  const hint = status >= 300 && status < 400 ? ": give the address that it redirects to" : "";
  return `${base} answered ${status}${typeof detail === "string" ? `: ${detail}` : hint}`;
}
