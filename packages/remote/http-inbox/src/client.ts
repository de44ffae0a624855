import { setTimeout as sleep } from "node:timers/promises";
import { messageOf, ScriptorError } from "@scriptor/errors";
import { newVerdict, STATUSES, type Verdict } from "@scriptor/inbox";
import type { SendOptions } from "@scriptor/reception";
import { SettingsError } from "@scriptor/settings";
import { exchange, type Reply } from "./exchange.js";
import { checkToken } from "./token.js";

/** How long a server is tried that is away, and one that asks for a pause. */
const PATIENCE_MS = 2000;
const THROTTLED_MS = 130_000;
const PAUSE_MS = 200;
const REPLY_MS = 8000;

export type ClientOptions = Pick<SendOptions, "signal" | "onWarning"> & { token: string | undefined };

/** A server, and how to ask it. */
export interface Client extends ClientOptions {
  base: string;
  token: string;
}

interface Request {
  /** A patch to post, under its idempotency key. */
  posting?: { key: string; body: Uint8Array };
  /** The seconds that the server may wait for a verdict. Such a request is never given up. */
  wait?: number;
}

export function clientFor(text: string, options: ClientOptions): Client {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || text.includes("@") || url.search || url.hash)
    throw new SettingsError(
      "an HTTP inbox has the form http[s]://HOST[:PORT][/PATH]; its token goes in SCRIPTOR_TOKEN",
    );
  return { ...options, base: url.origin + url.pathname.replace(/(\/v1)?\/*$/, ""), token: checkToken(options.token) };
}

/** Asks until there is a reply that asking again would not change. */
export async function ask(client: Client, path: string, request: Request = {}): Promise<Reply> {
  const { signal, onWarning } = client;
  const isLasting = request.wait !== undefined;
  let [start, throttled, hasWarned] = [performance.now(), 0, false];
  for (;;) {
    const reply = await askOnce(client, path, request);
    signal?.throwIfAborted();
    if ("status" in reply && reply.status !== 429 && reply.status < 500) return reply;
    const fault = "status" in reply ? faultOf(client, reply) : reply;
    const pause = "status" in reply && reply.status === 429 ? Math.max(1, reply.retryAfter ?? 1) * 1000 : 0;
    throttled += pause;
    if (!isLasting && (pause ? throttled > THROTTLED_MS : performance.now() - start > PATIENCE_MS)) throw fault;
    if (!hasWarned && (pause || isLasting)) onWarning?.(`${fault.message}; still ${isLasting ? "waiting" : "trying"}`);
    hasWarned ||= pause > 0 || isLasting;
    await sleep(pause || PAUSE_MS, undefined, { signal });
    if (pause) start = performance.now();
  }
}

function askOnce(client: Client, path: string, { posting, wait = 0 }: Request): Promise<Reply | ScriptorError> {
  const { base, token, signal } = client;
  const headers = {
    authorization: `Bearer ${token}`,
    ...(posting && { "content-type": "application/octet-stream", "idempotency-key": posting.key }),
  };
  const options = { method: posting ? "POST" : "GET", headers, timeout: REPLY_MS + wait * 1000, signal };
  return exchange(new URL(`${base}/v1/${path}`), options, posting?.body).catch((error) => {
    // A host with several addresses fails with one error for each, and no message of its own.
    const cause = error instanceof AggregateError ? error.errors[0] : error;
    const hint = "Check the URL, and that a speculator listens there.";
    return new ScriptorError("unreachable", `cannot reach ${base}: ${messageOf(cause)}`, { hint, cause });
  });
}

export function faultOf({ base }: Client, { status, body }: Reply): ScriptorError {
  const { detail }: { detail?: unknown } = Object(body);
  const message = `${base} answered ${status}${typeof detail === "string" ? `: ${detail}` : ""}`;
  if (status >= 500) return new ScriptorError("remote-failed", message, { hint: "See the speculator's log." });
  const hint = status < 400 ? "Give the address that it redirects to." : "Check the URL and SCRIPTOR_TOKEN.";
  return new ScriptorError("refused", message, { hint });
}

export const notASpeculator = ({ base }: Client): ScriptorError =>
  new ScriptorError("remote-failed", `${base} did not answer with a verdict`, { hint: "Is it a speculator?" });

export function readVerdict(client: Client, body: unknown): Verdict {
  const { id, status, message, files }: Partial<Verdict> = Object(body);
  if (typeof id !== "string" || typeof message !== "string" || !status || !STATUSES.includes(status) || !files)
    throw notASpeculator(client);
  return { ...newVerdict(id, status, message), ...(body as Verdict) };
}
