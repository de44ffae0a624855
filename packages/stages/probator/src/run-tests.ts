import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { projectPath, type RunOptions, run, shellQuote } from "@scriptor/subprocess";
import { buildFolder } from "./build-folder.js";
import { textOf } from "./command.js";
import { has } from "./files.js";
import { outcomeOf } from "./outcome.js";
import { followRun, type TestProgress } from "./progress.js";
import { type Environment, listen } from "./reports/listen.js";
import { FREE_ORDER, STOPPED } from "./reports/plan.js";
import { readReports } from "./reports/read.js";
import type { Runner, Session } from "./runner.js";
import { runnersFor } from "./runners/index.js";
import { inlineScripts, readManifest } from "./scripts.js";
import type { Steering } from "./steering.js";
import type { Suite, TestRun } from "./suite.js";

/** Tests may hang for the lack of others, which a probe need not wait out. */
const PROBE_SECONDS = 60;

/** Runs tests somewhere else than in the project itself. */
export interface Isolation {
  /** The command that runs `command` there, in `folder`, able to write to `writable`. */
  wrap(command: string[], folder: string, writable: string): string[];
  /** Where a path of the project really is. */
  locate(path: string): string;
}

export interface TestOptions extends Pick<RunOptions, "signal" | "env" | "onSpawn">, Steering {
  /** Seconds for each try; 600 by default. */
  timeout?: number;
  retries?: number;
  isolation?: Isolation;
  /** Asked before the built-in ones. */
  runners?: readonly Runner[];
  /** Called a few times a second. */
  onProgress?: (progress: TestProgress) => void;
  /** An earlier whole run, which tells how much is left. */
  like?: TestRun;
}

/** Runs a suite, again after a failure while `retries` last. */
export async function runTests(suite: Suite, options: TestOptions = {}): Promise<TestRun> {
  for (let tries = 0; ; tries++) {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), "scriptor-tests-")));
    const result = await runOnce(suite, scratch, options).finally(() =>
      rmSync(scratch, { recursive: true, force: true }),
    );
    if (result.status !== "failed" || options.probe || tries >= (options.retries ?? 0))
      return { ...result, flaky: tries > 0 && result.status === "passed" };
  }
}

async function runOnce(suite: Suite, scratch: string, options: TestOptions): Promise<Omit<TestRun, "flaky">> {
  const { isolation, timeout = 600, signal, onSpawn, probe, onProgress, like } = options;
  const locate = isolation?.locate ?? ((path: string): string => path);
  const session: Session = { ...options, suite, scratch, locate, text: textOf(suite), started: Date.now() };
  const runners = runnersFor(suite, options.runners);
  if (options.keepGoing) writeFileSync(join(scratch, "keep-going"), "");
  const { env, args } = listen(runners, session, { ...environment(session, isolation), ...options.env });

  const shell = ["sh", "-c", [commandOf(session), ...args.map(shellQuote)].join(" ")];
  const start = performance.now();
  const unfollow = onProgress && followRun(runners, session, onProgress, like);
  const result = await run(isolation?.wrap(shell, suite.folder, scratch) ?? shell, {
    cwd: locate(suite.folder),
    env,
    timeout: probe ? Math.min(timeout, PROBE_SECONDS + 2 * probe.seconds) : timeout,
    signal,
    onSpawn,
  }).finally(unfollow);
  const seconds = Math.round(performance.now() - start) / 1000;
  const calls = await readReports(runners, session, result.output);
  return {
    command: suite.command,
    output: result.output,
    seconds,
    ...outcomeOf(suite, runners, result, calls),
    ...(has(scratch, STOPPED) &&
      result.outcome !== "timeout" && { status: "failed", isStopped: true, complete: false }),
    ...(has(scratch, FREE_ORDER) && calls.length === 1 && { isOrderFree: true }),
    ...(calls.length === 1 && calls[0]?.total !== undefined && { total: calls[0].total }),
  };
}

/** A change to the package's scripts has no say in how it is tested. */
function commandOf({ suite: { command, scripts, folder }, locate }: Session): string {
  const areScriptsIntact = !scripts || isDeepStrictEqual(scripts, readManifest(locate(folder)).scripts);
  return (areScriptsIntact ? command : inlineScripts(command, scripts)).trim();
}

function environment({ suite, scratch }: Session, isolation?: Isolation): Environment {
  const buildsOutside = suite.command.includes("$SCRIPTOR_BUILD");
  return {
    PATH: projectPath(suite.folder, suite.root),
    // Watch modes end, and snapshots are not written.
    CI: process.env.CI ?? "true",
    // Caches that exist are used, but none is written of code that may be taken out again.
    PYTHONDONTWRITEBYTECODE: "1",
    // Inherited from another run of Node's test runner, this would make failures exit with 0.
    NODE_TEST_CONTEXT: undefined,
    ...(buildsOutside && { SCRIPTOR_BUILD: isolation ? join(scratch, "build") : buildFolder(suite.folder) }),
  };
}
