import type { Formatter } from "@scriptor/ornator";
import type { Patch } from "@scriptor/patch-format";
import type { Runner, TestProgress } from "@scriptor/probator";
import type { Settings } from "@scriptor/settings";
import type { Origin, Reason, Verdict } from "./verdict.js";

/** How a patch came in and how it is to be treated. They travel in its envelope, so a retry has the same. */
export interface Terms {
  /** The entrance, for the record. */
  via?: string;
  /** It has a remote sender's rights, so it may not touch `scriptor.toml`. */
  remote?: boolean;
  /** Globs of paths that it may not touch. */
  protect?: string[];
  format?: boolean;
  test?: boolean;
  /** Run the whole suite, in its own order and to its end. */
  allFailures?: boolean;
  /** Accept comments that look like placeholders. */
  force?: boolean;
  /** Why the change is made, if the patch itself does not say. */
  message?: string;
  /** The sender's folder, relative to the root. The paths of a plain diff or a reply may start there. */
  folder?: string;
  /** The id of the patch that this one takes out. */
  undoes?: string;
  origin?: Origin;
  /** What its maker has to warn of, for the verdict. */
  warnings?: string[];
  /** The permissions of files that it brings back, which a diff cannot carry. */
  modes?: Record<string, number>;
}

/** A patch's bytes; or just the size of one that was too large to read. */
export type PatchInput = Uint8Array | string | { oversize: number };

export interface Rejection {
  reason: Reason;
  message: string;
}

/** A patch as it was stored: its name, what tells it from a later one of that name, and its bytes. */
export interface Source {
  name: string;
  identity: string;
  bytes?: Uint8Array;
}

/** A patch that is to get a verdict. */
export interface Job {
  id: string;
  patch: Patch;
  terms: Terms;
  submitted: string;
  /** The name that it was sent to. */
  project?: string;
  /** How the recorder knows it. A job without one leaves no record. */
  source?: Source;
  /** The patch that a person made of it by settling its conflicts. */
  resolution?: Uint8Array;
  /** Set when it is turned away before any stage. */
  barred?: Rejection | "held";
}

/** A job that was rejected lately. */
export interface Rejected {
  job: Job;
  verdict: Verdict;
}

/** All that is kept of a job once it has its verdict. */
export interface VerdictRecord extends Source {
  verdict: Verdict;
  /**
   * The output of failed tests; the change as it landed; the formatter's part of that; the permissions of the private
   * files that it removed; and a resolution that was rejected.
   */
  attachments?: Partial<Record<"log" | "landed" | "formatting" | "modes" | "resolution", Uint8Array>>;
}

/** A way to record. A journal notes the `place`, so that another run can finish the recording after a crash. */
export interface Recorder {
  /** Where this run's verdicts go; null for nowhere. */
  place: string | null;
  /** Stores records durably. After a crash it gets the same ones again. */
  save(place: string, records: readonly VerdictRecord[]): void;
  /** The folder for the files that are saved for a patch. */
  folderFor(place: string, id: string): string;
}

export type Stage =
  "waiting" | "recovering" | "planning" | "formatting" | "writing" | "testing" | "baseline" | "restoring";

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
  /** Called a few times a second while tests run. */
  onProgress?: (stage: Stage, progress: TestProgress) => void;
  hooks?: { applied?: Hook[]; rejected?: Hook[]; held?: Hook[] };
}

/** A working tree whose lock this process holds. */
export interface LockedTree extends RunOptions {
  root: string;
  /** Names its lock, its journal and its child processes. */
  key: string;
  recorder: Recorder;
}

export interface Project extends LockedTree {
  settings: Settings;
  /** The caller's own test runners, which are asked first. */
  runners?: readonly Runner[];
  /** The caller's own, which come before the built-in ones. */
  formatters?: Formatter[];
  /** Patches that pass are `verified`, and are not kept. */
  isCheck?: boolean;
}
