import type { FileChange, FileState, FileSummary } from "@scriptor/patch-format";

/** How a change found its place, from the most certain to the least. */
export const METHODS = [
  "exact",
  "offset",
  "merge",
  "merge-formatted",
  "both-added",
  "whole",
  "definition",
  "snippet",
  "whitespace",
  "mended",
  "fuzzy",
  "resolved",
] as const;
export type Method = (typeof METHODS)[number];

/** What is at a path relative to the root. A link is not followed. */
export type Entry = FileState | "folder" | null;
export type ReadEntry = (path: string) => Entry | Promise<Entry>;

/** A change that does not fit, beside the lines that are really there. */
export interface Conflict {
  path: string;
  /** Counted from 1 within the file. */
  hunk: number;
  /** Where `found` starts, counted from 1. */
  line: number;
  /** The lines that the patch means to replace. */
  expected: string[];
  found: string[];
  /** The lines that the patch would put in their place. */
  proposed: string[];
  /** The file's lines around `found`. */
  above: string[];
  below: string[];
}

/** Keep the file's lines, take the patch's, take both in that order, or put these lines there. */
export type Resolution = "file" | "patch" | "both" | string[];

export interface PlanOptions {
  /** Accept comments that look like placeholders. */
  force?: boolean;
  /** The root's absolute path, which tells whether an absolute link stays inside it. */
  root?: string;
  /** Finds a git blob, as the base of a merge. */
  readBlob?: (id: string) => Promise<Uint8Array | undefined>;
  /** Formats a side of a merge that conflicts, on the lines where it differs from `current`. */
  format?: (path: string, content: Uint8Array, current?: Uint8Array) => Promise<Uint8Array>;
  /** The project's files, relative to the root, for finding one that is named without its folder. */
  listFiles?: () => Promise<string[]>;
  /** Whether version control knows of a file that is gone. */
  wasTracked?: (path: string) => Promise<boolean>;
  /** The caller will run tests, and keep a plan that has `unlessTested` only if they pass. */
  willTest?: boolean;
  /** Settles a conflict. Without it, or without an answer, the patch is refused. */
  resolve?: (conflict: Conflict) => Promise<Resolution | undefined>;
}

/** Lines of a file as it will be, from `line` to `last`, counted from 1. */
export interface Place {
  line: number;
  last: number;
}

export interface PlannedFile extends FileSummary {
  /** `already` when the file needed no change. */
  method: Method | "already";
  /** Where the file's additions and the patch's were both kept. */
  bothAdded?: Place[];
}

export interface PlannedChange extends FileChange {
  /** The file that this one was renamed or copied from, whose owner and permissions it should get. */
  from?: string;
}

export interface Refusal {
  ok: false;
  reason: "unreadable" | "conflict" | "ambiguous" | "placeholder" | "forbidden" | "too-large";
  message: string;
  conflicts: Conflict[];
}

/** No `changes` means that the patch is already there. */
export type Plan =
  | {
      ok: true;
      changes: PlannedChange[];
      files: PlannedFile[];
      warnings: string[];
      /** How many blocks of a reply were passed over as examples, quotations or drafts. */
      illustrations?: number;
      /** What the plan comes to unless tests pass on it, since it guesses at an order. Only with `willTest`. */
      unlessTested?: Refusal;
    }
  | Refusal;

export function refusal(reason: Refusal["reason"], message: string, conflicts: Conflict[] = []): Refusal {
  return { ok: false, reason, message, conflicts };
}

export function leastCertain(methods: Method[]): Method {
  return METHODS.findLast((method) => methods.includes(method)) ?? "exact";
}
