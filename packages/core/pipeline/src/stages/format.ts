import type { FormattedFile, PatchedFile } from "@scriptor/ornator";
import { blobId } from "@scriptor/patch-format";
import type { PlanOptions } from "@scriptor/perfector";
import { enterStage } from "../activity.js";
import { hasChanges, type Outcome, reject, rejectionFor, warn } from "../outcome.js";
import type { Job, Project } from "../types.js";
import { list } from "../words.js";
import { listRevised, withFormatted } from "./revised.js";

type Request = PatchedFile & { job: Job };

/** Halving a batch places the same files again and again. */
const caches = new WeakMap<Job, Map<string, FormattedFile>>();

const wantsFormat = ({ settings }: Project, { terms }: Job): boolean =>
  settings.format.enabled && terms.format !== false;

/** Formats the files of patches that share none, all at once. */
export async function format(project: Project, outcomes: Outcome[]): Promise<Outcome[]> {
  const requests = outcomes.filter(({ job }) => wantsFormat(project, job)).flatMap(requestsFor);
  try {
    const results = await formatCached(project, requests);
    return outcomes.map((outcome) => {
      const own = results.filter((_, i) => requests[i]?.job === outcome.job);
      const formatted = withFormatted(outcome, new Map(own.map(({ path, content }) => [path, content])));
      return warn(formatted, ...gatherWarnings(own));
    });
  } catch (error) {
    project.signal?.throwIfAborted();
    return outcomes.map((outcome) => (hasChanges(outcome) ? reject(outcome, rejectionFor(error)) : outcome));
  }
}

/** What formats the sides of a merge that conflicts. */
export function formatterForMerges(project: Project, job: Job): PlanOptions["format"] {
  if (!wantsFormat(project, job)) return undefined;
  return async (path, content, before) =>
    (await formatCached(project, [{ job, path, content, before }]))[0]?.content ?? content;
}

function requestsFor(outcome: Outcome): Request[] {
  const changes = new Map(outcome.changes.map(({ path, after }) => [path, after?.content ?? null]));
  return listRevised(outcome).map(({ path, before, content }) => ({
    job: outcome.job,
    path,
    before,
    content,
    changes,
  }));
}

async function formatCached(project: Project, files: Request[]): Promise<FormattedFile[]> {
  const keyed = files.map((file) => ({ ...file, key: keyOf(file) }));
  const fresh = keyed.filter(({ job, key }) => !cacheOf(job).has(key));
  if (fresh.length > 0) {
    const { formatFiles } = await import("@scriptor/ornator");
    const { root, formatters } = project;
    const { rule: rules, timeout, scope } = project.settings.format;
    const tools = enterStage(project, [...new Set(fresh.map(({ job }) => job))], "formatting");
    const results = await formatFiles(fresh, { root, formatters, rules, timeout, scope, ...tools });
    for (const [i, { job, key }] of fresh.entries()) cacheOf(job).set(key, results[i] as FormattedFile);
  }
  return keyed.map(({ job, key }) => cacheOf(job).get(key) as FormattedFile);
}

function cacheOf(job: Job): Map<string, FormattedFile> {
  const cache = caches.get(job) ?? new Map();
  caches.set(job, cache);
  return cache;
}

function keyOf({ path, before, content, changes }: Request): string {
  return JSON.stringify([path, before && blobId(before), blobId(content), changes !== undefined]);
}

/** A warning ends with its file. Those that are alike but for that become one. */
function gatherWarnings(files: FormattedFile[]): string[] {
  const pathsByText = new Map<string, string[]>();
  for (const { path, warnings } of files) {
    for (const warning of warnings) {
      const [text, paths] = warning.endsWith(path) ? [warning.slice(0, -path.length), [path]] : [warning, []];
      pathsByText.set(text, [...(pathsByText.get(text) ?? []), ...paths]);
    }
  }
  return [...pathsByText].map(([text, paths]) => text + list(paths));
}
