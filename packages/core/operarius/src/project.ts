import { realpathSync, statSync } from "node:fs";
import { ScriptorError } from "@scriptor/errors";
import { openInbox } from "@scriptor/inbox";
import type { Formatter, Project, Runner, RunOptions } from "@scriptor/pipeline";
import { isInsideGit } from "@scriptor/queue";
import { loadSettings, type ProjectSettings } from "@scriptor/settings";

export interface InboxOptions extends RunOptions {
  /** By default as the settings say. */
  inbox?: string;
}

export interface ProjectOptions extends RunOptions {
  /** The project's folder. The patch's own line 1 has no say. */
  root: string;
  /** Where the verdict is recorded; by default as the settings say. With false, nowhere, and the user's settings are not read. */
  inbox?: string | false;
  /** In the shape of `scriptor.toml`, and over it. */
  settings?: ProjectSettings;
  /** Test runners of your own, which are asked before the built-in ones. */
  runners?: readonly Runner[];
  /** Formatters of your own. They come before the built-in ones. */
  formatters?: Formatter[];
}

export function openRoot(path: string): string {
  const root = realpathSync(path);
  if (statSync(root).isDirectory() && !isInsideGit(root)) return root;
  throw new ScriptorError("not-a-project", `${path} is not a project's folder`, {
    hint: "Name a folder outside .git.",
  });
}

/** What the pipeline needs to know of a project, with the caller's own additions. */
export async function setUp(
  root: string,
  { inbox, settings, formatters, runners }: ProjectOptions,
): Promise<Pick<Project, "settings" | "formatters" | "runners">> {
  return { settings: await loadSettings(root, { over: settings, readsUser: inbox !== false }), formatters, runners };
}

/** Whether the caller has added something that a later run of the stored patch would lack. */
export function isCustom({ settings, formatters, runners }: ProjectOptions): boolean {
  return settings !== undefined || formatters !== undefined || runners !== undefined;
}

export async function inboxFor({ inbox }: InboxOptions): Promise<string> {
  return openInbox(inbox ?? (await loadSettings()).inbox);
}
