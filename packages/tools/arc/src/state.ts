import {
  bestEffort,
  exists,
  isProvenAlive,
  keyOf,
  markOf,
  type ProcessMark,
  readJson,
  removeFile,
  saveRecord,
  statePath,
  tryLock,
} from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import type { Verdict } from "@scriptor/operarius";
import { endMarked, killGroup } from "@scriptor/subprocess";
import type { Proposal } from "./proposal.js";
import type { Arc, Round } from "./types.js";

const MARKER = "SCRIPTOR_ARC_RUN";

/** All that a run needs to go on after a kill. */
export interface State {
  version: 1;
  rounds: (Round & { digest?: string })[];
  /** The verify command passed before the agent had run. */
  wasPassing?: boolean;
  /** How often the agent has failed in the current round. */
  failures: number;
  /** The current round's change, from when the agent has made it until its verdict is final. */
  pending?: Proposal & { id?: string; held?: Verdict };
  /** The agent or the verifier, which a kill of this process leaves running. */
  group?: ProcessMark;
}

export interface Store {
  state: State;
  save(changes: Partial<State>): void;
  onSpawn(pid: number): void;
  /** The variable by which the next run finds the commands that this one leaves running. */
  mark: Record<string, string>;
  /** An earlier run, by any agent, made this goal's verify command pass. */
  wasReached: boolean;
  /** Lets the next run start afresh. */
  finish(isDone: boolean): void;
  close(): Promise<void>;
}

/** A run is known by its project, goal and commands, so its bounds may be changed before it resumes. */
export async function openState({ root, goal, agent, verify, onEvent }: Arc): Promise<Store> {
  const key = keyOf(JSON.stringify([root, goal, agent, verify]));
  const path = statePath("arc", `${key}.json`);
  const reachedPath = statePath("arc", `${keyOf(JSON.stringify([root, goal, verify]))}.reached`);
  const lock = await tryLock(`arc ${key}`);
  if (!lock)
    throw new ScriptorError("busy", `another arc is working on this goal in ${root}`, {
      hint: "Wait for it, or end it.",
    });
  const saved = readJson<State>(path);
  if (exists(path) && saved?.version !== 1) {
    await lock.release();
    throw new ScriptorError("damaged-record", `the saved run ${path} is damaged or from a newer Scriptor`, {
      hint: "Delete it to start afresh.",
    });
  }
  if (saved?.group && isProvenAlive(saved.group)) killGroup(saved.group.pid);
  // A kill can come before the group is saved.
  await endMarked(MARKER, key);
  if (saved) onEvent?.({ type: "resume", rounds: saved.rounds.length });

  const state: State = saved ?? { version: 1, rounds: [], failures: 0 };
  const save = (changes: Partial<State>): void => saveRecord(path, Object.assign(state, changes));
  return {
    state,
    save,
    // Throwing here would leave the child without anyone to end it.
    onSpawn: (pid) => bestEffort(() => save({ group: markOf(pid) })),
    mark: { [MARKER]: key },
    wasReached: exists(reachedPath),
    finish(isDone: boolean): void {
      if (isDone && !state.wasPassing) saveRecord(reachedPath, { version: 1 });
      removeFile(path);
    },
    close: lock.release,
  };
}

/** Ends the current round, in one step with clearing its pending change. */
export function addRound(arc: Arc, { state, save }: Store, change: Round["change"], verdict?: Verdict): void {
  const round: Round = { round: state.rounds.length + 1, change, verdict: verdict ?? null };
  save({ rounds: [...state.rounds, { ...round, digest: state.pending?.digest }], pending: undefined, failures: 0 });
  arc.onEvent?.({ type: "round", round });
}
