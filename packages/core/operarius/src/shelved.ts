import {
  type Glance,
  glanceAt,
  type Located,
  locatePatch,
  openInbox,
  releaseClaim,
  replaceVerdict,
  requeue,
  takeClaim,
  type Verdict,
  verdictOf,
} from "@scriptor/inbox";
import type { FileChange } from "@scriptor/patch-format";
import type { PlanOptions, Refusal } from "@scriptor/perfector";
import { loadSettings } from "@scriptor/settings";
import { folderInbox, rehearse } from "./apply-patch.js";
import { admit, bareJob, maxStoredBytes } from "./queue/admit.js";
import { refuseWaiting } from "./queue/refuse.js";
import { type Route, routePatch } from "./queue/route.js";
import { runNow } from "./queue/run-now.js";
import { newDraft, reject } from "./stages/draft.js";
import { overlay, planWith } from "./stages/plan.js";
import type { Job, Project, Rejection, RunOptions } from "./types.js";

export interface InboxOptions extends RunOptions {
  /** By default as the settings say. */
  inbox?: string;
}

export async function inboxFor({ inbox }: InboxOptions): Promise<string> {
  return openInbox(folderInbox(inbox ?? (await loadSettings()).inbox));
}

async function openShelved(
  id: string,
  options: InboxOptions,
): Promise<{ inbox: string; located: Located; glance: Glance; route: Route }> {
  const inbox = await inboxFor(options);
  const located = locatePatch(inbox, id, ["quarantine", "held"]);
  const glance = located && glanceAt(located.path);
  if (!located || !glance) throw new Error(`no patch with the id ${id} is quarantined or held in ${inbox}`);
  return { inbox, located, glance, route: routePatch(glance, (await loadSettings()).projects) };
}

/** A patch that was quarantined unread, as under broken settings, has never been put before the user. */
function isApproved({ place }: Located, { files, via }: Verdict): boolean {
  return place === "held" || files.length > 0 || via === "apply" || via === "undo";
}

const rejectionOf = (route: Exclude<Route, { kind: "project" }>): Rejection =>
  route.kind === "refused" ? route : { reason: "forbidden", message: route.why };

/**
 * Runs a quarantined or held patch now, under its own id and with its own rights; the new verdict replaces the old.
 * With `resolution`, the changes from `planResolution`, those are run in its place.
 */
export async function retryPatch(
  id: string,
  options: InboxOptions & { resolution?: FileChange[] } = {},
): Promise<Verdict> {
  const { inbox, located, route } = await openShelved(id, options);
  const root = route.kind === "project" ? route.root : null;
  const { queue } = await loadSettings(root ?? undefined);
  const earlier = verdictOf(inbox, located);
  const claim = takeClaim(inbox, id, { root, approved: isApproved(located, earlier) });
  if (!claim) throw new Error(`another process is working on ${id}`);
  try {
    requeue(inbox, located);
  } catch (error) {
    releaseClaim(inbox, id);
    throw error;
  }
  const ticket = { name: located.name, claim, resolution: options.resolution };
  if (route.kind !== "project") return (await refuseWaiting(inbox, ticket, rejectionOf(route), options)) as Verdict;
  return runNow(inbox, route.root, ticket, queue.keep, options).catch((error) => {
    // "Interrupted" says less about the patch than its last verdict did.
    const isBack = options.signal?.aborted && earlier.status === "rejected" && locatePatch(inbox, id, ["quarantine"]);
    if (isBack) replaceVerdict(inbox, earlier);
    throw error;
  });
}

/** A shelved patch as a job that leaves no record. */
async function readShelved(id: string, options: InboxOptions): Promise<{ job: Job; root?: string }> {
  const { inbox, located, glance, route } = await openShelved(id, options);
  const standing = { approved: isApproved(located, verdictOf(inbox, located)), crashes: 0 };
  if (route.kind !== "project") return { job: bareJob(located.name, glance, rejectionOf(route)) };
  const settings = await loadSettings(route.root);
  return {
    root: route.root,
    job: admit(located.name, glanceAt(located.path, maxStoredBytes(settings)) ?? glance, standing, route, settings),
  };
}

/** The verdict that a quarantined or held patch would get now. It is tested, but nothing is kept or recorded. */
export async function recheckPatch(id: string, options: InboxOptions = {}): Promise<Verdict> {
  const { job, root } = await readShelved(id, options);
  return root
    ? rehearse(root, job, "check", options)
    : reject(newDraft(null, job, "rejected", ""), job.barred as Rejection).verdict;
}

/** Plans a quarantined patch with `resolve` settling its conflicts. It changes nothing, and holds no lock while it asks. */
export async function planResolution(
  id: string,
  resolve: NonNullable<PlanOptions["resolve"]>,
  options: InboxOptions = {},
): Promise<{ ok: true; root: string; changes: FileChange[] } | Refusal | ({ ok: false } & Rejection)> {
  const { job, root } = await readShelved(id, options);
  if (!root || typeof job.barred === "object") return { ok: false, ...(job.barred as Rejection) };
  const project: Project = { root, key: "", inbox: null, settings: await loadSettings(root) };
  const plan = await planWith(
    project,
    { ...job, terms: { ...job.terms, format: false } },
    overlay(project, new Map()),
    resolve,
  );
  return plan.ok ? { ok: true, root, changes: plan.changes } : plan;
}
