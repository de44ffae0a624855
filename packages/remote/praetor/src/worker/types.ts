import type { Verdict } from "@scriptor/inbox";
import type { WatchOptions } from "@scriptor/sensor";

export type WorkerEvent =
  | { type: "joined"; name: string }
  | { type: "started"; id: string; project: string }
  | { type: "verdict"; verdict: Verdict }
  | { type: "notice" | "warning"; message: string };

export interface WorkerOptions extends Pick<WatchOptions, "training" | "sysroot" | "alert"> {
  /** From each name that a dispatch may give to the project's folder. */
  projects: Record<string, string>;
  /** By default the host's. A name that a live worker has gets a number. */
  name?: string;
  /** Makes the worker end its test and leave the fleet. */
  signal: AbortSignal;
  onEvent?: (event: WorkerEvent) => void;
}
