import { stripVTControlCharacters } from "node:util";
import { type RunOptions, type RunResult, run } from "@scriptor/subprocess";
import type { Evidence } from "./types.js";

const OUTPUT_CHARACTERS = 4000;

/** Runs one of the user's commands by sh, after `prefix`. */
export async function runCommand(
  command: string,
  options: RunOptions,
  prefix: string[] = [],
): Promise<{ result: RunResult; evidence: Evidence }> {
  const start = performance.now();
  // Inherited from a run of Node's test runner, this would make failing tests exit with 0.
  const env = { NODE_TEST_CONTEXT: undefined, ...options.env };
  const result = await run([...prefix, "sh", "-c", command], { ...options, env });
  const printed = result.stdout.subarray(-OUTPUT_CHARACTERS).toString() + result.output;
  const evidence: Evidence = {
    command,
    passed: result.ok,
    exitCode: result.exitCode,
    timedOut: result.outcome === "timeout",
    seconds: Math.round(performance.now() - start) / 1000,
    output: stripVTControlCharacters(printed.slice(-OUTPUT_CHARACTERS)),
  };
  return { result, evidence };
}
