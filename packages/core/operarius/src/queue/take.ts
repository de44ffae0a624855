import { join } from "node:path";
import { ignoring } from "@scriptor/disk";
import {
  abandonClaim,
  type Claim,
  glanceAt,
  idOf,
  makeIdUnique,
  releaseClaim,
  takeClaim,
  updateClaim,
} from "@scriptor/inbox";
import type { FileChange } from "@scriptor/patch-format";
import type { Settings } from "@scriptor/settings";
import type { Job, Project, Rejection } from "../types.js";
import { admit, bareJob, maxStoredBytes, resolveWith } from "./admit.js";
import { routePatch } from "./route.js";

/** A file in the inbox that is to be run. */
export interface Ticket {
  name: string;
  /** The file as it was seen to be whole. One that has changed since is passed over. */
  identity?: string;
  /** This process's claim on it, if there is one yet. */
  claim?: Claim;
  /** What is to land in its place. */
  resolution?: FileChange[];
}

/** Claims and reads the next patches that can be tested together. */
export function takeJobs(
  { root, settings }: Project,
  inbox: string,
  queue: Ticket[],
  limit: number,
  fault?: Rejection,
): Job[] {
  const jobs: Job[] = [];
  let room = maxStoredBytes(settings);
  try {
    for (let ticket = queue[0]; ticket && jobs.length < limit && room > 0; ticket = queue[0]) {
      const job = takeJob(root, settings, inbox, ticket, jobs[0], limit > 1 && queue.length + jobs.length > 1, fault);
      if (job === "later") break;
      queue.shift();
      if (!job) continue;
      jobs.push(job);
      room -= job.stored?.bytes?.length ?? 0;
      if (job.stored?.claim.running === "alone") break;
    }
  } catch (error) {
    for (const { id, stored } of jobs) if (stored) ignoring([], () => abandonClaim(inbox, id, stored.claim));
    throw error;
  }
  return jobs;
}

function takeJob(
  root: string,
  settings: Settings,
  inbox: string,
  ticket: Ticket,
  first: Job | undefined,
  hasCompany: boolean,
  fault?: Rejection,
): Job | "later" | undefined {
  const name = ticket.claim ? ticket.name : ignoring(["ENOENT"], () => makeIdUnique(inbox, ticket.name));
  if (name === undefined) return undefined;
  const id = idOf(name);
  const claim =
    ticket.claim ?? takeClaim(inbox, id, { root, approved: false, running: hasCompany ? "batch" : "alone" });
  if (!claim) return undefined;
  try {
    const glance = glanceAt(join(inbox, name), maxStoredBytes(settings));
    const route = glance && routePatch(glance, settings.projects);
    // It was finished or replaced while it waited for the lock.
    const isReplaced = ticket.identity !== undefined && ticket.identity !== glance?.identity;
    if (!glance || isReplaced || route?.kind !== "project" || route.root !== root) return void releaseClaim(inbox, id);
    const isAlone = claim.suspect || !hasCompany;
    if (!first && isAlone && claim.running !== "alone")
      updateClaim(inbox, id, Object.assign(claim, { running: "alone" }));
    const job =
      first && isAlone ? undefined : fault ? bareJob(name, glance, fault) : admit(name, glance, claim, route, settings);
    if (job) job.stored = { name, identity: glance.identity, bytes: glance.bytes, claim };
    if (job && ticket.resolution) resolveWith(job, ticket.resolution);
    // An untested patch must not be blamed for, or mend, the failures of a tested one.
    if (job && (!first || (first.terms.test === false) === (job.terms.test === false))) return job;
    abandonClaim(inbox, id, claim);
    Object.assign(ticket, { name, claim: undefined });
    return "later";
  } catch (error) {
    ignoring([], () => abandonClaim(inbox, id, claim));
    throw error;
  }
}
