import { join } from "node:path";
import { bestEffort, ignoring } from "@scriptor/disk";
import {
  abandonClaim,
  type Claim,
  idOf,
  makeIdUnique,
  readPatchFile,
  releaseClaim,
  takeClaim,
  updateClaim,
} from "@scriptor/inbox";
import { barredJob, type Job, type Rejection } from "@scriptor/pipeline";
import type { Settings } from "@scriptor/settings";
import { routePatch } from "./route.js";
import { aboutStored, maxStoredBytes, readStoredJob } from "./stored-job.js";

/** A file in the inbox that is to be run. One that no longer has this `identity` is passed over. */
export interface Waiting {
  name: string;
  identity?: string;
}

/** A job, and this process's claim on its file. */
export interface Claimed {
  job: Job;
  claim: Claim;
}

export interface Taking {
  inbox: string;
  root: string;
  settings: Settings;
  /** Why every job is to be turned away. */
  fault?: Rejection;
}

/** Claims and reads, from the front of `waiting`, the patches that can be tested together. */
export function takeJobs(taking: Taking, waiting: Waiting[], limit: number): Claimed[] {
  const taken: Claimed[] = [];
  let room = maxStoredBytes(taking.settings);
  try {
    for (let next = waiting[0]; next && taken.length < limit && room > 0; next = waiting[0]) {
      const claimed = takeJob(taking, next, taken[0]?.job, limit > 1 && waiting.length + taken.length > 1);
      if (claimed === "later") break;
      waiting.shift();
      if (!claimed) continue;
      taken.push(claimed);
      room -= claimed.job.source?.bytes?.length ?? 0;
      if (claimed.claim.running === "alone") break;
    }
  } catch (error) {
    for (const { job, claim } of taken) bestEffort(() => abandonClaim(taking.inbox, job.id, claim));
    throw error;
  }
  return taken;
}

/** Undefined for a patch that is gone, or that someone else has. */
function takeJob(
  taking: Taking,
  waiting: Waiting,
  first: Job | undefined,
  hasCompany: boolean,
): Claimed | "later" | undefined {
  const { inbox, root, settings, fault } = taking;
  const name = ignoring(["ENOENT"], () => makeIdUnique(inbox, waiting.name));
  const id = idOf(name ?? "");
  const claim = name && takeClaim(inbox, id, { root, approved: false, running: hasCompany ? "batch" : "alone" });
  if (!name || !claim) return undefined;
  try {
    const file = readPatchFile(join(inbox, name), maxStoredBytes(settings));
    const route = file && routePatch(file, settings.projects);
    // It was finished or replaced while it waited for the lock.
    const isReplaced = waiting.identity !== undefined && waiting.identity !== file?.identity;
    if (!file || isReplaced || route?.kind !== "project" || route.root !== root) return void releaseClaim(inbox, id);
    const isAlone = claim.suspect || !hasCompany;
    if (!first || !isAlone) {
      // Before the reading, which may be what kills the process.
      const marked = isAlone ? markAlone(inbox, id, claim) : claim;
      const job = fault ? barredJob(aboutStored(file), fault) : readStoredJob(file, claim, route, settings);
      // An untested patch must not be blamed for, or mend, the failures of a tested one.
      const fits = !first || (first.terms.test === false) === (job.terms.test === false);
      if (fits) return { job, claim: marked };
    }
    abandonClaim(inbox, id, claim);
    waiting.name = name;
    return "later";
  } catch (error) {
    bestEffort(() => abandonClaim(inbox, id, claim));
    throw error;
  }
}

/** A crash counts against a patch only while its claim says this. */
export function markAlone(inbox: string, id: string, claim: Claim): Claim {
  const marked: Claim = { ...claim, running: "alone" };
  if (claim.running !== "alone") updateClaim(inbox, id, marked);
  return marked;
}
