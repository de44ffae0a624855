import { type Claim, idOf, type PatchFile, termsOf } from "@scriptor/inbox";
import type { Patch } from "@scriptor/patch-format";
import { barredJob, holdUnlessApproved, type Job, type Rejection, readJob, type Terms } from "@scriptor/pipeline";
import type { Settings } from "@scriptor/settings";
import type { Route } from "./route.js";

/** How often a patch may take its process down before it is quarantined. */
const MAX_CRASHES = 4;
/** Room for the envelope around a patch that is just within the limit. */
const ENVELOPE_BYTES = 65_536;

export const maxStoredBytes = ({ limits }: Settings): number => limits.patch_mib * 2 ** 20 + ENVELOPE_BYTES;

/** All of a stored patch's job but the patch itself. */
export function aboutStored({ name, identity, bytes, header, foreign, submitted }: PatchFile): Omit<Job, "patch"> {
  // Another user's envelope could ask for anything.
  const asked: Terms = header ? termsOf(header) : {};
  const terms: Terms = foreign ? { message: asked.message, force: asked.force } : asked;
  const address = header?.address;
  const project = address && "project" in address ? address.project : undefined;
  return {
    id: idOf(name),
    terms: { ...terms, remote: terms.remote || foreign || project !== undefined },
    project,
    submitted: new Date(submitted).toISOString(),
    source: { name, identity, bytes },
  };
}

/** Makes a job of a file in the inbox, and bars it if it may not run. */
export function readStoredJob(
  file: PatchFile,
  claim: Pick<Claim, "approved" | "crashes" | "custom">,
  route: Extract<Route, { kind: "project" }>,
  settings: Settings,
): Job {
  const known = aboutStored(file);
  const about = { ...known, project: known.project ?? route.project };
  if (claim.crashes >= MAX_CRASHES)
    return barredJob(about, {
      reason: "io-error",
      message: `Scriptor was killed ${claim.crashes} times while it ran this patch`,
    });
  if (claim.custom) {
    const message = "the program that ran it with settings of its own was stopped; a retry has the project's settings";
    return barredJob(about, { reason: "io-error", message });
  }
  const { header, bytes } = file;
  const stated = header && termsOf(header).oversize;
  const size = stated ?? file.size - (header?.kind === "envelope" ? header.length : 0);
  const job = readJob(bytes && stated === undefined ? bytes : { oversize: size }, about, settings, size);
  const barred = job.barred ?? (route.file === undefined ? undefined : aimAt(job.patch, route.file));
  return holdUnlessApproved({ ...job, barred }, claim.approved, settings);
}

/** Line 1 names the file of a single-file patch, whatever its own header calls it. */
function aimAt(patch: Patch, path: string): Rejection | undefined {
  const { files } = patch;
  if (files.some((file) => file.path === path || file.oldPath === path)) return undefined;
  if (new Set(files.map((file) => file.path)).size > 1)
    return { reason: "io-error", message: `the target ${path} is not a folder` };
  for (const file of files) {
    const isOwnName = [file.path, ...(file.otherPaths ?? [])].some(
      (name) => name.split("/").at(-1) === path.split("/").at(-1),
    );
    // A name that climbs out or into .git is left for the perfector to refuse.
    if (!isOwnName && /(^|\/)(\.\.|\.git)\//i.test(file.path)) continue;
    // Our own patches name their file, so another name means that line 1 was a folder.
    if (!isOwnName && patch.sealed && file.action === "create")
      return { reason: "io-error", message: `the folder ${path} does not exist` };
    Object.assign(file, { path, otherPaths: undefined });
  }
  return undefined;
}
