import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf, ScriptorError } from "@scriptor/errors";
import type { RunOptions } from "@scriptor/pipeline";
import PQueue from "p-queue";
import { type Lane, openLane } from "../lane.js";
import type { Waiting } from "../take.js";

export interface Lanes {
  add(root: string, waiting: Waiting): void;
  /** Runs a small job, such as a refusal, in order with its like and beside the projects. */
  aside(job: () => Promise<unknown>): void;
  /** How many patches are waiting or running. */
  size(): number;
  isIdle(): boolean;
  idle(): Promise<unknown>;
}

export interface LaneOptions extends RunOptions {
  /** A lane is done with this file, whatever became of it. */
  onDone(name: string): void;
  onProgress(): void;
  /** A project has failed this many times in a row. It is tried again after a pause. */
  onFault(error: Error, count: number): void;
}

const MAX_PAUSE_MS = 60_000;

/** One queue for each project. They take turns by the batch, as many at once as there are cores. */
export function openLanes(inbox: string, options: LaneOptions): Lanes {
  const { signal, hooks, onEvent } = options;
  const cores = new PQueue({ concurrency: availableParallelism() });
  const others = new PQueue({ concurrency: 1 });
  const lanes = new Map<string, { lane: Lane; names: Set<string>; done: Promise<void> }>();

  const drive = async (root: string, lane: Lane, names: Set<string>): Promise<void> => {
    // The rest of the same scan is added first.
    await Promise.resolve();
    for (let faults = 0; lane.waiting.length > 0 && !signal?.aborted; ) {
      try {
        await cores.add(lane.runBatch);
        faults = 0;
      } catch (cause) {
        if (signal?.aborted) break;
        options.onFault(faultIn(root, cause), ++faults);
        await sleep(Math.min(250 * 2 ** faults, MAX_PAUSE_MS), undefined, { signal }).catch(() => {});
      }
      // Patches leave from the front, and the set has the same order.
      for (const name of names) {
        if (names.size <= lane.waiting.length || name === lane.waiting[0]?.name) break;
        names.delete(name);
        options.onDone(name);
      }
      if (lane.waiting.length > 0) options.onProgress();
    }
    lanes.delete(root);
    for (const name of names) options.onDone(name);
    options.onProgress();
  };

  return {
    add(root: string, waiting: Waiting): void {
      let entry = lanes.get(root);
      if (!entry) {
        const [lane, names] = [openLane(inbox, root, [], { signal, hooks, onEvent }), new Set<string>()];
        entry = { lane, names, done: drive(root, lane, names) };
        lanes.set(root, entry);
      }
      entry.lane.waiting.push(waiting);
      entry.names.add(waiting.name);
    },
    aside: (job) => void others.add(job).finally(options.onProgress),
    size: () => [...lanes.values()].reduce((sum, { names }) => sum + names.size, others.size + others.pending),
    isIdle: () => lanes.size + others.size + others.pending === 0,
    idle: () => Promise.all([others.onIdle(), ...[...lanes.values()].map(({ done }) => done)]),
  };
}

function faultIn(root: string, cause: unknown): ScriptorError {
  const { code = "unfinished", hint = "Mend the cause, then try again." } = cause as Partial<ScriptorError>;
  return new ScriptorError(code, `${root}: ${messageOf(cause)}`, { hint, cause });
}
