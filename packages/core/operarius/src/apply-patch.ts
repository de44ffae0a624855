import { realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  type Claim,
  deliver,
  envelop,
  glanceAt,
  idFor,
  idOf,
  openInbox,
  type PatchInput,
  type Terms,
  takeClaim,
  termsOf,
  type Verdict,
} from "@scriptor/inbox";
import { readHeader } from "@scriptor/patch-format";
import { loadSettings, type Settings } from "@scriptor/settings";
import { settleBatch } from "./batch.js";
import { withProject } from "./project.js";
import { maxStoredBytes, readWithin, tooLarge } from "./queue/admit.js";
import { isInsideGit } from "./queue/route.js";
import { findInterrupted, runNow } from "./queue/run-now.js";
import type { Ticket } from "./queue/take.js";
import { isWritten } from "./stages/draft.js";
import { overlay, planJob } from "./stages/plan.js";
import { conclude } from "./stages/workspace.js";
import type { Job, Project, RunOptions } from "./types.js";

export interface ApplyOptions extends RunOptions, Terms {
  /** The project's folder. The patch's own line 1 has no say. */
  root: string;
  /** Where the verdict is recorded; by default as the settings say. */
  inbox?: string;
  /** Becomes the end of the id. */
  label?: string;
  /** `check` tests too but keeps nothing; `plan` only plans. Neither leaves a record. */
  mode?: "land" | "check" | "plan";
}

/**
 * Takes a patch of any dialect through the whole pipeline, now. A patch that does not land is a verdict, not an error.
 * With `[queue] approve`, one that is `remote` is held.
 */
export async function applyPatch(patch: PatchInput, options: ApplyOptions): Promise<Verdict> {
  const root = openRoot(options.root);
  const settings = await loadSettings(root);
  const { label = "patch", mode = "land" } = options;
  const size =
    typeof patch === "string" ? Buffer.byteLength(patch) : "oversize" in patch ? patch.oversize : patch.length;
  const input = tooLarge(size, settings) ? { oversize: size } : patch;
  const terms = { via: "apply", ...options };
  if (mode !== "land") {
    const isUnread = typeof input === "object" && "oversize" in input;
    const job: Job = {
      id: idFor(label),
      patch: readWithin(isUnread ? "" : input, settings),
      terms,
      submitted: new Date().toISOString(),
      barred: tooLarge(size, settings),
    };
    return rehearse(root, job, mode, options);
  }
  const inbox = openInbox(folderInbox(options.inbox ?? settings.inbox));
  const bytes = envelop(input, { target: root }, terms);
  const ticket = findTwin(inbox, root, bytes, settings) ?? store(inbox, root, bytes, label, !terms.remote);
  options.onEvent?.({ type: "arrival", id: idOf(ticket.name) });
  return runNow(inbox, root, ticket, settings.queue.keep, options);
}

export function openRoot(path: string): string {
  const root = realpathSync(path);
  if (!statSync(root).isDirectory() || isInsideGit(root)) throw new Error(`${path} is not a project's folder`);
  return root;
}

export function folderInbox(inbox: string): string {
  if (/^[a-z]+:\/\//i.test(inbox)) throw new Error("the inbox must be a folder on this machine, not a URL");
  return inbox;
}

/** The patch waits in the inbox like any other, so a crash cannot lose it. Our claim keeps the daemon off it. */
function store(inbox: string, root: string, bytes: Uint8Array, label: string, approved: boolean): Ticket {
  let claim: Claim | undefined;
  const id = deliver(inbox, bytes, label, (free) => {
    claim = takeClaim(inbox, free, { root, approved });
    return claim !== undefined;
  });
  return { name: `${id}.patch`, claim };
}

/** Running the same command again after a crash takes up the interrupted patch instead of making a second one. */
function findTwin(inbox: string, root: string, bytes: Buffer, settings: Settings): Ticket | undefined {
  const header = readHeader(bytes);
  return findInterrupted(inbox, root).find(({ name }) => {
    const other = glanceAt(join(inbox, name), maxStoredBytes(settings));
    const isAlike = other?.header && JSON.stringify(termsOf(other.header)) === JSON.stringify(termsOf(header));
    return isAlike && other.bytes?.subarray(other.header?.length).equals(bytes.subarray(header.length));
  });
}

/** Runs a job without keeping or recording anything. */
export function rehearse(root: string, job: Job, mode: "check" | "plan", options: RunOptions): Promise<Verdict> {
  return withProject(root, options, async (key) => {
    const project: Project = {
      signal: options.signal,
      onEvent: options.onEvent,
      root,
      key,
      inbox: null,
      settings: await loadSettings(root),
    };
    if (mode === "check") await settleBatch(project, [job], { baselines: new Map(), rejected: [] }, false);
    else {
      const draft = await planJob(project, job, overlay(project, new Map()));
      if (isWritten(draft))
        Object.assign(draft.verdict, { status: "planned", message: "the patch fits; nothing was changed or tested" });
      conclude(project, [draft]);
    }
    return job.verdict as Verdict;
  });
}
