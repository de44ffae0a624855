import { readPatch } from "@scriptor/patch-format";
import type { Settings } from "@scriptor/settings";
import type { Job, PatchInput, Rejection } from "../types.js";

const MIB = 2 ** 20;

export function sizeOf(input: PatchInput): number {
  return typeof input === "string" ? Buffer.byteLength(input) : "oversize" in input ? input.oversize : input.length;
}

export function tooLarge(size: number, { limits }: Settings): Rejection | undefined {
  return size > limits.patch_mib * MIB
    ? { reason: "too-large", message: `the patch is over ${limits.patch_mib} MiB (limits.patch_mib)` }
    : undefined;
}

/** A job whose patch is not read, since it gets no further. */
export function barredJob(about: Omit<Job, "patch">, barred: Rejection): Job {
  return { ...about, patch: readPatch(""), barred };
}

/** The first stage: a patch's bytes become a job. `size` is that of the patch itself, if the bytes have an envelope. */
export function readJob(input: PatchInput, about: Omit<Job, "patch">, settings: Settings, size = sizeOf(input)): Job {
  const barred = tooLarge(size, settings);
  if (barred) return barredJob(about, barred);
  if (typeof input === "object" && "oversize" in input)
    return barredJob(about, { reason: "too-large", message: "the patch was too large to be stored; send it again" });
  const { files, file_mib } = settings.limits;
  const patch = readPatch(input, { maxFiles: files, maxUnpackedBytes: file_mib * MIB });
  return { ...about, patch: { ...patch, warnings: [...(about.terms.warnings ?? []), ...patch.warnings] } };
}

/** With `queue.approve`, a patch that can be read waits until the user has asked for it. */
export function holdUnlessApproved(job: Job, isApproved: boolean, { queue }: Settings): Job {
  return queue.approve && !isApproved && !job.barred && job.patch.problems.length === 0
    ? { ...job, barred: "held" }
    : job;
}
