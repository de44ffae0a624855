/** A test command, fixed at the moment it was found. */
export interface Suite {
  runner: "configured" | "pytest" | "npm" | "pnpm" | "yarn" | "cargo" | "go";
  root: string;
  /** Where the command runs. */
  folder: string;
  /** For sh. */
  command: string;
  /** A package's scripts as they were. */
  scripts?: Record<string, string>;
  /** The JUnit file that the command writes, relative to the root. */
  junit?: string;
}

export interface Runner {
  /** The source files that its tests are about. */
  covers: RegExp;
  /** The suite that lives in exactly this folder. `paths` are the changed test files, which may not exist yet. */
  find(folder: string, root: string, paths: readonly string[]): Suite | undefined;
}

export interface TestCase {
  id: string;
  /** `error` is a test or a file that could not be loaded or set up. */
  status: "passed" | "failed" | "error" | "skipped";
}

export interface TestRun {
  status: "passed" | "failed" | "none" | "timeout" | "tool-missing";
  command: string;
  /** The start and the end of what it printed. */
  output: string;
  seconds: number;
  /** It passed only on a retry. */
  flaky: boolean;
  /** Per-test results, where the runner gives them. */
  cases?: TestCase[];
  /** The run was not cut short, and `cases` account for its exit code. */
  complete: boolean;
  /** It did not fail, but tests may have dropped out: it ran none, or code under test ended the runner early. */
  doubtful?: boolean;
}
