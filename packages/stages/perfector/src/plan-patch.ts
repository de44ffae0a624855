import { type FilePatch, type FileState, isSameState, type Patch, summarizeFile } from "@scriptor/patch-format";
import { FEW_BLOCKS, gatherBlocks, joinBlocks } from "./blocks.js";
import { findLanded } from "./landed.js";
import { locateFiles } from "./locate.js";
import { confineLink, confinePath, isLink, LINK_MODE } from "./paths.js";
import { type FileResult, planCreation, planDeletion, planRevision, refusePlaceholder } from "./plan-file.js";
import {
  type Entry,
  leastCertain,
  type Plan,
  type PlannedChange,
  type PlannedFile,
  type PlanOptions,
  type ReadEntry,
  type Refusal,
  refusal,
} from "./types.js";

interface Work {
  patch: Patch;
  options: PlanOptions;
  changes: Map<string, PlannedChange>;
  /** The tree with the changes so far. */
  read(path: string): Promise<Entry>;
  /** The files that the present commit renames or copies, as it found them. */
  sources: Map<FilePatch, { path: string; state: FileState | null }>;
  /** The paths that already are what the whole patch leaves. */
  landed: Set<string>;
  planned: Map<string, PlannedFile>;
  warnings: Set<string>;
}

/** Works out what a patch would change in the tree that `read` shows. It writes nothing. */
export async function planPatch(patch: Patch, read: ReadEntry, options: PlanOptions = {}): Promise<Plan> {
  const problem = patch.problems.find(({ reason }) => reason === "too-large") ?? patch.problems[0];
  if (problem) return refusal(problem.reason, problem.message);
  const changes = new Map<string, PlannedChange>();
  const seen = new Map<string, Entry>();
  const readOnce = async (path: string): Promise<Entry> =>
    (seen.has(path) ? seen : seen.set(path, await read(path))).get(path) ?? null;
  const work: Work = {
    patch,
    options,
    changes,
    sources: new Map(),
    landed: new Set(),
    planned: new Map(),
    warnings: new Set(patch.warnings),
    read: async (path) => (changes.has(path) ? (changes.get(path)?.after ?? null) : readOnce(path)),
  };
  const files = await locateFiles(patch.files, work.read, options.root);
  work.landed = await findLanded(files, async (path) => {
    const real = await confinePath(path, work.read, false, options.root);
    return typeof real === "string" ? work.read(real) : undefined;
  });
  // Only commits rename files together, so only they need a step each.
  for (const step of files.some(({ oldPath }) => oldPath !== undefined)
    ? splitSteps(files)
    : [splitSteps(files).flat()]) {
    let refused = await takeSources(step, work);
    for (const run of gatherBlocks(step)) refused ??= await planRun(run, work);
    if (refused) return refused;
  }
  const real = [...changes.values()].filter(({ before, after }) => !isSameState(before, after));
  for (const { path, before, after, from } of real) {
    const original = before ?? (from === undefined ? null : await readOnce(from));
    const isChecked = after && original && original !== "folder" && !options.force && !patch.force;
    const placeholder = isChecked ? refusePlaceholder(path, original.content, after.content) : undefined;
    if (placeholder) return placeholder;
    const refused = isLink(after) ? await confineLink(path, work.read, options.root) : undefined;
    if (refused) return refused;
  }
  return { ok: true, changes: real, files: [...work.planned.values()], warnings: [...work.warnings] };
}

/** Plans blocks that edit one file. Many go together, and are halved when that fails, down to the one at fault. */
async function planRun(run: FilePatch[], work: Work): Promise<Refusal | undefined> {
  if (run.length > FEW_BLOCKS && !work.options.resolve) {
    if (!(await planAndReport(joinBlocks(run), work))) return undefined;
    const half = run.length >> 1;
    return (await planRun(run.slice(0, half), work)) ?? planRun(run.slice(half), work);
  }
  for (const file of run) {
    const refused = await planAndReport(file, work);
    if (refused) return refused;
  }
  return undefined;
}

async function planAndReport(file: FilePatch, work: Work): Promise<Refusal | undefined> {
  const result = work.landed.has(file.path) ? undefined : await planFile(file, work);
  if (result?.ok === false) return result;
  if (result?.warning) work.warnings.add(result.warning);
  work.planned.set(file.path, summarize(file, result, work.planned.get(file.path)));
  return undefined;
}

/** The files of each commit. Deletions go first, since a new file may take a deleted folder's name. */
function splitSteps(files: FilePatch[]): FilePatch[][] {
  const steps = new Map<number, { first: FilePatch[]; rest: FilePatch[]; paths: Set<string> }>();
  for (const file of files) {
    const step = steps.get(file.step) ?? { first: [], rest: [], paths: new Set() };
    (file.action === "delete" && !step.paths.has(file.path) ? step.first : step.rest).push(file);
    step.paths.add(file.path);
    steps.set(file.step, step);
  }
  return [...steps.values()].map(({ first, rest }) => [...first, ...rest]);
}

/** Reads every source before anything moves, so that two files can swap names. */
async function takeSources(step: FilePatch[], work: Work): Promise<Refusal | undefined> {
  work.sources.clear();
  for (const file of step) {
    if (file.oldPath === undefined || work.landed.has(file.path)) continue;
    const path = await confinePath(file.oldPath, work.read, false, work.options.root);
    if (typeof path !== "string") return path;
    const state = await work.read(path);
    if (state === "folder") return refusal("conflict", `${file.oldPath} is a folder`);
    work.sources.set(file, { path, state });
  }
  for (const [file, { path, state }] of work.sources)
    if (file.action === "rename" && state) record(work, path, state, null);
  return undefined;
}

/** Plans one file. Undefined when it needs no change. */
async function planFile(file: FilePatch, work: Work): Promise<FileResult | Refusal | undefined> {
  const { patch, options } = work;
  const isAboutLink = file.oldMode === LINK_MODE || file.newMode === LINK_MODE;
  const path = await confinePath(file.path, work.read, file.action === "modify" && !isAboutLink, options.root);
  if (typeof path !== "string") return path;
  const obstacle = await findObstacle(path, work);
  if (obstacle) return refusal("conflict", obstacle);
  const entry = await work.read(path);
  const present = entry === "folder" ? null : entry;
  const source = work.sources.get(file);
  const start = source?.state ?? present;

  let result: FileResult | Refusal;
  if (file.action === "create" || (!start && isWholeNewFile(file, patch)))
    result = await planCreation(file, present, patch, options);
  else if (file.action === "delete" && !present) return undefined;
  else if (!start) return refusal("conflict", `${file.oldPath ?? file.path} does not exist`);
  else if (isAboutLink && file.action === "modify" && !isLink(start))
    return refusal("conflict", `${file.path} is not a link`);
  else result = await (file.action === "delete" ? planDeletion : planRevision)(file, start, patch, options);
  if (!result.ok) return result;

  const isThere = isSameState(present, result.state);
  if (source?.state && present && !isThere)
    return refusal("conflict", `${file.path} exists already, with other content`);
  record(work, path, present, result.state, source?.path);
  return isThere && !(file.action === "rename" && source?.state) ? undefined : result;
}

async function findObstacle(path: string, work: Work): Promise<string | undefined> {
  for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1)) {
    const entry = await work.read(path.slice(0, end));
    if (entry && entry !== "folder") return `${path.slice(0, end)} is a file, not a folder`;
  }
  if (path !== "" && (await work.read(path)) !== "folder") return undefined;
  const isEmptied = [...work.changes.values()].some((change) => !change.after && change.path.startsWith(`${path}/`));
  return isEmptied ? undefined : `${path || "."} is a folder`;
}

/** Some tools and most models write a new file as "@@ -0,0" under its own name on both sides. */
function isWholeNewFile({ action, hunks, oldBlob }: FilePatch, patch: Patch): boolean {
  const [hunk] = hunks;
  return (
    action === "modify" &&
    !patch.sealed &&
    !oldBlob &&
    hunks.length === 1 &&
    hunk?.offset === 0 &&
    hunk.lines.every(({ kind }) => kind === "+")
  );
}

function record(
  { changes }: Work,
  path: string,
  present: FileState | null,
  after: FileState | null,
  from?: string,
): void {
  const earlier = changes.get(path) ?? { path, before: present };
  changes.set(path, { ...earlier, after, ...(from !== undefined && { from }) });
}

/** A file that the patch changes in several steps is reported once. */
function summarize(file: FilePatch, result: FileResult | undefined, earlier: PlannedFile | undefined): PlannedFile {
  const summary = summarizeFile(file);
  const methods = [earlier?.method, result?.method].filter((method) => method !== undefined && method !== "already");
  const method = methods.length > 0 ? leastCertain(methods) : "already";
  if (!earlier) return { ...summary, method };
  const sum = (a: number | null, b: number | null): number | null => (a === null || b === null ? null : a + b);
  const action = file.action === "delete" ? "delete" : earlier.action === "delete" ? "modify" : earlier.action;
  return {
    ...earlier,
    action,
    added: sum(earlier.added, summary.added),
    removed: sum(earlier.removed, summary.removed),
    method,
  };
}
