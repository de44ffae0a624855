import { git, isRepository, parentsOf, readEntry } from "@scriptor/journal";
import { type Plan, type PlannedChange, type PlanOptions, planPatch, type ReadEntry } from "@scriptor/perfector";
import type { Job, Project } from "../types.js";
import { planFromFolder } from "./folder.js";
import { formatterForMerges } from "./format.js";
import { listFiles, wasTracked } from "./list-files.js";

/** Reads the tree as it would be with these changes made, in order. */
export function overlay({ root, settings }: Pick<Project, "root" | "settings">, changes: PlannedChange[]): ReadEntry {
  const latest = new Map(changes.map(({ path, after }) => [path, after]));
  const folders = new Set([...latest].flatMap(([path, after]) => (after ? parentsOf(path) : [])));
  return (path) => {
    if (folders.has(path)) return "folder";
    return latest.has(path) ? (latest.get(path) ?? null) : readEntry(root, path, settings.limits.file_mib);
  };
}

/** Has the perfector work out a job's changes, with all that the project can tell it. `read` shows the changes `below`. */
export function planJob(project: Project, job: Job, read: ReadEntry, below = (): PlannedChange[] => []): Promise<Plan> {
  return plan(project.root, job, read, {
    format: formatterForMerges(project, job),
    willTest: job.terms.test !== false,
    listFiles: async () => [...(await listFiles(project.root)), ...below().map(({ path }) => path)],
  });
}

/** Plans a job by itself, with `resolve` settling its conflicts. It needs no lock. */
export function planAlone(
  project: Pick<Project, "root" | "settings">,
  job: Job,
  resolve: PlanOptions["resolve"],
): Promise<Plan> {
  return plan(project.root, job, overlay(project, []), { resolve, listFiles: () => listFiles(project.root) });
}

function plan(root: string, { patch, terms }: Job, read: ReadEntry, more: PlanOptions): Promise<Plan> {
  const options: PlanOptions = {
    root,
    force: terms.force,
    readBlob: (id) => readBlob(root, id),
    wasTracked: (path) => wasTracked(root, path),
    ...more,
  };
  return planFromFolder(patch, terms.folder, read, (reading, isTrial) =>
    planPatch(reading, read, isTrial ? { ...options, resolve: undefined } : options),
  );
}

async function readBlob(root: string, id: string): Promise<Uint8Array | undefined> {
  const result = isRepository(root) ? await git(root, ["cat-file", "blob", id]) : undefined;
  return result?.ok ? result.stdout : undefined;
}
