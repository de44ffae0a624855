import { ignoring } from "@scriptor/disk";
import { messageOf } from "@scriptor/errors";
import { abandonClaim } from "@scriptor/inbox";
import { loadSettings, type Settings, SettingsError } from "@scriptor/settings";
import { batchSize, settleBatch } from "../batch.js";
import { runHooks } from "../hooks.js";
import type { Memory } from "../pipeline.js";
import { withProject } from "../project.js";
import type { Job, Project, Rejection, RunOptions } from "../types.js";
import { type Ticket, takeJobs } from "./take.js";

/** One project's waiting patches, and what their recent runs have shown. */
export interface Lane {
  /** In order. The owner may add to it at any time. */
  queue: Ticket[];
  /**
   * Runs the next batch. A patch that is gone, or that someone else has claimed, is dropped from the queue.
   * If this throws, the patches without a verdict stay waiting.
   */
  runBatch(): Promise<void>;
}

const REMEMBERED = 64;

export function openLane(inbox: string, root: string, queue: Ticket[], options: RunOptions = {}): Lane {
  const memory: Memory = { baselines: new Map(), rejected: [] };
  let [passed, failed] = [0, 0];
  const runBatch = async (): Promise<void> => {
    let taken: { jobs: Job[]; settings: Settings } | undefined;
    try {
      await withProject(root, options, async (key) => {
        const { settings, fault } = await settingsFor(root);
        const project: Project = { ...options, root, key, inbox, settings };
        const jobs = takeJobs(project, inbox, queue, batchSize(settings.queue.batch, passed, failed), fault);
        taken = { jobs, settings };
        try {
          await settleBatch(project, jobs, memory);
        } finally {
          const open = jobs.flatMap(({ id, stored, verdict }) => (stored && !verdict ? [{ id, ...stored }] : []));
          for (const { id, claim } of open) ignoring([], () => abandonClaim(inbox, id, claim));
          queue.unshift(...open.map(({ name, identity }) => ({ name, identity })));
        }
      });
    } finally {
      // Outside the lock, so that a hook may use Scriptor itself; and also for a batch that was cut short.
      if (taken) await followUp(taken.jobs, taken.settings);
    }
  };
  const followUp = async (jobs: Job[], settings: Settings): Promise<void> => {
    for (const job of jobs) {
      const { verdict } = job;
      if (verdict?.status === "applied") passed++;
      if (verdict?.tests === "failed") failed++;
      if (verdict?.status === "rejected")
        memory.rejected = [...memory.rejected.slice(1 - REMEMBERED), { ...job, stored: undefined }];
    }
    if (passed + failed > 4 * REMEMBERED) [passed, failed] = [passed / 2, failed / 2];
    await runHooks(
      jobs.flatMap(({ verdict }) => verdict ?? []),
      settings.hooks,
      options,
    );
  };
  return { queue, runBatch };
}

/** A project with broken settings gets no patches, since nobody can tell how they should be tested. */
async function settingsFor(root: string): Promise<{ settings: Settings; fault?: Rejection }> {
  try {
    return { settings: await loadSettings(root) };
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    return {
      settings: await loadSettings(),
      fault: { reason: "io-error", message: `the settings cannot be used: ${messageOf(error)}` },
    };
  }
}
