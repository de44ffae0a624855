import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { describeFailure, projectPath, type RunOptions, type RunResult, run } from "@scriptor/subprocess";
import type { Site } from "../choose/site.js";
import type { Call, Output } from "./tool.js";

/** Most tools would garble anything else. */
export const isText = (content: Uint8Array): boolean => isUtf8(content) && !content.includes(0);

export const NOT_TEXT = "reads only UTF-8";

/** A PATH that has the project's own tools first. */
export const searchPath = ({ file, top }: Site): string => projectPath(dirname(file), top);

/** The file's folder, or the nearest above it that exists. */
export const nearestFolder = ({ folders, root }: Site): string => folders.find(existsSync) ?? root;

/** Runs the tool at once. Whoever calls this holds a place in the session's queue. */
export function runProgram(
  { program, site, session }: Call,
  args: string[],
  options: RunOptions = {},
): Promise<RunResult> {
  const { root, timeout = 60, signal, onSpawn } = session;
  const env = { ...session.env, PATH: searchPath(site), ...options.env };
  return run([program, ...args], { cwd: root, timeout, signal, onSpawn, ...options, env });
}

interface PipeOptions extends Pick<RunOptions, "cwd" | "env"> {
  takesAnyBytes?: boolean;
  /** What the tool says of a file that is not its business. */
  skips?: RegExp;
}

/** Sends contents through the tool, from its stdin to its stdout. */
export async function pipeThrough(
  content: Uint8Array,
  call: Call,
  args: string[],
  options: PipeOptions = {},
): Promise<Output> {
  const { takesAnyBytes, skips, ...where } = options;
  if (!takesAnyBytes && !isText(content)) return NOT_TEXT;
  const maxStdout = content.length * 20 + 2 ** 20;
  const result = await call.session.queue.add(() => runProgram(call, args, { ...where, input: content, maxStdout }));
  if (skips?.test(result.output)) return content;
  if (!result.ok) return describeFailure(result);
  if (result.stdout.length > 0) return result.stdout;
  return content.some((byte) => byte > 32) ? "printed nothing" : content;
}
