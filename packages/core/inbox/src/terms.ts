import { type Address, type Header, wrapPatch } from "@scriptor/patch-format";
import type { PatchInput, Terms } from "@scriptor/pipeline";
import { newVerdict, type Verdict } from "@scriptor/pipeline/verdict";
import { deliver } from "./deliver.js";
import { openInbox } from "./layout.js";

export function envelop(patch: PatchInput, address: Address, terms: Terms): Buffer {
  const { via, remote, protect, format, test, force, message, folder, undoes, modes, origin, warnings } = terms;
  const short = {
    message: message?.slice(0, 8000),
    warnings: warnings?.slice(0, 20).map((each) => each.slice(0, 500)),
  };
  const fields = {
    via,
    remote,
    protect,
    format,
    test,
    allFailures: terms.allFailures || undefined,
    force,
    ...short,
    folder,
    undoes,
    modes,
    origin,
  };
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
    allFailures: fields.allFailures === true || undefined,
    force: fields.force === true,
    message: text(fields.message),
    folder: text(fields.folder),
    undoes: text(fields.undoes),
    modes: fields.modes ? { ...(fields.modes as Record<string, number>) } : undefined,
    origin: fields.origin ? (fields.origin as Terms["origin"]) : undefined,
    warnings: Array.isArray(fields.warnings) ? fields.warnings.map(String) : undefined,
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
