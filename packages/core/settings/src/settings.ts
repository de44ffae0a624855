import { type ErrorDetails, ScriptorError } from "@scriptor/errors";

export interface Settings {
  /** An absolute path, or the URL of a remote inbox. */
  inbox: string;
  test: {
    command?: string;
    junit?: string;
    timeout: number;
    retries: number;
    isolation: "in-place" | "sandbox";
    /** "all" unless it is set. */
    select?: "all" | "affected";
  };
  format: {
    enabled: boolean;
    scope: "changed" | "file";
    timeout: number;
    rule: { files: string[]; command: string[] }[];
  };
  queue: { batch: number; approve: boolean; keep: number };
  hooks: { applied: string[]; rejected: string[]; held: string[]; timeout: number };
  git: { commit: boolean };
  arc: { agent?: string; verify?: string; max_iterations: number; timeout: number; retries: number; protect: string[] };
  praetor: { node?: string; alert: string[]; threshold: number };
  limits: { patch_mib: number; file_mib: number; files: number };
  /** From a name to an absolute path. */
  projects: Record<string, string>;
}

/** What one file may hold: any part of the settings. */
export type Layer = { [Key in keyof Settings]?: Settings[Key] extends string ? string : Partial<Settings[Key]> };

/** What `scriptor.toml` may hold. */
export type ProjectSettings = Omit<Layer, "inbox" | "projects" | "praetor" | "queue"> & {
  version?: 1;
  queue?: Omit<NonNullable<Layer["queue"]>, "keep">;
};

export const DEFAULTS: Settings = {
  inbox: "~/scribo_inbox",
  test: { timeout: 600, retries: 0, isolation: "in-place", select: "all" },
  format: { enabled: true, scope: "changed", timeout: 60, rule: [] },
  queue: { batch: 64, approve: false, keep: 10_000 },
  hooks: { applied: [], rejected: [], held: [], timeout: 30 },
  git: { commit: false },
  arc: { max_iterations: 20, timeout: 600, retries: 3, protect: [] },
  praetor: { alert: [], threshold: 20 },
  limits: { patch_mib: 64, file_mib: 256, files: 50_000 },
  projects: {},
};

/** A mistake in a settings file or variable. The message names it and the key. */
export class SettingsError extends ScriptorError {
  override name = "SettingsError";

  constructor(message: string, { cause, hint = "Correct or remove that setting." }: Partial<ErrorDetails> = {}) {
    super("bad-settings", message, { hint, cause });
  }
}
