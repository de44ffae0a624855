import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { boundedOutput } from "./output.js";

export interface RunOptions {
  cwd?: string;
  /** Added to this process's environment; undefined takes a variable out. */
  env?: Record<string, string | undefined>;
  /** Without it the command gets no stdin. */
  input?: Uint8Array | string;
  /** In seconds. */
  timeout?: number;
  /** Ends the command; `run` then throws the signal's reason. */
  signal?: AbortSignal;
  /** Collects stdout by itself, as `stdout`. A command that prints more than this many bytes is ended. */
  maxStdout?: number;
  /** Lets what the command started in the background outlive its normal end. */
  keepBackground?: boolean;
  onSpawn?: (pid: number) => void;
  /** Gets the output as it comes. */
  onOutput?: (chunk: Buffer, stream: "stdout" | "stderr") => void;
}

export interface RunResult {
  /** `missing` means that the command could not be started. */
  outcome: "exited" | "timeout" | "overflow" | "missing";
  /** Null when a signal ended it. */
  exitCode: number | null;
  ok: boolean;
  stdout: Buffer;
  /** The start and the end of stderr, and of stdout unless that is collected by itself. */
  output: string;
}

const GRACE_MS = 1000;
/** The most that a timer can wait. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Runs a command in a process group of its own, and ends the whole group with it. */
export async function run([file = "", ...args]: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const { execa } = await import("execa");
  const { cwd, input, timeout, signal, maxStdout } = options;
  signal?.throwIfAborted();
  // The daemon's own token is of no use to a project's code.
  const env = { SCRIPTOR_TOKEN: undefined, ...options.env };
  const stdin = input === undefined ? "ignore" : "pipe";
  const child = execa(file, args, { cwd, env, stdin, detached: true, buffer: false, reject: false });
  const { pid } = child;
  if (pid === undefined)
    return {
      outcome: "missing",
      exitCode: null,
      ok: false,
      stdout: Buffer.alloc(0),
      output: (await child).originalMessage ?? "",
    };

  let outcome: RunResult["outcome"] = "exited";
  let isStopped = false;
  let lastResort: NodeJS.Timeout | undefined;
  const stop = (why: RunResult["outcome"]): void => {
    if (isStopped) return;
    [outcome, isStopped] = [why, true];
    killGroup(pid, "SIGTERM");
    lastResort = setTimeout(() => killGroup(pid), GRACE_MS);
  };
  const abort = (): void => stop("exited");
  const timer =
    timeout === undefined ? undefined : setTimeout(() => stop("timeout"), Math.min(timeout * 1000, MAX_DELAY_MS));
  signal?.addEventListener("abort", abort);

  const output = boundedOutput();
  const stdout: Buffer[] = [];
  let stdoutSize = 0;
  child.stderr.on("data", output.add);
  child.stdout.on("data", (chunk: Buffer) => {
    stdoutSize += chunk.length;
    if (maxStdout === undefined) output.add(chunk);
    else if (stdoutSize <= maxStdout) stdout.push(chunk);
    else stop("overflow");
  });
  for (const stream of ["stdout", "stderr"] as const)
    child[stream].on("data", (chunk: Buffer) => options.onOutput?.(chunk, stream));
  if (input !== undefined) child.stdin?.on("error", () => {}).end(input);
  const exited = once(child, "exit");
  options.onSpawn?.(pid);

  const [exitCode] = (await exited) as [number | null];
  clearTimeout(timer);
  clearTimeout(lastResort);
  signal?.removeEventListener("abort", abort);
  if (isStopped || !options.keepBackground) killGroup(pid);
  // A process that left the group may hold the pipes open for ever.
  await Promise.race([
    child,
    sleep(options.keepBackground ? 100 : GRACE_MS, undefined, { ref: false }).then(() => sleep(10)),
  ]);
  child.stdout.destroy();
  child.stderr.destroy();
  signal?.throwIfAborted();
  return {
    outcome,
    exitCode,
    ok: outcome === "exited" && exitCode === 0,
    stdout: Buffer.concat(stdout),
    output: output.text(),
  };
}

export function killGroup(leader: number, signal: NodeJS.Signals = "SIGKILL"): void {
  try {
    process.kill(-leader, signal);
  } catch {
    // The group is gone already.
  }
}

/** Why a run failed, in a few words that follow the command's name. */
export function describeFailure({ outcome, exitCode, output }: RunResult): string {
  if (outcome === "missing") return "is not installed";
  if (outcome === "timeout") return "timed out";
  if (outcome === "overflow") return "printed too much";
  const lines = output.trim().split("\n");
  const detail = (lines.find((line) => /error|^fatal/i.test(line)) ?? lines.at(-1) ?? "").trim().slice(0, 200);
  return `${exitCode === null ? "was killed" : `exited with ${exitCode}`}${detail && `: ${detail}`}`;
}
