import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  exists,
  ignoring,
  isAlive,
  keyOf,
  listFolder,
  markOf,
  type ProcessMark,
  parseJson,
  readJson,
  removeFile,
  renameIfFree,
} from "@scriptor/disk";
import { hostKey, installationId } from "./installation.js";

/** Says who is working on a waiting patch. It outlives a crash, which is how crashes are counted. */
export interface Claim {
  version: 1;
  host: string;
  /** Outlasts a change of the host's name. */
  installation?: string;
  owner: ProcessMark;
  root: string | null;
  /** The user asked for this run, so it is not held. */
  approved: boolean;
  /** How often a process died while it ran this patch by itself. */
  crashes: number;
  /** A process has died over it, so it is kept out of batches. */
  suspect: boolean;
  /** A program ran it with settings or tools of its own, so nobody else can run it as it was meant. */
  custom?: boolean;
  /** It is being worked on at this moment. */
  running?: "alone" | "batch";
}

const pathOf = (inbox: string, id: string): string => join(inbox, ".claims", `${id}.json`);

const NOBODY: ProcessMark = { pid: 2 ** 30, start: "" };

let ownMark: ProcessMark | undefined;
/** The claims that this process has given up, but that a fault of the disk kept in its name. */
const stuck = new Set<string>();

function asItStands(path: string, claim: Claim | undefined): Claim | undefined {
  return claim?.owner.pid === process.pid && stuck.has(path) ? { ...claim, owner: NOBODY, running: undefined } : claim;
}

function giveUp(path: string, change: () => void): void {
  stuck.add(path);
  change();
  stuck.delete(path);
}

export function readClaim(inbox: string, id: string): Claim | undefined {
  return asItStands(pathOf(inbox, id), readJson<Claim>(pathOf(inbox, id)));
}

/** Whether a claim's process has died. That of another host can only be taken up there. */
export function isAbandoned(claim: Claim): boolean {
  return (claim.host === hostKey() || claim.installation === installationId()) && !isAlive(claim.owner);
}

export function listAbandoned(inbox: string, root: string): string[] {
  const ids = listFolder(join(inbox, ".claims")).flatMap((name) => /^([^.].*)\.json$/s.exec(name)?.[1] ?? []);
  return ids.filter((id) => {
    const claim = readClaim(inbox, id);
    return claim?.root === root && isAbandoned(claim);
  });
}

/** Claims a patch that is free or abandoned; else gives undefined. Take up an abandoned one only under its project's lock. */
export function takeClaim(
  inbox: string,
  id: string,
  wanted: Pick<Claim, "root" | "approved" | "running" | "custom">,
): Claim | undefined {
  ownMark ??= markOf(process.pid);
  const path = pathOf(inbox, id);
  // One read tells a claim that was released just now, which must be raced for, from one that a power cut spoiled.
  const text = ignoring(["ENOENT"], () => readFileSync(path, "utf8"));
  const [isThere, earlier] = [text !== undefined, asItStands(path, parseJson<Claim>(text))];
  if (earlier && !isAbandoned(earlier)) return undefined;
  const claim: Claim = {
    version: 1,
    host: hostKey(),
    installation: installationId(),
    owner: ownMark,
    ...wanted,
    approved: wanted.approved || earlier?.approved === true,
    custom: wanted.custom ?? earlier?.custom,
    crashes: (earlier?.crashes ?? 0) + Number(earlier?.running === "alone"),
    suspect: earlier !== undefined && (earlier.suspect || earlier.running !== undefined),
  };
  if (!isThere) mkdirSync(join(inbox, ".claims"), { recursive: true });
  const draft = writeDraft(inbox, claim);
  if (isThere) renameSync(draft, path);
  else if (!renameIfFree(draft, path)) return void removeFile(draft);
  stuck.delete(path);
  return claim;
}

export function updateClaim(inbox: string, id: string, claim: Claim): void {
  renameSync(writeDraft(inbox, claim), pathOf(inbox, id));
}

/** Leaves a patch for later as if its process had ended in good order, so that an approval is not forgotten. */
export function abandonClaim(inbox: string, id: string, claim: Claim): void {
  if (claim.approved || claim.suspect || claim.custom)
    giveUp(pathOf(inbox, id), () => updateClaim(inbox, id, { ...claim, owner: NOBODY, running: undefined }));
  else releaseClaim(inbox, id);
}

export function releaseClaim(inbox: string, id: string): void {
  giveUp(pathOf(inbox, id), () => removeFile(pathOf(inbox, id)));
}

function writeDraft(inbox: string, claim: Claim): string {
  const draft = join(inbox, ".claims", `.${keyOf(claim.host)}-${process.pid}.tmp`);
  // After a crash the draft may still be a second name of a live claim.
  if (exists(draft)) removeFile(draft);
  writeFileSync(draft, JSON.stringify(claim));
  return draft;
}
