import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  describeFailure,
  findTool,
  foldersUp,
  projectPath,
  type RunOptions,
  type RunResult,
  run,
} from "@scriptor/subprocess";
import type PQueue from "p-queue";

export interface SourceFile {
  /** Relative to the root. The file need not exist. */
  path: string;
  content: Uint8Array;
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

export interface ToolOptions extends Pick<RunOptions, "signal" | "env" | "onSpawn"> {
  root: string;
  /** Seconds for each call of a tool; 60 by default. */
  timeout?: number;
}

export interface Context extends ToolOptions {
  /** Holds the number of tools that run at once to the number of cores. */
  queue: PQueue;
}

export interface Formatter {
  /** The commands that it would run on this file; none if the file is not its business. */
  tools(root: string, path: string): string[];
  /** Replaces each file's content, or adds a warning to it. */
  format(files: FormattedFile[], context: Context): Promise<unknown>;
}

/** The folders whose settings can apply to a file: from its own up to the repository's top, or else the root. */
export function settingsFolders(root: string, path: string): string[] {
  const top = foldersUp(root).find((folder) => existsSync(join(folder, ".git"))) ?? root;
  return foldersUp(dirname(join(root, path)), top);
}

export function readText(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

export function pathFor(root: string, path: string): string {
  return projectPath(dirname(join(root, path)), root);
}

/** Runs a tool as the project would find it from the file at `path`. */
export async function runTool(
  command: string[],
  path: string,
  context: ToolOptions,
  options: RunOptions,
): Promise<RunResult> {
  const { root, timeout = 60, signal, onSpawn } = context;
  const PATH = pathFor(root, path);
  const [name = ""] = command;
  if (!name.includes("/") && !findTool(name, PATH))
    return { outcome: "missing", exitCode: null, ok: false, stdout: Buffer.alloc(0), output: "" };
  return run(command, {
    cwd: root,
    timeout,
    signal,
    onSpawn,
    ...options,
    env: { ...context.env, PATH, ...options.env },
  });
}

export function warnOf(file: FormattedFile, tool: string, why: string): void {
  file.warnings.push(`${tool} ${why}, so it did not format ${file.path}`);
}

/** Sends a file through a command. One that is not UTF-8 is left out unless `takesAnyBytes`, since most tools would garble it. */
export async function pipeThrough(
  file: FormattedFile,
  command: string[],
  context: Context,
  { cwd, takesAnyBytes, skips }: { cwd?: string; takesAnyBytes?: boolean; skips?: RegExp } = {},
): Promise<void> {
  const [tool = ""] = command;
  if (!takesAnyBytes && (!isUtf8(file.content) || file.content.includes(0)))
    return warnOf(file, tool, "reads only UTF-8");
  const options = { cwd: cwd ?? context.root, input: file.content, maxStdout: file.content.length * 20 + 2 ** 20 };
  const result = await context.queue.add(() => runTool(command, file.path, context, options));
  if (skips?.test(result.output)) return;
  if (!result.ok) warnOf(file, tool, describeFailure(result));
  else if (result.stdout.length > 0) file.content = result.stdout;
  else if (file.content.some((byte) => byte > 32)) warnOf(file, tool, "printed nothing");
}
