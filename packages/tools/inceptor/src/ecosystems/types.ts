/** A project that is being made. */
export interface Site {
  root: string;
  signal?: AbortSignal;
  onStep?: (step: string) => void;
  /** Commands that are left for the user to run. */
  todo: string[];
  warnings: string[];
}

export interface Ecosystem {
  /** A template with any of these files belongs to it. */
  manifests: string[];
  /** What `install` may add to the root. */
  installs: string[];
  /** Sets up the project's own tools. What cannot be downloaded is left in `todo`. */
  install(site: Site): Promise<void>;
  /** Runs the built-in template's tests with a runner from PATH, until the project has its own. */
  standInTest?: string;
  /** Runs the built-in template's tests with nothing but the language itself. */
  spareTest: { command: string; why: string };
}
