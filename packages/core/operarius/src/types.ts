import type { Claim, Reason, Stage, Terms, Verdict } from "@scriptor/inbox";
import type { Patch } from "@scriptor/patch-format";
import type { Settings } from "@scriptor/settings";

export type PipelineEvent =
  | { type: "arrival"; id: string }
  | { type: "stage"; ids: string[]; stage: Stage }
  | { type: "verdict"; verdict: Verdict }
  | { type: "warning"; message: string };

/** Runs after a verdict is recorded. If it throws or hangs, that is a warning and undoes nothing. */
export type Hook = (verdict: Verdict) => unknown;

export interface RunOptions {
  /** Restores the work in progress; the call then throws the signal's reason. */
  signal?: AbortSignal;
  onEvent?: (event: PipelineEvent) => void;
  hooks?: { applied?: Hook[]; rejected?: Hook[]; held?: Hook[] };
}

export interface Rejection {
  reason: Reason;
  message: string;
}

/** A patch on its way through the pipeline. */
export interface Job {
  id: string;
  patch: Patch;
  terms: Terms;
  project?: string;
  submitted: string;
  /** Its file in the inbox. A check or a dry run has none, and leaves no record. */
  stored?: { name: string; identity: string; bytes?: Uint8Array; claim: Claim };
  /** The patch that a person made of it by settling its conflicts. */
  resolution?: Uint8Array;
  /** Set when it is turned away at the door. */
  barred?: Rejection | "held";
  /** Set once it has one. */
  verdict?: Verdict;
}

/** A project whose lock this process holds. */
export interface Project extends RunOptions {
  root: string;
  /** Names its lock, its journal and its child processes. */
  key: string;
  inbox: string | null;
  settings: Settings;
}

/** A reason to reject that turns up deep inside a stage. */
export class RejectionError extends Error {
  constructor(
    readonly reason: Reason,
    message: string,
  ) {
    super(message);
  }
}
