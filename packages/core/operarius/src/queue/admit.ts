import { type Claim, type Glance, idOf, type Terms, termsOf } from "@scriptor/inbox";
import { type FileChange, makePatch, type Patch, readPatch } from "@scriptor/patch-format";
import type { Settings } from "@scriptor/settings";
import { MIB } from "../tree.js";
import type { Job, Rejection } from "../types.js";
import type { Route } from "./route.js";

/** How often a patch may take its process down before it is quarantined. */
const MAX_CRASHES = 4;
/** Room for the envelope around a patch that is just within the limit. */
const ENVELOPE_BYTES = 65_536;

export const maxStoredBytes = ({ limits }: Settings): number => limits.patch_mib * MIB + ENVELOPE_BYTES;

export function tooLarge(size: number, { limits }: Settings): Rejection | undefined {
  return size > limits.patch_mib * MIB
    ? { reason: "too-large", message: `the patch is over ${limits.patch_mib} MiB (limits.patch_mib)` }
    : undefined;
}

export function readWithin(bytes: Uint8Array | string, { limits }: Settings): Patch {
  return readPatch(bytes, { maxFiles: limits.files, maxUnpackedBytes: limits.file_mib * MIB });
}

/** A job that has not been read, for a patch that gets no further than the door. */
export function bareJob(name: string, glance: Glance, barred?: Rejection): Job {
  const { header, foreign, submitted } = glance;
  // Another user's envelope could ask for anything.
  const asked: Terms = header ? termsOf(header) : {};
  const terms: Terms = foreign ? { message: asked.message, force: asked.force } : asked;
  const address = header?.address;
  const project = address && "project" in address ? address.project : undefined;
  return {
    id: idOf(name),
    patch: readPatch(""),
    terms: { ...terms, remote: terms.remote || foreign || project !== undefined },
    project,
    submitted: new Date(submitted).toISOString(),
    barred,
  };
}

/** Reads a patch and decides whether it may run. */
export function admit(
  name: string,
  glance: Glance,
  claim: Pick<Claim, "approved" | "crashes">,
  route: Extract<Route, { kind: "project" }>,
  settings: Settings,
): Job {
  const job = bareJob(name, glance);
  job.project ??= route.project;
  const { header, bytes, size } = glance;
  const stated = header && termsOf(header).oversize;
  job.barred = tooLarge(stated ?? size - (header?.kind === "envelope" ? header.length : 0), settings);
  if (stated !== undefined)
    job.barred ??= { reason: "too-large", message: "the patch was too large to be stored; send it again" };
  if (claim.crashes >= MAX_CRASHES)
    job.barred = { reason: "io-error", message: `Scriptor was killed ${claim.crashes} times while it ran this patch` };
  if (job.barred || !bytes) return job;

  job.patch = readWithin(bytes, settings);
  if (route.file !== undefined) job.barred = aimAt(job.patch, route.file);
  const needsApproval = settings.queue.approve && !claim.approved;
  if (needsApproval && job.patch.problems.length === 0) job.barred ??= "held";
  return job;
}

/** Puts a person's resolution of a job's conflicts in the place of its patch. */
export function resolveWith(job: Job, changes: FileChange[]): void {
  job.resolution = makePatch(changes, { message: job.terms.message ?? job.patch.message, force: true });
  // Keeping the file's side of every conflict leaves an empty patch, which is no fault here.
  job.patch = { ...readPatch(job.resolution), problems: [] };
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
