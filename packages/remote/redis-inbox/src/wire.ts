import type { Verdict } from "@scriptor/inbox";
import { isParcelId, type Parcel } from "@scriptor/reception";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { RedisAddress } from "./address.js";

/** A job's data. The job's id is the parcel's, and its queue says the project. */
export interface PatchJob {
  version: 1;
  /** Base64. */
  patch: string;
  message?: string;
  force?: boolean;
}

/** What the speculator says of a job. The verdict is null if the patch was removed from the inbox. */
export interface Answer {
  version: 1;
  verdict: Verdict | null;
}

/** BullMQ allows no colon in a queue's name. */
export const queueName = (project: string): string => `inbox.${encodeURIComponent(project)}`;

/** It has no connection of its own, and each of its commands reports its own failure. */
export function openQueue(connection: Redis, { prefix }: RedisAddress, project: string): Queue<PatchJob> {
  const settings = { connection, prefix, skipVersionCheck: true, skipMetasUpdate: true };
  return new Queue<PatchJob>(queueName(project), settings).on("error", () => {});
}

/** A stream that holds the latest answer, so that a sender can block on it and miss nothing. */
export const answerKey = ({ prefix }: RedisAddress, project: string, id: string): string =>
  `${prefix}:verdict.${encodeURIComponent(project)}:${id}`;

export function toJob({ patch, message, force }: Parcel): PatchJob {
  return { version: 1, patch: Buffer.from(patch).toString("base64"), message, force };
}

/** The parcel in a job, or why there is none. */
export function fromJob(project: string, id: string, data: unknown): Parcel | string {
  const { version, patch, message, force }: Partial<Record<keyof PatchJob, unknown>> = Object(data);
  if (typeof version === "number" && version > 1)
    return `the job has format version ${version}; upgrade Scriptor on the receiving side`;
  if (version !== 1 || typeof patch !== "string" || !isParcelId(id)) return "the job is not a patch from Scriptor";
  return {
    project,
    id,
    patch: Buffer.from(patch, "base64"),
    message: typeof message === "string" ? message : undefined,
    force: force === true,
  };
}
