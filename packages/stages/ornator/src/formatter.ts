import { dirname, join } from "node:path";
import { findTool, projectPath, type RunOptions, type RunResult, run } from "@scriptor/subprocess";
import type { ToolOptions } from "./types.js";

export type { ToolOptions };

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
