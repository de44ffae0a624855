import { type Filing, newVerdict, type Status, type Verdict } from "@scriptor/inbox";
import { type FileChange, makePatch, summarizeFile } from "@scriptor/patch-format";
import type { PlannedChange } from "@scriptor/perfector";
import type { Job, Project, Rejection } from "../types.js";

/** A job's outcome so far. It stands only once the patches planned before it have been kept. */
export interface Draft {
  job: Job;
  verdict: Verdict;
  /** Empty unless the patch is to be written. */
  changes: PlannedChange[];
  /** From the author's version of each file to the formatter's. */
  formatting: FileChange[];
  /** The tests' output. */
  log?: string;
}

export function newDraft(root: string | null, job: Job, status: Status, message: string): Draft {
  const { id, patch, terms, project, submitted } = job;
  const verdict = newVerdict(id, status, message, {
    root,
    files: patch.problems.some(({ reason }) => reason === "too-large")
      ? []
      : patch.files.map((file) => ({ ...summarizeFile(file), method: null })),
    warnings: [...patch.warnings],
    description: terms.message ?? patch.message,
    project,
    via: terms.via ?? "inbox",
    submitted,
    undoes: terms.undoes,
  });
  return { job, verdict, changes: [], formatting: [] };
}

export function reject(draft: Draft, { reason, message }: Rejection, rest: Partial<Verdict> = {}): Draft {
  return {
    ...draft,
    changes: [],
    formatting: [],
    verdict: { ...draft.verdict, ...rest, status: "rejected", reason, message },
  };
}

export const isWritten = ({ changes }: Draft): boolean => changes.length > 0;

/** What several patches, one on top of the other, do to the tree. */
export function combine(drafts: readonly Draft[]): PlannedChange[] {
  const total = new Map<string, PlannedChange>();
  for (const change of drafts.flatMap(({ changes }) => changes)) {
    const earlier = total.get(change.path);
    const from = change.from === undefined ? earlier?.from : (total.get(change.from)?.from ?? change.from);
    total.set(change.path, { ...change, from, before: earlier ? earlier.before : change.before });
  }
  return [...total.values()].filter(({ before, after }) => before || after);
}

let latest = 0;

/** Times rise strictly within a process, so that they give the order in which patches landed. */
function now(): string {
  latest = Math.max(latest + 1, Date.now() * 1000);
  return new Date(Math.floor(latest / 1000)).toISOString().replace("Z", `${String(latest % 1000).padStart(3, "0")}Z`);
}

export function filingOf({ job, verdict, changes, formatting, log }: Draft): Filing {
  const attachments: Filing["attachments"] = {};
  if (log !== undefined) attachments.log = Buffer.from(log);
  if (job.resolution && verdict.status === "rejected") attachments.resolution = job.resolution;
  if (job.stored && changes.length > 0) attachments.landed = makePatch(changes, { message: verdict.description });
  if (job.stored && formatting.length > 0) attachments.formatting = makePatch(formatting, { base: false });
  const { name = "", identity = "", bytes } = job.stored ?? {};
  // Through JSON, so that the verdict returned is the very one stored.
  return { name, identity, bytes, attachments, verdict: JSON.parse(JSON.stringify({ ...verdict, finished: now() })) };
}

/** Marks jobs as done, now that their verdicts stand. */
export function deliverVerdicts(
  { onEvent }: Pick<Project, "onEvent">,
  drafts: readonly Draft[],
  verdicts: readonly Verdict[],
): void {
  for (const verdict of verdicts) {
    const draft = drafts.find(({ job }) => job.id === verdict.id);
    if (draft) draft.job.verdict = verdict;
    onEvent?.({ type: "verdict", verdict });
  }
}
