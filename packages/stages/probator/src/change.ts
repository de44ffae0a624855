import type { Comparison } from "./compare.js";
import type { Edit } from "./edits.js";
import type { Memory } from "./memory.js";
import type { TestOptions } from "./run-tests.js";
import type { TestRun } from "./suite.js";

/** Runs one suite with these options, on one side of the change. */
export type Side = (options: Pick<TestOptions, "only" | "keepGoing">) => Promise<TestRun>;

/** A change to a tree, and the means to run one suite on either side of it. */
export interface Change {
  edits: readonly Edit[];
  withChange: Side;
  withoutChange: Side;
  memory?: Memory;
  /** The fingerprints of the tree, which tell whether a remembered run is of this very one. */
  trees?: { before: string; after: string };
}

/** What a suite says of a change. */
export interface Check extends Comparison {
  /** With the change. */
  run: TestRun;
  /** What is known of the tree before, if that had to be known. */
  before?: TestRun;
  /** `before` is a whole run of that tree, and so is worth remembering. */
  isBeforeWhole?: boolean;
}
