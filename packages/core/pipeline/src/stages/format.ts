import type { FormattedFile } from "@scriptor/ornator";
import { blobId } from "@scriptor/patch-format";
import type { PlanOptions } from "@scriptor/perfector";
import { enterStage } from "../activity.js";
import { hasChanges, type Outcome, reject, rejectionFor, warn } from "../outcome.js";
import type { Job, Project } from "../types.js";
import { listRevised, withFormatted } from "./revised.js";

interface Request {
  job: Job;
  path: string;
  content: Uint8Array;
  before?: Uint8Array | null;
}

/** Halving a batch places the same files again and again. */
const caches = new WeakMap<Job, Map<string, FormattedFile>>();

const wantsFormat = ({ settings }: Project, { terms }: Job): boolean =>
  settings.format.enabled && terms.format !== false;

/** Formats the files of patches that share none, all at once. */
export async function format(project: Project, outcomes: Outcome[]): Promise<Outcome[]> {
  const files = outcomes.filter(({ job }) => wantsFormat(project, job)).flatMap(listRevised);
  try {
    const results = await formatCached(
      project,
      files.map(({ outcome, ...file }) => ({ ...file, job: outcome.job })),
    );
    return outcomes.map((outcome) => {
      const own = results.filter((_, i) => files[i]?.outcome === outcome);
      const formatted = withFormatted(outcome, new Map(own.map(({ path, content }) => [path, content])));
      return warn(formatted, ...own.flatMap(({ warnings }) => warnings));
    });
  } catch (error) {
    project.signal?.throwIfAborted();
    return outcomes.map((outcome) => (hasChanges(outcome) ? reject(outcome, rejectionFor(error)) : outcome));
  }
}

/** What formats the sides of a merge that conflicts. */
export function formatterForMerges(project: Project, job: Job): PlanOptions["format"] {
  if (!wantsFormat(project, job)) return undefined;
  return async (path, content) => (await formatCached(project, [{ job, path, content }]))[0]?.content ?? content;
}

async function formatCached(project: Project, files: Request[]): Promise<FormattedFile[]> {
  const cacheOf = (job: Job): Map<string, FormattedFile> =>
    caches.get(job) ?? (caches.set(job, new Map()).get(job) as Map<string, FormattedFile>);
  const keyed = files.map((file) => ({ ...file, key: `${blobId(file.content)}${file.path}` }));
  const fresh = keyed.filter(({ job, key }) => !cacheOf(job).has(key));
  if (fresh.length > 0) {
    const { formatFiles } = await import("@scriptor/ornator");
    const { rule: rules, timeout, scope } = project.settings.format;
    const tools = enterStage(project, [...new Set(fresh.map(({ job }) => job))], "formatting");
    const options = { root: project.root, rules, timeout, scope, ...tools };
    const results = await formatFiles(fresh, options);
    for (const [i, { job, key }] of fresh.entries()) cacheOf(job).set(key, results[i] as FormattedFile);
  }
  return keyed.map(({ job, key }) => cacheOf(job).get(key) as FormattedFile);
}
