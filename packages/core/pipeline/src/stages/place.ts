import { basename } from "node:path";
import { parentsOf } from "@scriptor/journal";
import type { Conflict, PlannedChange, ReadEntry } from "@scriptor/perfector";
import { announce } from "../activity.js";
import { amend, newOutcome, type Outcome, reject, rejectionFor } from "../outcome.js";
import type { Job, Project, Rejected } from "../types.js";
import type { VerdictConflict } from "../verdict.js";
import { findForbidden } from "./forbidden.js";
import { overlay, planJob } from "./plan.js";

/** Files that decide how later patches are formatted or tested. */
const GOVERNING =
  /^(scriptor\.toml|package\.json|pyproject\.toml|setup\.(py|cfg)|(pytest|tox)\.ini|Cargo\.toml|go\.mod|\.?(ruff|rustfmt)\.toml|biome\.jsonc?|\.prettier.*|prettier\.config\..*|\.editorconfig|\.git(ignore|attributes))$/;
/** More of them, by their paths: those by which a project chooses a formatter. */
const CHOOSING =
  /(^|\/)(\.pre-commit-config\.yaml|\.style\.yapf|\.yapfignore|\.isort\.cfg|[._]clang-format(-ignore)?|package\.yaml|Pipfile|Makefile|[jJ]ustfile|noxfile\.py|\.github\/workflows\/[^/]+|[^/]*requirements\/?[^/]*\.(txt|in))$/;

export function changesTheRules(outcome: Outcome | undefined): boolean {
  return outcome?.changes.some(({ path }) => GOVERNING.test(basename(path)) || CHOOSING.test(path)) ?? false;
}

/** Places the first job, and as many of the next as share no file with it or each other, on top of the `earlier` ones. */
export async function place(
  project: Project,
  jobs: Job[],
  earlier: Outcome[],
  rejected: Rejected[],
): Promise<Outcome[]> {
  if (earlier.length === 0) announce(project, jobs, "planning");
  const below = earlier.flatMap(({ changes }) => changes);
  const read = overlay(project, below);
  const placed: Outcome[] = [];
  const changesSoFar = (): PlannedChange[] => [...below, ...placed.flatMap(({ changes }) => changes)];
  const [files, folders] = [new Set<string>(), new Set<string>()];
  for (const job of jobs) {
    let isEntangled = false;
    const outcome = await placeJob(project, job, changesSoFar, (path) => {
      // Passing through a folder that another patch makes is no entanglement; naming it as a file is.
      isEntangled ||= files.has(path) || (folders.has(path) && job.patch.files.some((file) => file.path === path));
      return read(path);
    });
    if (isEntangled) break;
    const failures = [...rejected, ...earlier, ...placed].filter(({ verdict }) => verdict.status === "rejected");
    placed.push(
      outcome.verdict.reason === "conflict" ? await blameRejected(project, outcome, below, failures) : outcome,
    );
    for (const { path } of outcome.changes) {
      files.add(path);
      for (const folder of parentsOf(path)) folders.add(folder);
    }
    if (changesTheRules(outcome)) break;
  }
  return placed;
}

/** Whatever goes wrong becomes the job's rejection. */
async function placeJob(project: Project, job: Job, below: () => PlannedChange[], read: ReadEntry): Promise<Outcome> {
  if (job.barred === "held") return newOutcome(project.root, job, "held", "waiting for approval");
  const outcome = newOutcome(project.root, job, "unchanged", "the change is already there");
  if (job.barred) return reject(outcome, job.barred);
  try {
    const plan = await planJob(project, job, read, below);
    if (!plan.ok)
      return reject(outcome, plan, plan.conflicts.length > 0 ? { conflicts: plan.conflicts.map(abridge) } : {});
    const forbidden = await findForbidden(project.root, job.terms, plan.changes);
    if (forbidden) return reject(outcome, forbidden);
    const files = job.resolution ? plan.files.map((file) => ({ ...file, method: "resolved" })) : plan.files;
    const { warnings, illustrations, changes, unlessTested: doubt } = plan;
    const unlessTested = doubt && { message: doubt.message, conflicts: doubt.conflicts.map(abridge) };
    return { ...amend(outcome, { files, warnings, illustrations }), changes, unlessTested };
  } catch (error) {
    project.signal?.throwIfAborted();
    return reject(outcome, rejectionFor(error, "unreadable"));
  }
}

function abridge({ path, hunk, line, expected, found, above, below }: Conflict): VerdictConflict {
  const cut = (lines: string[]): string[] => lines.slice(0, 40).map((text) => text.slice(0, 500));
  return { path, hunk, line, expected: cut(expected), found: cut(found), above: cut(above), below: cut(below) };
}

/** Says so when a patch would have fitted on top of ones that were rejected. */
async function blameRejected(
  project: Project,
  outcome: Outcome,
  below: PlannedChange[],
  rejected: Rejected[],
): Promise<Outcome> {
  const paths = new Set(outcome.job.patch.files.flatMap(({ path, oldPath }) => [path, oldPath]));
  const related = rejected.filter(({ job }) => job.patch.files.some(({ path }) => paths.has(path))).slice(-8);
  const [supposed, needed]: [PlannedChange[], string[]] = [[...below], []];
  const fits = async (job: Job): Promise<boolean> => {
    const plan = await planJob(project, job, overlay(project, supposed)).catch(() => undefined);
    if (plan?.ok) for (const change of plan.changes) supposed.push(change);
    return plan?.ok === true;
  };
  for (const { job } of related) if (await fits(job)) needed.push(job.id);
  if (needed.length === 0 || !(await fits(outcome.job))) return outcome;
  const which = `${needed.join(" and ")}, which ${needed.length > 1 ? "were" : "was"} rejected`;
  return amend(outcome, { message: `${outcome.verdict.message}; it depends on ${which}` });
}
