import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ignoring, readJson } from "@scriptor/disk";
import { isFinal, newVerdict, type Verdict } from "@scriptor/pipeline/verdict";
import { type Attachment, type Located, listPatches, locatePatch, type Place, RECORDED } from "./layout.js";
import { readPatchFile } from "./patch-file.js";
import { termsOf } from "./terms.js";

/** Undefined when no patch has this id. */
export function readVerdict(inbox: string, id: string): Verdict | undefined {
  const located = locatePatch(inbox, id);
  return located && verdictOf(inbox, located);
}

/** A waiting patch has a verdict too, whose status is `queued`. */
export function verdictOf(inbox: string, { id, place, path }: Located): Verdict {
  const stored = place === "waiting" ? undefined : readJson<Verdict>(join(inbox, place, `${id}.json`));
  if (stored) return { ...newVerdict(id, stored.status, ""), ...stored };
  const file = readPatchFile(path);
  const moved = file ? undefined : readVerdict(inbox, id);
  if (moved) return moved;
  const address = file?.header?.address;
  const known: Partial<Verdict> = {
    ...(address && ("project" in address ? address : file.header?.kind === "envelope" && { root: address.target })),
    via: (file?.header && termsOf(file.header).via) ?? "inbox",
    submitted: new Date(file?.submitted ?? 0).toISOString(),
  };
  if (place === "waiting") return newVerdict(id, "queued", "waiting for the speculator", known);
  // Python Scriptor quarantined patches without saying why.
  const status = place === "quarantine" ? "rejected" : place;
  return newVerdict(id, status, "no verdict was recorded", {
    ...known,
    reason: status === "rejected" ? "unreadable" : null,
  });
}

/** The verdicts of these places, newest first. */
export function listVerdicts(inbox: string, places: readonly Place[] = RECORDED): Verdict[] {
  const timeOf = ({ finished, submitted }: Verdict): string => finished ?? submitted ?? "";
  return places
    .flatMap((place) => listPatches(inbox, place))
    .map((located) => verdictOf(inbox, located))
    .sort(
      (a, b) =>
        Number(timeOf(a) < timeOf(b)) - Number(timeOf(a) > timeOf(b)) || Number(a.id < b.id) - Number(a.id > b.id),
    );
}

export function readAttachment(inbox: string, { id, place }: Located, kind: Attachment): Buffer | undefined {
  return ignoring(["ENOENT"], () => readFileSync(join(inbox, place, `${id}.${kind}`)));
}

/** Waits for a final verdict. Once `signal` fires it gives the verdict so far; undefined means that the patch is gone. */
export async function waitForVerdict(
  inbox: string,
  id: string,
  signal?: AbortSignal,
  onPoll?: (verdict: Verdict) => void,
): Promise<Verdict | undefined> {
  for (let pause = 5; ; pause = Math.min(pause * 1.5, 100)) {
    const verdict = readVerdict(inbox, id);
    if (!verdict || isFinal(verdict) || signal?.aborted) return verdict;
    onPoll?.(verdict);
    await sleep(pause);
  }
}
