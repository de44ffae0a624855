import { randomInt } from "node:crypto";
import { idFor, termsOf, type Verdict } from "@scriptor/inbox";
import { readHeader } from "@scriptor/patch-format";

/** All that a remote sender may say. It has no room for a path or for rights. */
export interface Parcel {
  /** A name under `[projects]` on the receiving side. */
  project: string;
  /** In any dialect. */
  patch: Uint8Array;
  /** From `newParcelId`. A parcel that is sent again under its id is queued only once. */
  id: string;
  /** Why the change is made, if the patch itself does not say. */
  message?: string;
  /** Accept comments that look like placeholders. */
  force?: boolean;
}

export interface SendOptions {
  /** Gives the final verdict instead of the `queued` one, however often the other side restarts meanwhile. */
  wait?: boolean;
  /** Ends the wait, which then gives the verdict so far. */
  signal?: AbortSignal;
  /** Called once the other side has the patch, and again with each verdict that is not final. */
  onProgress?: (verdict: Verdict) => void;
  onWarning?: (message: string) => void;
}

/** An id such as "20250825-171500-guide-k3x9a2mq". Its end is random, since a sender cannot see which ids are free. */
export function newParcelId(label: string): string {
  return `${idFor(label)}-${randomInt(36 ** 8)
    .toString(36)
    .padStart(8, "0")}`;
}

export function isParcelId(text: string): boolean {
  return /^\d{8}-\d{6}-[\w-]{1,40}-[a-z0-9]{8}$/.test(text);
}

/** A parcel's patch without its envelopes, and the little in them that a remote sender may ask for. */
export function openParcel({ patch, message, force = false }: Pick<Parcel, "patch" | "message" | "force">): {
  content: Uint8Array;
  message?: string;
  force: boolean;
  /** The size of a patch that was too large to be put in. */
  oversize?: number;
} {
  const opened: ReturnType<typeof openParcel> = { content: patch, message, force };
  for (let header = readHeader(patch); header.kind === "envelope"; header = readHeader(opened.content)) {
    const terms = termsOf(header);
    opened.content = opened.content.subarray(header.length);
    opened.message ??= terms.message;
    opened.force ||= terms.force === true;
    opened.oversize ??= terms.oversize;
  }
  return opened;
}
