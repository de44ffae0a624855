import { realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { ignoring } from "@scriptor/disk";
import { hasCode, messageOf } from "@scriptor/errors";
import type { VerdictConflict } from "@scriptor/inbox";
import {
  type Conflict,
  type Plan,
  type PlannedChange,
  type PlanOptions,
  planPatch,
  type ReadEntry,
} from "@scriptor/perfector";
import { PROJECT_FILE } from "@scriptor/settings";
import { readBlob } from "../git.js";
import { MIB, parentsOf, readEntry } from "../tree.js";
import { type Job, type Project, type Rejection, RejectionError } from "../types.js";
import { type Draft, newDraft, reject } from "./draft.js";
import { formatOne, wantsFormat } from "./format.js";

/** Reads the tree as it would be with these changes made. */
export function overlay({ root, settings }: Project, changes: ReadonlyMap<string, PlannedChange>): ReadEntry {
  const folders = new Set([...changes.values()].flatMap(({ path, after }) => (after ? parentsOf(path) : [])));
  return (path) => {
    if (folders.has(path)) return "folder";
    return changes.has(path)
      ? (changes.get(path)?.after ?? null)
      : readEntry(root, path, settings.limits.file_mib * MIB);
  };
}

export function planWith(project: Project, job: Job, read: ReadEntry, resolve?: PlanOptions["resolve"]): Promise<Plan> {
  const { root } = project;
  const format: PlanOptions["format"] = (path, content) => formatOne(project, job, path, content);
  return planPatch(job.patch, read, {
    root,
    resolve,
    force: job.terms.force,
    readBlob: (id) => readBlob(root, id),
    ...(wantsFormat(project, job) && { format }),
  });
}

/** Plans one job in memory. Whatever goes wrong becomes its rejection. */
export async function planJob(project: Project, job: Job, read: ReadEntry): Promise<Draft> {
  const draft = newDraft(project.root, job, "unchanged", "the change is already there");
  if (job.barred === "held") return newDraft(project.root, job, "held", "waiting for approval");
  if (job.barred) return reject(draft, job.barred);
  try {
    const plan = await planWith(project, job, read);
    if (!plan.ok)
      return reject(draft, plan, plan.conflicts.length > 0 ? { conflicts: plan.conflicts.map(abridge) } : {});
    const files = job.resolution ? plan.files.map((file) => ({ ...file, method: "resolved" })) : plan.files;
    const verdict = { ...draft.verdict, files, warnings: plan.warnings };
    const forbidden = await findForbidden(project, job, plan.changes);
    return forbidden ? reject(draft, forbidden) : { ...draft, verdict, changes: plan.changes };
  } catch (error) {
    project.signal?.throwIfAborted();
    return reject(draft, rejectionFor(error, "unreadable"));
  }
}

export function rejectionFor(error: unknown, otherwise: Rejection["reason"] = "io-error"): Rejection {
  if (error instanceof RejectionError) return { reason: error.reason, message: error.message };
  return { reason: hasCode(error) ? "io-error" : otherwise, message: messageOf(error) };
}

function abridge({ path, hunk, line, expected, found, above, below }: Conflict): VerdictConflict {
  const cut = (lines: string[]): string[] => lines.slice(0, 40).map((text) => text.slice(0, 500));
  return { path, hunk, line, expected: cut(expected), found: cut(found), above: cut(above), below: cut(below) };
}

async function findForbidden(
  { root }: Project,
  { terms }: Job,
  changes: PlannedChange[],
): Promise<Rejection | undefined> {
  const paths = changes.map(({ path }) => path);
  // The settings may be a link to a file of another name.
  const real = terms.remote ? ignoring([], () => realpathSync(join(root, PROJECT_FILE))) : undefined;
  const settings =
    terms.remote && paths.find((path) => basename(path).toLowerCase() === PROJECT_FILE || join(root, path) === real);
  if (settings) return { reason: "forbidden", message: `a remote sender may not change ${settings}` };
  if (!terms.protect?.length) return undefined;
  const { default: picomatch } = await import("picomatch");
  const matchers = terms.protect.map((glob) =>
    picomatch(glob.replace(/^\.\/|\/+$/g, ""), {
      dot: true,
      nocase: true,
      basename: !glob.replace(/\/+$/, "").includes("/"),
    }),
  );
  const guarded = paths.find((path) =>
    [path, ...parentsOf(path)].some((each) => matchers.some((matches) => matches(each))),
  );
  return guarded ? { reason: "forbidden", message: `${guarded} is protected` } : undefined;
}
