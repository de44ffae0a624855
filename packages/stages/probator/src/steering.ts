import type { Selection, TestCase } from "./suite.js";

/**
 * Which of a suite's tests one run is to take, in what order, and when it ends. Paths are relative to the root. A runner
 * that cannot follow a part of this runs more, never less.
 */
export interface Steering {
  only?: Selection;
  /** A known runner exits with 0 whatever its report says, so that the command's later steps run too. */
  keepGoing?: boolean;
  /** The files to begin with, for a runner whose own order is not fixed. */
  first?: readonly string[];
  /** Files whose tests need not run. */
  leaveOut?: readonly string[];
  /** The change's files, from which a runner that follows imports itself adds to `first` and takes from `leaveOut`. */
  changed?: readonly string[];
  /** Runs only `first`, for a short while. */
  probe?: Probe;
  /** Ends the run at the first failure that is not of one of these tests. */
  stopUnless?: readonly TestCase[];
}

/** In a file with this many tests, it matters which go first. */
export const MANY_TESTS = 50;

export interface Probe {
  /** No test starts after this long, but for those in the `least` first files. */
  seconds: number;
  least: number;
  /** In a file of `MANY_TESTS`, those that use these names go first, where the runner can tell. */
  names: readonly string[];
  /** Tests that would take too much of the time. */
  avoid: readonly TestCase[];
}

/** `select` stands for `only`, `reorder` for `first`, and the others for the fields of their names. */
export type Ability = "select" | "reorder" | "leaveOut" | "probe";
