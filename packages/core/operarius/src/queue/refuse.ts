import { join } from "node:path";
import { ignoring } from "@scriptor/disk";
import { glanceAt, idOf, makeIdUnique, releaseClaim, takeClaim, type Verdict } from "@scriptor/inbox";
import { loadSettings } from "@scriptor/settings";
import { runHooks } from "../hooks.js";
import { newDraft, reject } from "../stages/draft.js";
import { conclude } from "../stages/workspace.js";
import type { Job, Rejection, RunOptions } from "../types.js";
import { bareJob, maxStoredBytes, tooLarge } from "./admit.js";
import type { Ticket } from "./take.js";

/** Quarantines a waiting patch that reaches no project. Undefined if it is gone, or someone else has it. */
export async function refuseWaiting(
  inbox: string,
  ticket: Ticket,
  rejection: Rejection,
  options: RunOptions = {},
): Promise<Verdict | undefined> {
  const name = ticket.claim ? ticket.name : ignoring(["ENOENT"], () => makeIdUnique(inbox, ticket.name));
  const claim = name && (ticket.claim ?? takeClaim(inbox, idOf(name), { root: null, approved: false }));
  if (!name || !claim) return undefined;
  try {
    const glance = glanceAt(join(inbox, name));
    if (!glance || (ticket.identity ?? glance.identity) !== glance.identity) return undefined;
    const settings = await loadSettings();
    const job: Job = { ...bareJob(name, glance), stored: { name, identity: glance.identity, claim } };
    const cause = glance.header && glance.size > maxStoredBytes(settings) ? tooLarge(glance.size, settings) : undefined;
    conclude({ ...options, inbox }, [reject(newDraft(claim.root, job, "rejected", ""), cause ?? rejection)]);
    if (job.verdict) await runHooks([job.verdict], settings.hooks, options);
    return job.verdict;
  } finally {
    releaseClaim(inbox, idOf(name));
  }
}
