import type { RunOptions } from "@scriptor/subprocess";

export interface SourceFile {
  /** Relative to the root. The file need not exist. */
  path: string;
  content: Uint8Array;
}

export interface PatchedFile extends SourceFile {
  /** The contents before the patch, for `scope: "changed"`. Null or left out for a new file. */
  before?: Uint8Array | null;
  /** All files of its patch by path, null for a deleted one, since they may change the project's settings. */
  changes?: ReadonlyMap<string, Uint8Array | null>;
}

export interface FormattedFile extends SourceFile {
  warnings: string[];
}

export interface FormatRule {
  /** Globs. One without a slash matches in any folder. */
  files: string[];
  /** Reads stdin and writes stdout. "{path}" in an argument stands for the file. */
  command: string[];
}

/** A formatter of the caller's own. It is held to the scope, and to layout, as the built-in ones are. */
export interface Formatter {
  name: string;
  /** Globs. One without a slash matches in any folder. */
  files: string[];
  /** Gives the whole file, formatted. What it throws becomes a warning. */
  format(text: string, file: { path: string; root: string; signal?: AbortSignal }): string | Promise<string>;
}

export interface ToolOptions extends Pick<RunOptions, "signal" | "env" | "onSpawn"> {
  root: string;
  /** Seconds for each call of a tool; 60 by default. */
  timeout?: number;
}

export interface FormatOptions extends ToolOptions {
  /** "changed" formats the lines that differ from `before`. The default is whole files. */
  scope?: "changed" | "file";
  /** These come before all others. */
  rules?: FormatRule[];
  /** These come before the built-in formatters. */
  formatters?: Formatter[];
}
