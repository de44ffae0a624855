import { join } from "node:path";
import { withScriptorErrors } from "@scriptor/errors";
import {
  type Claim,
  deliver,
  envelop,
  identify,
  idFor,
  idOf,
  openInbox,
  readPatchFile,
  takeClaim,
  termsOf,
} from "@scriptor/inbox";
import { readHeader } from "@scriptor/patch-format";
import {
  holdUnlessApproved,
  type Job,
  type PatchInput,
  planOnly,
  readJob,
  runHooks,
  runPipeline,
  sizeOf,
  type Terms,
  tooLarge,
  type Verdict,
} from "@scriptor/pipeline";
import { findInterrupted, maxStoredBytes, runNow, runWaiting, withProject } from "@scriptor/queue";
import type { Settings } from "@scriptor/settings";
import { checkOptions, checkPatch } from "./check-call.js";
import { isCustom, openRoot, type ProjectOptions, setUp } from "./project.js";

export interface EmbedOptions extends ProjectOptions, Terms {
  /** Becomes the end of the id. */
  label?: string;
  /** `check` tests too but keeps nothing; `plan` only plans. Neither leaves a record. */
  mode?: "land" | "check" | "plan";
}

/** The options of a call that keeps a record. */
export interface ApplyOptions extends EmbedOptions {
  inbox?: string;
}

/**
 * Takes a patch of any dialect through the whole pipeline, now. A patch that does not land is a verdict, not an error.
 * With `[queue] approve`, one that is `remote` is held.
 */
export function applyPatch(patch: PatchInput, options: EmbedOptions): Promise<Verdict> {
  return withScriptorErrors(async () => {
    checkPatch(patch);
    checkOptions(options);
    const root = openRoot(options.root);
    const { inbox, mode = "land" } = options;
    return inbox === false || mode !== "land"
      ? runUnrecorded(root, patch, options)
      : runRecorded(root, patch, inbox, options);
  });
}

export function newJob(patch: PatchInput, options: EmbedOptions, settings: Settings, about: Partial<Job> = {}): Job {
  const { label = "patch", mode = "land", remote } = options;
  const known = {
    id: idFor(label),
    terms: { via: "apply", ...options },
    submitted: new Date().toISOString(),
    ...about,
  };
  return holdUnlessApproved(readJob(patch, known, settings), !remote || mode !== "land", settings);
}

async function runUnrecorded(root: string, patch: PatchInput, options: EmbedOptions): Promise<Verdict> {
  const { mode = "land" } = options;
  const { verdicts, settings } = await withProject(root, options, async (tree) => {
    const project = { ...tree, ...(await setUp(root, options)), isCheck: mode === "check" };
    const job = newJob(patch, options, project.settings);
    return { ...project, verdicts: await (mode === "plan" ? planOnly(project, job) : runPipeline(project, [job])) };
  });
  if (mode === "land") await runHooks(verdicts, settings.hooks, options);
  return verdicts[0] as Verdict;
}

/** A copy of the patch waits in the inbox, so that a crash cannot lose it. Our claim keeps the daemon off it. */
async function runRecorded(
  root: string,
  patch: PatchInput,
  place: string | undefined,
  options: EmbedOptions,
): Promise<Verdict> {
  const { settings } = await setUp(root, options);
  const inbox = openInbox(place ?? settings.inbox);
  const input = tooLarge(sizeOf(patch), settings) ? { oversize: sizeOf(patch) } : patch;
  const bytes = envelop(input, { target: root }, { via: "apply", ...options });
  const twin = isCustom(options) ? undefined : findTwin(inbox, root, bytes, settings);
  const { name, claim } = twin ? { name: twin, claim: undefined } : store(inbox, root, bytes, options);
  options.onEvent?.({ type: "arrival", id: idOf(name) });
  if (!claim) return (await runWaiting(inbox, root, [name], options))[0] as Verdict;

  const about = {
    id: idOf(name),
    submitted: new Date().toISOString(),
    source: { name, identity: identify(join(inbox, name)) ?? "", bytes },
  };
  const read = async () => {
    const project = await setUp(root, options);
    return { ...project, job: newJob(input, options, project.settings, about) };
  };
  return runNow(inbox, root, { name, claim }, read, options);
}

export function store(
  inbox: string,
  root: string,
  bytes: Uint8Array,
  options: EmbedOptions,
): { name: string; claim?: Claim } {
  let claim: Claim | undefined;
  const id = deliver(inbox, bytes, options.label ?? "patch", (free) => {
    claim = takeClaim(inbox, free, { root, approved: !options.remote, custom: isCustom(options) || undefined });
    return claim !== undefined;
  });
  return { name: `${id}.patch`, claim };
}

/** Running the same command again after a crash takes up the interrupted patch instead of making a second one. */
function findTwin(inbox: string, root: string, bytes: Buffer, settings: Settings): string | undefined {
  const header = readHeader(bytes);
  return findInterrupted(inbox, root).find(({ name }) => {
    const other = readPatchFile(join(inbox, name), maxStoredBytes(settings));
    const isAlike = other?.header && JSON.stringify(termsOf(other.header)) === JSON.stringify(termsOf(header));
    return isAlike && other.bytes?.subarray(other.header?.length).equals(bytes.subarray(header.length));
  })?.name;
}
