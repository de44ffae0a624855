import { ScriptorError } from "@scriptor/errors";
import type { Verdict } from "@scriptor/inbox";
import type { FileSummary } from "@scriptor/patch-format";

/** What the record shows about some changes, oldest first. Secrets in it are masked. */
export interface Story {
  version: 1;
  /** Only if the caller gave one. */
  title?: string;
  changes: Change[];
  inference?: Inference;
}

/** A landed patch, or a git commit. */
export interface Change {
  kind: "patch" | "commit";
  /** A patch's id, or a commit's hash. */
  id: string;
  root: string;
  time: string;
  author?: string;
  /** Null when no reason was recorded. */
  message: string | null;
  files: FileDiff[];
  /** Null for a commit that Scriptor did not test. */
  evidence: Evidence | null;
  /** The commit that holds a patch. */
  commit?: string;
  undoes?: string;
  undoneBy?: string;
  /** Rejected patches to the same files. */
  attempts: Attempt[];
}

export interface Evidence extends Pick<Verdict, "tests" | "testRun" | "flaky" | "warnings"> {
  /** The patch that was tested. */
  id: string;
}

export interface Attempt {
  id: string;
  time: string;
  message: string | null;
  reason: Verdict["reason"];
  /** Why it was rejected, in the verdict's words. */
  rejection: string;
  /** The end of the tests' output. */
  output?: string;
  files: FileDiff[];
}

export interface FileDiff extends FileSummary {
  /** A new mode, such as "executable". */
  became?: string;
  formatted?: boolean;
  hunks: DiffHunk[];
  /** How many lines of a long diff are left out. */
  omitted: number;
}

export interface DiffHunk {
  /** The first line's number before and after, if the patch says. */
  start?: [before: number, after: number];
  lines: { kind: " " | "-" | "+"; text: string }[];
}

export type Audience = "beginner" | "intermediate" | "advanced";

/** What a model said. The record does not vouch for it. */
export interface Inference {
  audience: Audience;
  explanation: string;
  glossary: { term: string; meaning: string }[];
}

/** A request that cannot be met as it stands. */
export class TomeError extends ScriptorError {
  override name = "TomeError";

  constructor(message = "", { hint = "Correct that, and try again.", cause }: ErrorOptions & { hint?: string } = {}) {
    super("bad-tome", message, { hint, cause });
  }
}
