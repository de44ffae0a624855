import { type FilePatch, isSameState, type Patch, summarizeFile } from "@scriptor/patch-format";
import { FEW_BLOCKS, gatherBlocks, joinBlocks } from "./blocks.js";
import { mayDouble } from "./both/may-double.js";
import { decodeDocument } from "./document.js";
import { reportIdle } from "./idle.js";
import { findLanded } from "./landed.js";
import { isLargeAndPlain, linesToMend } from "./large.js";
import { locateFiles } from "./locate.js";
import { mendFiles } from "./mend/mend.js";
import { confineLink, confinePath, isLink } from "./paths.js";
import { planEntry, takeSources } from "./plan-entry.js";
import { refusePlaceholder } from "./plan-file.js";
import {
  type Entry,
  type Plan,
  type PlannedChange,
  type PlanOptions,
  type ReadEntry,
  type Refusal,
  refusal,
} from "./types.js";
import { record, report, startWork, type Work } from "./work.js";

/** Works out what a patch would change in the tree that `read` shows. It writes nothing. */
export async function planPatch(patch: Patch, read: ReadEntry, options: PlanOptions = {}): Promise<Plan> {
  const problem = patch.problems.find(({ reason }) => reason === "too-large") ?? patch.problems[0];
  if (problem) return refusal(problem.reason, problem.message);
  const work = startWork(patch, read, options);
  const located = await locateFiles(patch.files, work);
  if (!Array.isArray(located)) return located;
  const mended = await mend(located, work);
  if (!mended.ok) return mended;
  const refused = (await planFiles(mended.files, work)) ?? (await reportIdle(work)) ?? (await checkBlind(work));
  if (refused) return refused;

  for (const [path, damage] of mended.damage) {
    const file = work.planned.get(path);
    if (!file || file.method === "already") continue;
    report(work, { ...file, added: 0, removed: 0 }, /spaces/.test(damage) ? "whitespace" : "mended");
    work.warnings.add(`the patch had ${damage} in its lines for ${path}, which was undone in the added lines too`);
  }
  const changes = [...work.changes.values()].filter(({ before, after }) => !isSameState(before, after));
  const { illustrations, unlessTested } = work;
  const files = [...work.planned.values()];
  const plan = { changes, files, warnings: [...work.warnings], ...(unlessTested && { unlessTested }) };
  return (await checkChanges(changes, work)) ?? { ok: true, ...plan, ...(illustrations > 0 && { illustrations }) };
}

/** What is at a path, unless that is forbidden. */
async function readConfined(path: string, work: Work): Promise<Entry | undefined> {
  const real = await confinePath(path, work.read, false, work.options.root);
  return typeof real === "string" ? work.read(real) : undefined;
}

async function mend(files: FilePatch[], work: Work): ReturnType<typeof mendFiles> {
  if (work.patch.sealed) return { ok: true, files, damage: new Map() };
  return mendFiles(files, async (path) => {
    const entry = await readConfined(path, work);
    if (!entry || entry === "folder") return [];
    return linesToMend(entry.content, path, files) ?? decodeDocument(entry.content).lines;
  });
}

async function planFiles(files: FilePatch[], work: Work): Promise<Refusal | undefined> {
  const diffs = files.filter(({ code }) => !code);
  if (diffs.length === files.length && !work.patch.asides) return planDiffs(diffs, work);
  const { planNewFiles, planOtherBlocks } = await import("./code/plan-blocks.js");
  const others = await planNewFiles(files, work);
  if (!Array.isArray(others)) return others;
  return (await planDiffs(diffs, work)) ?? planOtherBlocks(others, files, work);
}

async function planDiffs(files: FilePatch[], work: Work): Promise<Refusal | undefined> {
  work.landed = await findLanded(files, (path) => readConfined(path, work));
  // Only commits rename files together, so only they need a step each.
  const steps = files.some(({ oldPath }) => oldPath !== undefined) ? splitSteps(files) : [splitSteps(files).flat()];
  for (const step of steps) {
    let refused = await takeSources(step, work);
    for (const run of gatherBlocks(step)) refused ??= await planRun(run, work);
    if (refused) return refused;
  }
  return undefined;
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
  const result = work.landed.has(file.path) ? undefined : await planEntry(file, work);
  if (result?.ok === false) return result;
  if (result?.warning) work.warnings.add(result.warning);
  if (!result) work.idle.push(file);
  const summary = summarizeFile(file);
  report(work, result?.method === "whole" ? { ...summary, action: "modify" } : summary, result?.method);
  const planned = work.planned.get(file.path);
  if (planned && result?.bothAdded) planned.bothAdded = [...(planned.bothAdded ?? []), ...result.bothAdded];
  if (result?.isBlind) work.blind.set(file.path, (work.blind.get(file.path) ?? []).concat(file.hunks));
  work.unlessTested ??= result?.unlessTested;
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

/** Looks for names that are defined twice once all blocks are placed, since a later block may take the old one out. */
async function checkBlind(work: Work): Promise<Refusal | undefined> {
  for (const [path, hunks] of work.blind) {
    const { before, after } = work.changes.get(path) ?? {};
    const [document, file] = [before && decodeDocument(before.content), work.planned.get(path)];
    if (!document || !after || !file || file.method === "already" || !mayDouble(document.lines, hunks)) continue;
    const { settleDoubles } = await import("./both/twice.js");
    const revised = { ok: true, content: after.content, method: file.method } as const;
    const result = await settleDoubles({ path, hunks, options: work.options }, revised, document);
    if (!result.ok) return result;
    record(work, path, before ?? null, { ...after, content: result.content });
    file.method = result.method;
  }
  return undefined;
}

async function checkChanges(changes: PlannedChange[], work: Work): Promise<Refusal | undefined> {
  const { patch, options } = work;
  for (const { path, before, after, from } of changes) {
    const original = before ?? (from === undefined ? null : await work.readOriginal(from));
    const isChecked =
      after &&
      original &&
      original !== "folder" &&
      !options.force &&
      !patch.force &&
      !isLargeAndPlain(after.content, patch);
    const placeholder = isChecked ? refusePlaceholder(path, original.content, after.content) : undefined;
    const refused = placeholder ?? (isLink(after) ? await confineLink(path, work.read, options.root) : undefined);
    if (refused) return refused;
  }
  return undefined;
}
