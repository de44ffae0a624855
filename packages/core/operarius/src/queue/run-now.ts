import { ignoring } from "@scriptor/disk";
import {
  abandonClaim,
  bySubmission,
  glanceAt,
  idOf,
  listAbandoned,
  locatePatch,
  pruneInbox,
  readVerdict,
  releaseClaim,
  takeClaim,
  type Verdict,
  waitForVerdict,
} from "@scriptor/inbox";
import type { RunOptions } from "../types.js";
import { openLane } from "./lane.js";
import { refuseWaiting } from "./refuse.js";
import type { Ticket } from "./take.js";

/** The patches of a project that a killed process left waiting, oldest first. */
export function findInterrupted(inbox: string, root: string): (Ticket & { submitted: number })[] {
  return listAbandoned(inbox, root)
    .flatMap((id) => {
      const located = locatePatch(inbox, id, ["waiting"]);
      if (!located) releaseClaim(inbox, id);
      return located ? [{ name: located.name, submitted: glanceAt(located.path)?.submitted ?? 0 }] : [];
    })
    .sort(bySubmission);
}

/** Runs a waiting patch in this process, after any that a crash interrupted, and gives its verdict. */
export async function runNow(
  inbox: string,
  root: string,
  ticket: Ticket,
  keep: number,
  options: RunOptions,
): Promise<Verdict> {
  const id = idOf(ticket.name);
  let verdict: Verdict | undefined;
  const onEvent: RunOptions["onEvent"] = (event) => {
    if (event.type === "verdict" && event.verdict.id === id) verdict = event.verdict;
    options.onEvent?.(event);
  };
  const queue = [ticket];
  try {
    for (const tickets of [findInterrupted(inbox, root).filter(({ name }) => name !== ticket.name), queue]) {
      const lane = openLane(inbox, root, tickets, { ...options, onEvent });
      while (tickets.length > 0) await lane.runBatch();
    }
  } catch (error) {
    const claim = queue[0]?.claim;
    if (!verdict && claim) ignoring([], () => abandonClaim(inbox, id, claim));
    // Whoever cancels a patch does not want it to land later.
    if (!verdict && options.signal?.aborted) await shelveCancelled(inbox, root, ticket.name, options);
    if (!verdict) throw error;
  }
  ignoring([], () => pruneInbox(inbox, keep));
  // A daemon may have taken up the patch first.
  verdict ??= await waitForVerdict(inbox, id, options.signal, ({ status }) => {
    if (status === "queued" && ticket.claim) throw new Error(`${id} could not be run in ${root}; it is still queued`);
  });
  if (!verdict) throw new Error(`${id} was removed from ${inbox} before it could run`);
  return verdict;
}

async function shelveCancelled(inbox: string, root: string, name: string, { onEvent }: RunOptions): Promise<void> {
  const isWaiting = readVerdict(inbox, idOf(name))?.status === "queued";
  const claim = isWaiting ? takeClaim(inbox, idOf(name), { root, approved: false }) : undefined;
  const message = "it was interrupted before it was done; nothing was changed";
  if (claim) await refuseWaiting(inbox, { name, claim }, { reason: "io-error", message }, { onEvent });
}
