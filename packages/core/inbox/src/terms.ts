import { type Address, type Header, wrapPatch } from "@scriptor/patch-format";
import { deliver } from "./deliver.js";
import { openInbox } from "./layout.js";
import { newVerdict, type Verdict } from "./verdict.js";

/** How a patch came in and how it is to be treated. They travel in its envelope, so a retry has the same. */
export interface Terms {
  /** The entrance, for the record. */
  via?: string;
  /** It has a remote sender's rights, so it may not touch `scriptor.toml`. */
  remote?: boolean;
  /** Globs of paths that it may not touch. */
  protect?: string[];
  format?: boolean;
  test?: boolean;
  /** Accept comments that look like placeholders. */
  force?: boolean;
  /** Why the change is made, if the patch itself does not say. */
  message?: string;
  /** The id of the patch that this one takes out. */
  undoes?: string;
  /** The permissions of files that it brings back, which a diff cannot carry. */
  modes?: Record<string, number>;
}

/** A patch's bytes; or just the size of one that was too large to read. */
export type PatchInput = Uint8Array | string | { oversize: number };

export function envelop(patch: PatchInput, address: Address, terms: Terms): Buffer {
  const { via, remote, protect, format, test, force, message, undoes, modes } = terms;
  const fields = { via, remote, protect, format, test, force, message: message?.slice(0, 8000), undoes, modes };
  return typeof patch === "object" && "oversize" in patch
    ? wrapPatch("", address, { ...fields, ...patch })
    : wrapPatch(patch, address, fields);
}

export function termsOf({ kind, fields }: Header): Terms & { oversize?: number } {
  if (kind !== "envelope") return {};
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  return {
    via: text(fields.via),
    remote: fields.remote === true,
    protect: Array.isArray(fields.protect) ? fields.protect.map(String) : undefined,
    format: fields.format !== false,
    test: fields.test !== false,
    force: fields.force === true,
    message: text(fields.message),
    undoes: text(fields.undoes),
    modes: fields.modes ? { ...(fields.modes as Record<string, number>) } : undefined,
    oversize: typeof fields.oversize === "number" ? fields.oversize : undefined,
  };
}

/** Queues a patch of any dialect for the speculator. `label` becomes the end of its id. */
export function submitPatch(
  inbox: string,
  patch: PatchInput,
  address: Address,
  label: string,
  terms: Terms = {},
): Verdict {
  const id = deliver(openInbox(inbox), envelop(patch, address, { via: "submit", ...terms }), label);
  const where = "target" in address ? { root: address.target } : address;
  return newVerdict(id, "queued", "waiting for the speculator", { ...where, via: terms.via ?? "submit" });
}
