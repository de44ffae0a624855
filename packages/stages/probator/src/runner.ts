import type { Ability, Steering } from "./steering.js";
import type { Suite, TestCase } from "./suite.js";

/**
 * All that is known about one test runner. A `name` and `find` are enough: the command is then judged by the JUnit
 * file that `find` names, by the reports of any built-in runner that it starts, or else by its exit code.
 */
export interface Runner {
  name: string;
  /** The source files that its tests are about. For these it is asked first; by default, for every file. */
  covers?: RegExp;
  /** The suite that tests this folder, if the folder is one of its projects. */
  find?(place: Place): Found | undefined;
  /** For other files than it covers, it counts only where no other suite does, unless this holds of the folder. */
  owns?(place: Place): boolean;
  /** The workspace that a package is a member or the top of. */
  workspace?(folder: string, root: string): Workspace | undefined;
  /** The files that decide which tests it runs. */
  settings?: RegExp;
  /** Set if no code can make or drop one of its tests at run time. It matches the lines that declare them. */
  declares?: RegExp;
  /** Matches a command that starts with it. */
  calls?: RegExp;
  /** The parts of a session's steering that its listener follows. */
  can?: readonly Ability[];
  /** What makes it report, and follow the session's steering, wherever in the command it is started. */
  listen?(session: Session): Listener | undefined;
  /** Reads what its listener wrote in one call. By default that is a line of JSON for each test. */
  parse?(text: string, session: Session): Report;
  /** Reads a report that it leaves by itself, once the command has ended. */
  collect?(session: Session, output: string): Promise<Report | undefined>;
}

export interface Place {
  folder: string;
  root: string;
  /** The files under the folder, relative to it, with those that the change adds. Dependencies are left out. */
  files(): string[];
  /** The paths that the change touches, relative to the root. */
  changed: readonly string[];
}

/** `folder` is the place's own unless it is given. */
export type Found = Pick<Suite, "command"> & Partial<Omit<Suite, "root">>;

export interface Workspace {
  top: string;
  /** `needs` holds the folders of the other members that one depends on. */
  members: { folder: string; needs: string[] }[];
  /** The top's own suite runs those of all the members. */
  isTestedAtTop?: boolean;
}

/** One run of a suite's command. */
export interface Session extends Steering {
  suite: Suite;
  /** A folder for this run alone, which the command can write to. */
  scratch: string;
  /** The command, with the scripts and the Makefile that it calls. */
  text: string;
  /** Where a path of the project really is. */
  locate(path: string): string;
  /** In milliseconds since 1970. */
  started: number;
}

export interface Listener {
  /** Written to the scratch folder. */
  files?: Record<string, string>;
  /** Code that every Node process runs first. See reports/node.ts for what it can call. */
  node?: string;
  /** Code that every Python process runs first. See reports/python.ts. */
  python?: string;
  /** Shell scripts that stand before the tools of these names. See reports/shims.ts. */
  shims?: Record<string, string>;
  /** Added to the command of a suite that this runner found. */
  args?: string[];
  env?: Record<string, string>;
}

/** What one call of a runner said. */
export interface Report {
  cases: TestCase[];
  /** The runner itself said that it was done. */
  isFinished: boolean;
  /** It left tests out because others failed, or failed for more than its tests. */
  isPartial?: boolean;
  canList?: boolean;
  /** How many tests it set out to run, and how many it found. */
  planned?: number;
  total?: number;
}
