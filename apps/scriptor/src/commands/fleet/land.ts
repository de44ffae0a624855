import { type Call, sendParcel } from "@scriptor/cli-kit";
import { findDaemon, openInbox, submitPatch, type Verdict } from "@scriptor/inbox";
import { isServedOnRedis, type Parcel, type RedisAddress, sendToRedis } from "@scriptor/redis-inbox";
import { loadSettings } from "@scriptor/settings";

/** Queues a patch for its project's speculator. */
export type Landing = (parcel: Parcel, label: string) => Promise<Verdict>;

/**
 * Finds the project's inbox: `--inbox`; else the fleet's Redis, if a speculator serves the project there; else the
 * inbox of the settings, if that can lead to the project; else Redis again, where the patch waits for one.
 */
export async function findLanding(
  call: Call,
  fleet: RedisAddress,
  project: string,
  onWarning: (message: string) => void,
): Promise<Landing> {
  const [inbox, { projects }] = [await call.inbox(), await loadSettings()];
  const isFolder = inbox.startsWith("/");
  const isOwn = call.has("inbox") || ((!isFolder || project in projects) && !(await isServedOnRedis(fleet, project)));
  if (!isOwn) return (parcel) => sendToRedis(fleet, parcel, { onWarning });
  if (!isFolder) return (parcel) => sendParcel(inbox, parcel, { onWarning });
  return async ({ patch }, label) => {
    const verdict = submitPatch(inbox, patch, { project }, label, { via: "praetor" });
    if (!findDaemon(openInbox(inbox)))
      onWarning(`no speculator is running on ${inbox} from this machine; what passed waits until one does`);
    return verdict;
  };
}
