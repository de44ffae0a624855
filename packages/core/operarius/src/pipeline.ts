import { type Draft, isWritten, reject } from "./stages/draft.js";
import { accept, condemn } from "./stages/judge.js";
import { rejectionFor } from "./stages/plan.js";
import { prepare } from "./stages/prepare.js";
import {
  type Baselines,
  compareWithBaseline,
  findSuitesFor,
  hasPassed,
  keyOfSuite,
  runSuites,
  type Trial,
} from "./stages/trial.js";
import { conclude, openWorkspace, UnfinishedError, type Workspace } from "./stages/workspace.js";
import type { Job, Project } from "./types.js";

/** What is remembered from one batch of a project to the next, while patches keep coming. */
export interface Memory {
  baselines: Baselines;
  /** The latest patches that were rejected. */
  rejected: Job[];
}

/** `failed` leaves its drafts without verdicts; `culprit` is the verdict to give if only one of them is written. */
export type Attempt = { outcome: "settled" | "stale" } | { outcome: "failed"; drafts: Draft[]; culprit: Draft };

/** Takes jobs through every stage together. The tree then holds all of them, or none. */
export async function attempt(project: Project, jobs: readonly Job[], memory: Memory, keeps = true): Promise<Attempt> {
  const drafts = await prepare(project, jobs, memory.rejected);
  const first = drafts.findIndex(isWritten);
  conclude(project, drafts.splice(0, first < 0 ? drafts.length : first));
  if (drafts.length === 0) return { outcome: "settled" };

  const workspace = openWorkspace(project, drafts);
  try {
    return await writeAndTest(project, drafts, workspace, memory, keeps);
  } catch (error) {
    if (error instanceof UnfinishedError) throw error;
    const isRestored = workspace.restore();
    project.signal?.throwIfAborted();
    return isRestored
      ? { outcome: "failed", drafts, culprit: reject(drafts[0] as Draft, rejectionFor(error)) }
      : { outcome: "stale" };
  } finally {
    workspace.restore();
  }
}

async function writeAndTest(
  project: Project,
  drafts: Draft[],
  workspace: Workspace,
  memory: Memory,
  keeps: boolean,
): Promise<Attempt> {
  const stale: Attempt = { outcome: "stale" };
  const [first, size] = [drafts[0] as Draft, drafts.filter(isWritten).length];
  const suitesOf = findSuitesFor(project, drafts);
  const suites = [...new Set([...suitesOf.values()].flat())];

  if (project.settings.test.isolation === "in-place" && (keeps || suites.length > 0) && !workspace.write())
    return stale;
  const trials = await runSuites(
    project,
    drafts.map(({ job }) => job),
    suites,
    workspace.changes,
  );
  if (!trials) return stale;
  if (!trials.every(hasPassed)) {
    const isGuilty = size === 1 && trials.some((trial) => !hasPassed(trial) && !trial.run.doubtful);
    if (!workspace.restore(isGuilty ? condemn(project, first, trials) : undefined)) return stale;
    await compareWithBaseline(project, drafts, trials, memory.baselines);
    if (!trials.every(hasPassed)) return { outcome: "failed", drafts, culprit: condemn(project, first, trials) };
  }

  const ownTrials = ({ job }: Draft): Trial[] | undefined =>
    suitesOf.get(job)?.flatMap((suite) => trials.filter((trial) => trial.suite === suite));
  const accepted = drafts.map((draft) =>
    isWritten(draft) ? accept(draft, keeps ? "applied" : "verified", ownTrials(draft), size) : draft,
  );
  if (!keeps) {
    if (workspace.restore()) conclude(project, accepted);
    return { outcome: "settled" };
  }
  if (!workspace.write() || !workspace.holds()) return stale;
  if (project.settings.git.commit) await (await import("./git-commit.js")).keepAndCommit(project, workspace, accepted);
  else await workspace.keep(accepted);
  memory.baselines = new Map(trials.map(({ suite, run }) => [keyOfSuite(suite), { run, uses: 0 }]));
  return { outcome: "settled" };
}
