import { describeFailure, type RunResult, run } from "@scriptor/subprocess";
import type { Bench } from "./benches.js";
import { lastNumber } from "./last-number.js";
import type { Side } from "./statistics.js";

export interface MetricOptions {
  /** A command for sh, run in the root of each copy. */
  metric: string;
  /** Takes the command's wall time in seconds, instead of the last number that it prints. */
  time?: boolean;
  /** Seconds for each run; 600 by default. */
  timeout?: number;
  signal?: AbortSignal;
}

/** A run that gave no value. Leaving it out would flatter the side that fails, so it ends the experiment. */
export class MetricError extends Error {
  constructor(
    readonly side: Side,
    readonly fault: "failed" | "timeout" | "no-number",
    detail: string,
  ) {
    super(`${side === "baseline" ? "without" : "with"} the patch, the metric ${detail}`);
  }
}

const MAX_STDOUT = 2 ** 28;
const IDLE_RUNS = 10;

/** Gives a function that measures one side once. */
export async function openMetric(
  benches: Record<Side, Bench>,
  { metric, time, timeout = 600, signal }: MetricOptions,
): Promise<(side: Side) => Promise<number>> {
  const runOn = async (side: Side, command: string): Promise<RunResult & { seconds: number }> => {
    const { wrap, cwd, env } = benches[side];
    const start = performance.now();
    const result = await run(wrap(command), { cwd, env, timeout, signal, maxStdout: time ? undefined : MAX_STDOUT });
    return { ...result, seconds: (performance.now() - start) / 1000 };
  };
  // Starting the shell and the mounts is no part of the metric, and would shrink every percentage.
  const idle: number[] = [];
  while (time && idle.length < IDLE_RUNS) idle.push((await runOn("baseline", ":")).seconds);

  return async (side) => {
    const result = await runOn(side, metric);
    if (result.outcome === "timeout") throw new MetricError(side, "timeout", `was still running after ${timeout} s`);
    const stdout = result.stdout.toString();
    if (!result.ok)
      throw new MetricError(side, "failed", describeFailure({ ...result, output: result.output.trim() || stdout }));
    if (time) return Math.max(0, Math.round((result.seconds - Math.min(...idle)) * 1e6) / 1e6);
    const value = lastNumber(stdout) ?? lastNumber(result.output);
    if (value !== undefined && Number.isFinite(value)) return value;
    const line = (stdout.trim() || result.output.trim()).split("\n").at(-1)?.slice(-200);
    const what = value === undefined ? "no number" : "a number that is not finite";
    throw new MetricError(side, "no-number", line ? `printed ${what}; its last line is "${line}"` : "printed nothing");
  };
}
