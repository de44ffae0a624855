import { basename } from "node:path";
import type { PlannedChange } from "@scriptor/perfector";
import { announce } from "../activity.js";
import type { Job, Project } from "../types.js";
import { type Draft, isWritten, reject } from "./draft.js";
import { polish } from "./format.js";
import { overlay, planJob, planWith, rejectionFor } from "./plan.js";

/** Files that decide how later patches are formatted or tested. */
const GOVERNING =
  /^(scriptor\.toml|package\.json|pyproject\.toml|setup\.(py|cfg)|(pytest|tox)\.ini|Cargo\.toml|go\.mod|\.?(ruff|rustfmt)\.toml|biome\.jsonc?|\.prettier.*|prettier\.config\..*|\.editorconfig|\.gitignore)$/;

/**
 * Plans and formats jobs in memory, each on top of those before it. It may stop short of the last: a patch that
 * changes the rules ends the batch. `rejected` are recent failures, which a conflict may turn out to need.
 */
export async function prepare(project: Project, jobs: readonly Job[], rejected: readonly Job[] = []): Promise<Draft[]> {
  announce(project, jobs, "planning");
  const done: Draft[] = [];
  const tree = new Map<string, PlannedChange>();
  let read = overlay(project, tree);
  // Patches that share no file are formatted together; one that does waits for the formatted file.
  let wave: Draft[] = [];
  let pending = new Set<string>();
  const flush = async (): Promise<void> => {
    const polished = await polish(project, wave).catch((error) => {
      project.signal?.throwIfAborted();
      return wave.map((draft) => (isWritten(draft) ? reject(draft, rejectionFor(error)) : draft));
    });
    for (const change of polished.flatMap(({ changes }) => changes)) tree.set(change.path, change);
    done.push(...polished);
    [wave, pending, read] = [[], new Set(), overlay(project, tree)];
  };
  for (const job of jobs) {
    let isEntangled = false;
    const watched: typeof read = (path) => {
      isEntangled ||= pending.has(path) || (pending.has(`${path}/`) && !isParentRead(job, path));
      return read(path);
    };
    let draft = await planJob(project, job, watched);
    if (isEntangled) {
      await flush();
      draft = await planJob(project, job, read);
    }
    const failures = [
      ...rejected,
      ...[...done, ...wave].filter(({ verdict }) => verdict.reason).map((each) => each.job),
    ];
    wave.push(draft.verdict.reason === "conflict" ? await blameRejected(project, draft, tree, failures) : draft);
    for (const { path } of draft.changes) {
      pending.add(path);
      for (const { index } of path.matchAll(/\//g)) pending.add(path.slice(0, index + 1));
    }
    if (draft.changes.some(({ path }) => GOVERNING.test(basename(path)))) break;
  }
  await flush();
  return done;
}

/** Passing through a folder that another patch makes is no entanglement; naming it as a file is. */
function isParentRead({ patch }: Job, path: string): boolean {
  return !patch.files.some((file) => file.path === path);
}

/** Says so when a patch would have fitted on top of ones that were rejected. */
async function blameRejected(
  project: Project,
  draft: Draft,
  tree: ReadonlyMap<string, PlannedChange>,
  rejected: Job[],
): Promise<Draft> {
  const paths = new Set(draft.job.patch.files.flatMap(({ path, oldPath }) => [path, oldPath]));
  const supposed = new Map(tree);
  const needed: string[] = [];
  for (const job of rejected.filter(({ patch }) => patch.files.some(({ path }) => paths.has(path))).slice(-8)) {
    const plan = await planWith(project, job, overlay(project, supposed)).catch(() => undefined);
    for (const change of plan?.ok ? plan.changes : []) supposed.set(change.path, change);
    if (plan?.ok) needed.push(job.id);
  }
  const fits =
    needed.length > 0 && (await planWith(project, draft.job, overlay(project, supposed)).catch(() => undefined))?.ok;
  const message = `${draft.verdict.message}; it depends on ${needed.join(" and ")}, which ${needed.length > 1 ? "were" : "was"} rejected`;
  return fits ? { ...draft, verdict: { ...draft.verdict, message } } : draft;
}
