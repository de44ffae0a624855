import { join } from "node:path";
import { ScriptorError, withScriptorErrors } from "@scriptor/errors";
import { locatePatch, releaseClaim, replaceVerdict, requeue, takeClaim } from "@scriptor/inbox";
import { type FileChange, makePatch, readPatch } from "@scriptor/patch-format";
import type { PlanOptions, Refusal } from "@scriptor/perfector";
import { type Job, planAlone, type Rejection, type Verdict } from "@scriptor/pipeline";
import { refuseWaiting, runNow } from "@scriptor/queue";
import { loadSettings } from "@scriptor/settings";
import type { InboxOptions } from "./project.js";
import { findSetAside, jobOf, whyNoProject } from "./set-aside.js";

/**
 * Runs a quarantined or held patch now, under its own id and with its own rights; the new verdict replaces the old.
 * With `resolution`, the changes from `planResolution`, those are run in its place.
 */
export function retryPatch(id: string, options: InboxOptions & { resolution?: FileChange[] } = {}): Promise<Verdict> {
  return withScriptorErrors(async () => {
    const found = await findSetAside(id, options);
    const { inbox, located, route, verdict: earlier, approved } = found;
    const root = route.kind === "project" ? route.root : null;
    // Broken settings must stop it before it leaves its place.
    await loadSettings(root ?? undefined);
    const claim = takeClaim(inbox, id, { root, approved });
    if (!claim)
      throw new ScriptorError("busy", `another process is working on ${id}`, { hint: "Wait for its verdict." });
    try {
      requeue(inbox, located);
    } catch (error) {
      releaseClaim(inbox, id);
      throw error;
    }
    const claimed = { name: located.name, claim };
    if (route.kind !== "project") return (await refuseWaiting(inbox, claimed, whyNoProject(route), options)) as Verdict;
    const read = async () => {
      const settings = await loadSettings(route.root);
      const job = jobOf(found, settings, join(inbox, located.name));
      return { settings, job: options.resolution ? withResolution(job, options.resolution) : job };
    };
    return runNow(inbox, route.root, claimed, read, options).catch((error) => {
      // "Interrupted" says less about the patch than its last verdict did.
      const isBack = options.signal?.aborted && earlier.status === "rejected" && locatePatch(inbox, id, ["quarantine"]);
      if (isBack) replaceVerdict(inbox, earlier);
      throw error;
    });
  });
}

function withResolution(job: Job, changes: FileChange[]): Job {
  const resolution = makePatch(changes, { message: job.terms.message ?? job.patch.message, force: true });
  // Keeping the file's side of every conflict leaves an empty patch, which is no fault here.
  return { ...job, resolution, patch: { ...readPatch(resolution), problems: [] } };
}

/** Plans a quarantined patch with `resolve` settling its conflicts. It changes nothing, and holds no lock while it asks. */
export function planResolution(
  id: string,
  resolve: NonNullable<PlanOptions["resolve"]>,
  options: InboxOptions = {},
): Promise<{ ok: true; root: string; changes: FileChange[] } | Refusal | ({ ok: false } & Rejection)> {
  return withScriptorErrors(async () => {
    const found = await findSetAside(id, options);
    if (found.route.kind !== "project") return { ok: false, ...whyNoProject(found.route) };
    const { root } = found.route;
    const settings = await loadSettings(root);
    const job = jobOf(found, settings);
    if (typeof job.barred === "object") return { ok: false, ...job.barred };
    const plan = await planAlone({ root, settings }, job, resolve);
    return plan.ok ? { ok: true, root, changes: plan.changes } : plan;
  });
}
