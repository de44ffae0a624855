import type { Comparison } from "./compare.js";
import type { Edit } from "./edits.js";
import type { Memory } from "./memory.js";
import type { Steering } from "./steering.js";
import type { Suite, TestCase, TestRun } from "./suite.js";

/** Runs the suite, steered so, on one side of the change. */
export type Side = (steering: Steering) => Promise<TestRun>;

/** A change to a tree, and the means to run one suite on either side of it. */
export interface Change {
  suite: Suite;
  edits: readonly Edit[];
  withChange: Side;
  withoutChange: Side;
  memory?: Memory;
  /** The fingerprints of the tree, which tell whether a remembered run is of this very one. */
  trees?: { before: string; after: string };
  /** When the change began to wait, in milliseconds. */
  since?: number;
  /** The suite runs in its own order and to its end, whatever `select` says. */
  allFailures?: boolean;
  /** With `affected`, the tests that the change can affect are enough to pass it. */
  select?: "all" | "affected";
}

/** What a suite says of a change. */
export interface Check extends Comparison {
  /** With the change. */
  run: TestRun;
  /** What is known of the tree before, if that had to be known. */
  before?: TestRun;
  /** `before` is a whole run of that tree, and so is worth remembering. */
  isBeforeWhole?: boolean;
  /** Set if the change passed on a part of the tests. */
  share?: Share;
  /** Set if the failure can be had without running the whole suite. */
  clue?: Clue;
}

export interface Share {
  ran: number;
  total: number;
  /** The tests that were left out are counted in their source, or in a run of an earlier tree. */
  isEstimate?: boolean;
}

/** Tests that a change broke, and the run without it in which they did not fail. */
export interface Clue {
  tests: TestCase[];
  before: TestRun;
}
