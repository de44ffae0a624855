import { hasCode, messageOf } from "@scriptor/errors";
import { TreeError } from "@scriptor/journal";
import { type FileChange, summarizeFile } from "@scriptor/patch-format";
import type { PlannedChange } from "@scriptor/perfector";
import type { Job, Rejection } from "./types.js";
import { newVerdict, type Status, type Verdict, type VerdictConflict } from "./verdict.js";

/** What the stages have made of a job so far. Each stage takes outcomes and gives new ones. */
export interface Outcome {
  readonly job: Job;
  readonly verdict: Readonly<Verdict>;
  /** Empty unless the patch is to be written. */
  readonly changes: readonly PlannedChange[];
  /** From the author's version of each file to the formatter's. */
  readonly formatting: readonly FileChange[];
  /** The tests' output. */
  readonly log?: string;
  /** The conflict that it is unless its tests pass. */
  readonly unlessTested?: { message: string; conflicts: VerdictConflict[] };
}

export function newOutcome(root: string | null, job: Job, status: Status, message: string): Outcome {
  const { id, patch, terms, project, submitted } = job;
  const verdict = newVerdict(id, status, message, {
    root,
    files: patch.problems.some(({ reason }) => reason === "too-large")
      ? []
      : patch.files.map((file) => ({ ...summarizeFile(file), method: null })),
    warnings: patch.warnings,
    description: terms.message ?? patch.message,
    project,
    via: terms.via ?? "inbox",
    submitted,
    undoes: terms.undoes,
    origin: terms.origin,
  });
  return { job, verdict, changes: [], formatting: [] };
}

export function amend(outcome: Outcome, fields: Partial<Verdict>): Outcome {
  return { ...outcome, verdict: { ...outcome.verdict, ...fields } };
}

export function warn(outcome: Outcome, ...warnings: string[]): Outcome {
  return amend(outcome, { warnings: [...new Set([...outcome.verdict.warnings, ...warnings])] });
}

export function reject(outcome: Outcome, { reason, message }: Rejection, fields: Partial<Verdict> = {}): Outcome {
  return { ...amend(outcome, { ...fields, status: "rejected", reason, message }), changes: [], formatting: [] };
}

/** The rejection that a fault inside a stage comes to. */
export function rejectionFor(error: unknown, otherwise: Rejection["reason"] = "io-error"): Rejection {
  const reason = error instanceof TreeError ? error.code : hasCode(error) ? "io-error" : otherwise;
  return { reason, message: messageOf(error) };
}

export const hasChanges = ({ changes }: Outcome): boolean => changes.length > 0;

/** What several patches, one on top of the other, do to the tree. */
export function combine(outcomes: readonly Outcome[]): PlannedChange[] {
  const total = new Map<string, PlannedChange>();
  for (const change of outcomes.flatMap(({ changes }) => changes)) {
    const earlier = total.get(change.path);
    const from = change.from === undefined ? earlier?.from : (total.get(change.from)?.from ?? change.from);
    total.set(change.path, { ...change, from, before: earlier ? earlier.before : change.before });
  }
  return [...total.values()].filter(({ before, after }) => before || after);
}
