import { bestEffort } from "@scriptor/disk";
import { abandonClaim, recorderFor } from "@scriptor/inbox";
import {
  batchSize,
  type Project,
  type Rejected,
  type RunOptions,
  runHooks,
  runPipeline,
  type Verdict,
  withLock,
} from "@scriptor/pipeline";
import { loadSettings, type Settings, SettingsError } from "@scriptor/settings";
import { type Claimed, type Taking, takeJobs, type Waiting } from "./take.js";

/** One project's waiting patches, and what their recent runs have shown. */
export interface Lane {
  /** In order. The owner may add to it at any time. */
  waiting: Waiting[];
  /** Runs the next batch. If this throws, the patches without a verdict stay waiting. */
  runBatch(): Promise<void>;
}

/** What a batch is made of. It is decided under the lock, when no unverified change is in the tree. */
export type Batch = Omit<Project, "root" | "key" | "recorder"> & { taken: Claimed[]; rejected?: Rejected[] };

const REMEMBERED = 64;

export function openLane(inbox: string, root: string, waiting: Waiting[], options: RunOptions = {}): Lane {
  let [passed, failed, rejected] = [0, 0, [] as Rejected[]];
  const take = async (): Promise<Batch> => {
    const { settings, fault } = await settingsFor(root);
    const limit = batchSize(settings.queue.batch, passed, failed);
    return { settings, rejected, taken: takeJobs({ inbox, root, settings, fault }, waiting, limit) };
  };
  const learn = (taken: Claimed[], verdicts: Map<string, Verdict>): void => {
    const open = taken.flatMap(({ job }) => (job.source && !verdicts.has(job.id) ? job.source : []));
    waiting.unshift(...open.map(({ name, identity }) => ({ name, identity })));
    for (const { job } of taken) {
      const verdict = verdicts.get(job.id);
      if (verdict?.status === "applied") passed++;
      if (verdict?.tests === "failed") failed++;
      if (verdict?.status === "rejected")
        rejected = [...rejected.slice(1 - REMEMBERED), { job: { ...job, source: undefined }, verdict }];
    }
    if (passed + failed > 4 * REMEMBERED) [passed, failed] = [passed / 2, failed / 2];
  };
  return { waiting, runBatch: () => runBatch(inbox, root, take, options, learn) };
}

/** Locks the project, takes a batch and runs it. However that ends, jobs without a verdict are let go, and hooks run. */
export async function runBatch(
  inbox: string,
  root: string,
  take: () => Promise<Batch>,
  options: RunOptions,
  onEnd?: (taken: Claimed[], verdicts: Map<string, Verdict>) => void,
): Promise<void> {
  const verdicts = new Map<string, Verdict>();
  let hooks: Settings["hooks"] | undefined;
  try {
    await withLock(root, { ...options, recorder: recorderFor(inbox) }, async (tree) => {
      const { taken, rejected, ...setUp } = await take();
      const onEvent: RunOptions["onEvent"] = (event) => {
        if (event.type === "verdict") verdicts.set(event.verdict.id, event.verdict);
        options.onEvent?.(event);
      };
      hooks = setUp.settings.hooks;
      try {
        await runPipeline(
          { ...tree, ...setUp, onEvent },
          taken.map(({ job }) => job),
          rejected,
        );
      } finally {
        for (const { job, claim } of taken)
          if (!verdicts.has(job.id)) bestEffort(() => abandonClaim(inbox, job.id, claim));
        onEnd?.(taken, verdicts);
      }
    });
  } finally {
    // Outside the lock, so that a hook may use Scriptor itself.
    if (hooks) await runHooks([...verdicts.values()], hooks, options);
  }
}

/** A project with broken settings gets no patches, since nobody can tell how they should be tested. */
async function settingsFor(root: string): Promise<Pick<Taking, "settings" | "fault">> {
  try {
    return { settings: await loadSettings(root) };
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    const message = `the settings cannot be used: ${error.message}`;
    return { settings: await loadSettings(), fault: { reason: "io-error", message } };
  }
}
