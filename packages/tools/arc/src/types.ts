import type { PipelineEvent, RunOptions, Verdict } from "@scriptor/operarius";
import type { Settings } from "@scriptor/settings";

export interface ArcOptions {
  root: string;
  /** The text that the agent gets on stdin. */
  goal: string;
  /** Commands for sh. The agent, which may be a name in `READY_AGENTS`, runs in a copy; the verifier in the project. */
  agent: string;
  verify: string;
  /** These three default to `[arc]` in the settings. `timeout` is in seconds. */
  maxIterations?: number;
  timeout?: number;
  retries?: number;
  /** Globs of paths that the agent may not change, besides those in the settings. */
  protect?: string[];
  /** A folder; by default as the settings say. */
  inbox?: string;
  /** Restores the work in progress, and throws its reason. The same call then resumes. */
  signal?: AbortSignal;
  onEvent?: (event: ArcEvent) => void;
  onProgress?: RunOptions["onProgress"];
  /** Gets what the agent prints, as it comes. */
  onOutput?: (chunk: Buffer, stream: "stdout" | "stderr") => void;
}

/** A run's options, with the defaults filled in. */
export type Arc = ArcOptions &
  Required<Pick<ArcOptions, "maxIterations" | "timeout" | "retries" | "protect" | "inbox">> & { settings: Settings };

export type ArcEvent =
  | PipelineEvent
  | { type: "resume"; rounds: number }
  | { type: "step"; step: "copying" | "agent" | "verifying"; round: number }
  | { type: "round"; round: Round };

/** How a command ended. */
export interface Evidence {
  command: string;
  passed: boolean;
  /** Null when it was killed. */
  exitCode: number | null;
  timedOut: boolean;
  seconds: number;
  /** The end of what it printed. */
  output: string;
}

export interface Round {
  round: number;
  /** `repeated` is a change that was tried before, and was not sent again. */
  change: "patch" | "none" | "repeated";
  verdict: Verdict | null;
}

export type Bound = "max-iterations" | "repeated" | "no-change" | "timeout" | "agent-failed" | "held";

export interface ArcReport {
  version: 1;
  status: "done" | "stopped";
  /** Null when done. */
  reason: Bound | null;
  message: string;
  root: string;
  rounds: Round[];
  /** The ids of the patches that landed, oldest first. */
  landed: string[];
  /** The last run of the verify command. */
  verify: Evidence;
  /** The agent's last run, if that ended the loop. */
  agent?: Evidence;
  warnings: string[];
}
