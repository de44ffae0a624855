import { envelop, isFinal, newVerdict, type Verdict } from "@scriptor/inbox";
import type { Parcel, SendOptions } from "@scriptor/reception";
import { SettingsError } from "@scriptor/settings";
import { ask, type Client, clientFor, faultOf, readVerdict } from "./client.js";
import type { Reply } from "./exchange.js";

/** In seconds, and below the limit that proxies put on a silent request. */
const WAIT = 25;

/**
 * Posts a patch to the speculator at `url`. Throws within seconds if that does not take it: `SettingsError` for a bad
 * URL, a missing token or an unlisted project. A patch that is too large for it gets a `rejected` verdict.
 */
export async function sendOverHttp(
  url: string,
  parcel: Parcel,
  options: SendOptions & { token: string | undefined },
): Promise<Verdict> {
  const client = clientFor(url, options);
  let verdict = await post(client, parcel);
  try {
    while (!isFinal(verdict)) {
      options.onProgress?.(verdict);
      if (!options.wait) break;
      const path = `patches/${encodeURIComponent(verdict.id)}?wait=${WAIT}`;
      verdict = verdictIn(client, await ask(client, path, { wait: WAIT }));
    }
  } catch (error) {
    if (!options.signal?.aborted) throw error;
  }
  return verdict;
}

async function post(client: Client, { project, patch, id, message, force }: Parcel): Promise<Verdict> {
  // A long message would not fit in a URL.
  const body = message !== undefined || force ? envelop(patch, { project }, { message, force }) : patch;
  const path = `projects/${encodeURIComponent(project)}/patches?name=${encodeURIComponent(id.replace(/-\w+$/, ""))}`;
  const reply = await ask(client, path, { posting: { key: id, body } });
  if (reply.status === 404) throw new SettingsError(faultOf(client, reply).message);
  if (reply.status !== 413) return verdictIn(client, reply);
  return newVerdict(id, "rejected", faultOf(client, reply).message, {
    reason: "too-large",
    untouched: true,
    project,
    via: "http",
  });
}

function verdictIn(client: Client, reply: Reply): Verdict {
  if (reply.status >= 300) throw faultOf(client, reply);
  return readVerdict(client, reply.body);
}
