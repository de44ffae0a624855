import type { Status, Verdict } from "@scriptor/inbox";
import { SettingsError } from "@scriptor/settings";
import { ask, type ClientOptions, clientFor, faultOf, notASpeculator, readVerdict } from "./client.js";

const PAGE = 1000;

/** The verdicts that the speculator at `url` has for its listed projects, the latest submission first. */
export async function listOverHttp(
  url: string,
  options: ClientOptions & { project?: string; status?: Status; limit?: number },
): Promise<Verdict[]> {
  const { project = "", status = "", limit = Infinity } = options;
  const client = clientFor(url, options);
  const verdicts: Verdict[] = [];
  for (let cursor: unknown = ""; typeof cursor === "string" && verdicts.length < limit; ) {
    const size = String(Math.min(PAGE, Math.ceil(limit - verdicts.length)));
    const reply = await ask(client, `patches?${new URLSearchParams({ project, status, limit: size, cursor })}`);
    if (reply.status === 404) throw new SettingsError(faultOf(client, reply).message);
    if (reply.status >= 300) throw faultOf(client, reply);
    const { items, nextCursor }: { items?: unknown; nextCursor?: unknown } = Object(reply.body);
    if (!Array.isArray(items)) throw notASpeculator(client);
    verdicts.push(...items.map((item) => readVerdict(client, item)));
    cursor = items.length > 0 && nextCursor;
  }
  return verdicts;
}
