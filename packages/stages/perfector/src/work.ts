import type { FilePatch, FileState, FileSummary, Hunk, Patch } from "@scriptor/patch-format";
import {
  type Entry,
  leastCertain,
  type Method,
  type PlannedChange,
  type PlannedFile,
  type PlanOptions,
  type ReadEntry,
  type Refusal,
} from "./types.js";

/** A plan in the making. */
export interface Work {
  patch: Patch;
  options: PlanOptions;
  changes: Map<string, PlannedChange>;
  /** The tree as it is. */
  readOriginal(path: string): Promise<Entry>;
  /** The tree with the changes so far. */
  read(path: string): Promise<Entry>;
  /** The files that the present commit renames or copies, as it found them. */
  sources: Map<FilePatch, { path: string; state: FileState | null }>;
  /** The paths that already are what the whole patch leaves. */
  landed: Set<string>;
  planned: Map<string, PlannedFile>;
  /** The edits that changed nothing. */
  idle: FilePatch[];
  /** The code blocks that give their file as it already is. */
  repeated: FilePatch[];
  warnings: Set<string>;
  illustrations: number;
  /** The hunks of each file that were placed with no knowledge of their base. */
  blind: Map<string, Hunk[]>;
  unlessTested?: Refusal;
}

export function startWork(patch: Patch, read: ReadEntry, options: PlanOptions): Work {
  const changes = new Map<string, PlannedChange>();
  const seen = new Map<string, Entry>();
  const readOriginal = async (path: string): Promise<Entry> =>
    (seen.has(path) ? seen : seen.set(path, await read(path))).get(path) ?? null;
  return {
    patch,
    options,
    changes,
    readOriginal,
    read: async (path) => (changes.has(path) ? (changes.get(path)?.after ?? null) : readOriginal(path)),
    sources: new Map(),
    landed: new Set(),
    planned: new Map(),
    idle: [],
    repeated: [],
    warnings: new Set(patch.warnings),
    illustrations: patch.illustrations ?? 0,
    blind: new Map(),
  };
}

export function record(
  { changes }: Work,
  path: string,
  present: FileState | null,
  after: FileState | null,
  from?: string,
): void {
  const earlier = changes.get(path) ?? { path, before: present };
  changes.set(path, { ...earlier, after, ...(from !== undefined && { from }) });
}

/** A file that the patch changes in several steps is reported once. Without a method it needed no change. */
export function report({ planned }: Work, summary: FileSummary, used: Method | undefined): void {
  const earlier = planned.get(summary.path);
  const methods = [earlier?.method, used].filter((method) => method !== undefined && method !== "already");
  const method = methods.length > 0 ? leastCertain(methods) : "already";
  const sum = (a: number | null, b: number | null): number | null => (a === null || b === null ? null : a + b);
  const action =
    summary.action === "delete" ? "delete" : earlier?.action === "delete" ? "modify" : (earlier ?? summary).action;
  const [added, removed] = [
    sum(earlier ? earlier.added : 0, summary.added),
    sum(earlier ? earlier.removed : 0, summary.removed),
  ];
  planned.set(summary.path, { ...(earlier ?? summary), action, added, removed, method });
}
