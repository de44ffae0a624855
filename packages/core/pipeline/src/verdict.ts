import type { Action } from "@scriptor/patch-format";

export const STATUSES = ["queued", "held", "applied", "unchanged", "rejected", "verified", "planned"] as const;
export const REASONS = [
  "unreadable",
  "conflict",
  "ambiguous",
  "placeholder",
  "forbidden",
  "too-large",
  "syntax",
  "tests-failed",
  "timeout",
  "tool-missing",
  "io-error",
] as const;
export const TEST_OUTCOMES = ["passed", "no-new-failures", "failed", "none", "skipped"] as const;

export type Status = (typeof STATUSES)[number];
export type Reason = (typeof REASONS)[number];

export interface VerdictFile {
  path: string;
  oldPath?: string;
  action: Action;
  /** The author's lines, before formatting. Null for a binary file. */
  added: number | null;
  removed: number | null;
  /** How the change was placed; null if it was not. */
  method: string | null;
  /** A formatter changed the file further. */
  formatted?: boolean;
  /** Where the file's additions and the patch's were both kept: first and last lines, as the patch leaves the file. */
  bothAdded?: { line: number; last: number }[];
}

export interface VerdictConflict {
  path: string;
  hunk: number;
  /** Where `found` starts. */
  line: number;
  expected: string[];
  found: string[];
  /** The file's lines around `found`. */
  above: string[];
  below: string[];
}

export interface TestReport {
  command: string;
  seconds: number;
  /** How many patches the run tested together. */
  batch: number;
  /** How many tests passed, where the runner says. */
  passed?: number;
  /** Tests that fail with the patch and did not without it. */
  failures: string[];
  /** Tests that fail with and without it. */
  failedBefore: string[];
  /** Tests that the patch removes, renames or skips. */
  went?: string[];
  /** The tests were ended at a failure, so more of them may fail. */
  stoppedEarly?: boolean;
  /** Set if only the affected tests ran. A `total` that `isEstimate` is from the source, or from an earlier tree. */
  selected?: { ran: number; total: number; isEstimate?: boolean };
  /** The end of the output of a run that failed. */
  output?: string;
}

export interface Leftover {
  where: "tree" | "HEAD" | "branch" | "index" | "stash";
  paths: string[];
  /** Takes the change out of there, when run by a shell in the project. */
  command?: string;
}

/** The worktree, clone, branch or commit that a patch was made from, as it stood then. */
export interface Origin {
  /** As it was given. */
  name: string;
  /** The git folder of its repository. */
  repository: string;
  folder?: string;
  branch?: string;
  commit: string;
  /** It had uncommitted work too. */
  dirty: boolean;
  /** Where its reflogs stood, which tells a later landing whether it has been reset since. */
  marks: Record<string, string>;
  /** The ids of its earlier landings that later ones do not build on. */
  leftBehind?: string[];
}

/** What became of a patch. One shape serves the library, `--json`, the record, hooks and the network. */
export interface Verdict {
  version: 1;
  id: string;
  status: Status;
  reason: Reason | null;
  message: string;
  /** Null while it is not known. */
  root: string | null;
  files: VerdictFile[];
  tests: (typeof TEST_OUTCOMES)[number];
  warnings: string[];
  /** The author's message. */
  description?: string;
  /** The name under `[projects]` that the patch was sent to. */
  project?: string;
  /** The entrance: "inbox", "apply", "submit" and so on. */
  via?: string;
  submitted?: string;
  finished?: string;
  testRun?: TestReport;
  /** The tests passed only on a retry. */
  flaky?: boolean;
  conflicts?: VerdictConflict[];
  /** How many of a reply's blocks were passed over as illustrations. */
  illustrations?: number;
  /** A change that was not kept is known to be nowhere in the tree or in git. */
  untouched?: boolean;
  /** Where a change that was not kept may still be. */
  leftovers?: Leftover[];
  /** Copies: of originals that could not be put back, and of files whose new layout was taken out with the change. */
  saved?: { path: string; copy: string }[];
  /** The git commit that holds the patch. */
  commit?: string;
  /** The id of the patch that this one takes out. */
  undoes?: string;
  /** Where `scriptor land` took it from. */
  origin?: Origin;
  /** What `scriptor replay --accept` found for a quarantined patch, and expects from then on. */
  replayed?: Pick<Verdict, "status" | "reason" | "message" | "finished">;
}

export function newVerdict(id: string, status: Status, message: string, rest: Partial<Verdict> = {}): Verdict {
  return {
    version: 1,
    id,
    status,
    reason: null,
    message,
    root: null,
    files: [],
    tests: "skipped",
    warnings: [],
    ...rest,
  };
}

/** "12 of 340 tests". */
export function describeSelection({ ran, total, isEstimate }: NonNullable<TestReport["selected"]>): string {
  return `${ran} of ${total} test${total === 1 ? "" : "s"}${isEstimate ? ", total estimated" : ""}`;
}

/** Whether nothing more will happen to the patch by itself or by an approval. */
export function isFinal({ status }: Verdict): boolean {
  return status !== "queued" && status !== "held";
}
