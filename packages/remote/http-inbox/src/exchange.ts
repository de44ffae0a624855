import type { IncomingMessage, RequestOptions } from "node:http";
import { ScriptorError } from "@scriptor/errors";

export interface Reply {
  status: number;
  /** In seconds. */
  retryAfter?: number;
  /** Undefined unless it is JSON. */
  body: unknown;
}

const CONNECT_MS = 4000;

/** One request and its reply. It fails once the server has been silent for `timeout` milliseconds. */
export async function exchange(
  url: URL,
  options: RequestOptions & { timeout: number },
  body?: Uint8Array,
): Promise<Reply> {
  // `fetch` would cost more to load than all else that a sender does, and it refuses some ports.
  const { request } = url.protocol === "https:" ? await import("node:https") : await import("node:http");
  const outgoing = request(url, {
    ...options,
    timeout: CONNECT_MS,
    agent: false,
    headers: { ...options.headers, connection: "keep-alive" },
  });
  try {
    const incoming = await new Promise<IncomingMessage>((resolve, reject) => {
      outgoing.on("response", resolve).on("error", reject);
      outgoing.setTimeout(options.timeout, () =>
        outgoing.destroy(new ScriptorError("unreachable", "no answer in time", { hint: "Try again." })),
      );
      outgoing.end(body);
    });
    const text = Buffer.concat(await incoming.toArray()).toString();
    const retryAfter = Number(incoming.headers["retry-after"]) || undefined;
    return { status: incoming.statusCode ?? 0, retryAfter, body: parseJson(text) };
  } finally {
    // A refusal may come while the body is still on its way.
    outgoing.destroy();
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
