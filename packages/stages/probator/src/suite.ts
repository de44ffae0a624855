/** A test command, fixed at the moment it was found. */
export interface Suite {
  /** "configured", or the name of the runner that found it. For a package's script, its package manager. */
  runner: "configured" | "pytest" | "npm" | "pnpm" | "yarn" | "cargo" | "go" | (string & {});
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

export interface TestCase {
  id: string;
  /** `error` is a test or a file that could not be loaded or set up, or that ended early. */
  status: "passed" | "failed" | "error" | "skipped";
  /** The name that it has in its source, without its file or group. */
  name?: string;
  /** The file that holds it, relative to the root, where the runner says. */
  file?: string;
  /** Why it was skipped, where the runner says. */
  reason?: string;
  /** It is declared while another test runs, so it is not known without running that one. */
  isSubtest?: boolean;
  /** How long it took, where the runner says. */
  seconds?: number;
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
  /** It did not fail, but tests may have dropped out: it ran none, or a known runner gave no report. */
  doubtful?: boolean;
  /** Its runners can name their tests without running them. */
  canList?: boolean;
  /** The names of the runners that reported. */
  reporters?: string[];
  /** It was ended at a failure, before every test had run. */
  isStopped?: boolean;
  /** Its runner keeps files apart and takes them in no fixed order, so the suite cannot depend on one. */
  isOrderFree?: boolean;
  /** How many tests there are with those that were left out, where the runner says. */
  total?: number;
}

/** A part of a suite. A runner that cannot select runs more than this, never less. */
export interface Selection {
  /** As an earlier run gave them. */
  tests: readonly TestCase[];
  /** The other tests must be reported too, as skipped. Without this they may be, or be left out. */
  listOthers?: boolean;
}

/** Past this many selected tests a command line gets too long, and the saving small. */
export const MAX_SELECTED = 500;

export const byId = ({ cases = [] }: TestRun): Map<string, TestCase> => new Map(cases.map((test) => [test.id, test]));
export const hasFailed = ({ status }: TestCase): boolean => status === "failed" || status === "error";
export const hasRun = ({ status }: TestCase): boolean => status === "passed" || status === "failed";
