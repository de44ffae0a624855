// What is known of an inbox's patches, whether it is a folder or a URL.
import { type Call, unknownInbox, warn } from "@scriptor/cli-kit";
import { listVerdicts, locatePatch, type Place, readPatchFile, type Status, type Verdict } from "@scriptor/inbox";
import { findRoot } from "@scriptor/probator";

/** In the order in which patches move, so that one on its way is not missed. */
export const PLACES: readonly Place[] = ["waiting", "held", "applied", "quarantine"];

export const isUrl = (inbox: string): boolean => !inbox.startsWith("/");

/** Newest first. A waiting patch that names a file gets the root that it will run in. */
export function listLocal(inbox: string, places: readonly Place[]): Verdict[] {
  return listVerdicts(inbox, places).map((verdict) => {
    const located = verdict.root === null && locatePatch(inbox, verdict.id, ["waiting"]);
    const address = located ? readPatchFile(located.path)?.header?.address : undefined;
    return address && "target" in address && address.target.startsWith("/")
      ? { ...verdict, root: findRoot(address.target) }
      : verdict;
  });
}

interface RemoteRecord {
  /** The URL without its password. */
  shown: string;
  isServed: boolean;
  /** Newest first. There may be more than were asked for. */
  verdicts: Verdict[];
}

export async function listRemote(
  call: Call,
  url: string,
  query: { project?: string; status?: Status; limit?: number } = {},
): Promise<RemoteRecord> {
  const signal = call.signal();
  if (/^https?:/i.test(url)) {
    const { listOverHttp } = await import("@scriptor/http-inbox");
    const verdicts = await listOverHttp(url, { ...query, signal, onWarning: warn, token: process.env.SCRIPTOR_TOKEN });
    return { shown: url, isServed: true, verdicts };
  }
  if (!/^rediss?:/i.test(url)) throw unknownInbox();
  const { listOnRedis, parseRedisUrl } = await import("@scriptor/redis-inbox");
  const address = parseRedisUrl(url);
  const { verdicts, served } = await listOnRedis(address, { project: query.project, signal });
  return { shown: address.shown, isServed: served.length > 0, verdicts };
}
