import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { projectPath, type RunOptions, run, shellQuote } from "@scriptor/subprocess";
import { reportingOf } from "./reporters.js";
import { inlineScripts, readManifest } from "./runners/package-script.js";
import type { Suite, TestCase, TestRun } from "./suite.js";

/** Runs tests somewhere else than in the project itself. */
export interface Isolation {
  /** The command that runs `command` there, in `folder`, able to write to `writable`. */
  wrap(command: string[], folder: string, writable: string): string[];
  /** Where a path of the project really is. */
  locate(path: string): string;
}

export interface TestOptions extends Pick<RunOptions, "signal" | "env" | "onSpawn"> {
  /** Seconds for each try; 600 by default. */
  timeout?: number;
  retries?: number;
  isolation?: Isolation;
}

const NOT_FOUND = 127;

/** Runs a suite, again after a failure while `retries` last. */
export async function runTests(suite: Suite, options: TestOptions = {}): Promise<TestRun> {
  for (let tries = 0; ; tries++) {
    const scratch = mkdtempSync(join(tmpdir(), "scriptor-tests-"));
    const result = await runOnce(suite, scratch, options).finally(() =>
      rmSync(scratch, { recursive: true, force: true }),
    );
    if (result.status !== "failed" || tries >= (options.retries ?? 0))
      return { ...result, flaky: tries > 0 && result.status === "passed" };
  }
}

async function runOnce(suite: Suite, scratch: string, options: TestOptions): Promise<Omit<TestRun, "flaky">> {
  const { root, folder, scripts } = suite;
  const { isolation, timeout = 600, signal, onSpawn } = options;
  const locate = isolation?.locate ?? ((path: string): string => path);
  const areScriptsIntact = isDeepStrictEqual(scripts, readManifest(locate(join(folder, "package.json"))).scripts);
  const command = areScriptsIntact || !scripts ? suite.command : inlineScripts(suite.command, scripts);

  const { reporter, call = "", separators = [], isChained } = reportingOf(command, scripts) ?? {};
  const setUp = suite.junit ? undefined : reporter?.setUp;
  const report = suite.junit ? locate(join(root, suite.junit)) : join(scratch, "junit.xml");
  const { args = [], env: reporterEnv } = setUp?.(report, scratch) ?? {};
  const added = args.length > 0 ? [...separators, ...args.map(shellQuote)] : [];
  const shell = ["sh", "-c", [command.trim(), ...added].join(" ")];
  const env = { ...environment(suite), ...reporterEnv, ...options.env };
  const changedAt = (): number | undefined => statSync(report, { throwIfNoEntry: false })?.ctimeMs;
  const [stale, start] = [changedAt(), performance.now()];
  const result = await run(isolation?.wrap(shell, folder, scratch) ?? shell, {
    cwd: locate(folder),
    env,
    timeout,
    signal,
    onSpawn,
  });

  const isReported = changedAt() !== stale;
  const cases = isReported ? (await import("./junit.js")).readJunit(report, folder) : undefined;
  const hasFailure = cases?.some(({ status }) => status === "failed" || status === "error") === true;
  let status: TestRun["status"] = result.ok ? "passed" : "failed";
  if (result.outcome === "timeout") status = "timeout";
  else if (result.outcome === "missing" || result.exitCode === NOT_FOUND) status = "tool-missing";
  else if (!result.ok && /^\S+: No module named pytest$/m.test(result.output.slice(0, 500))) status = "tool-missing";
  else if ((result.ok || isReported || !isChained) && reporter?.ranNothing?.(result)) status = "none";
  else if (result.ok && cases?.every((each) => each.status === "skipped")) status = "none";
  const isCutShort =
    setUp !== undefined && (!isReported || cases?.some((each) => hasEndedEarly(each, locate(folder))) === true);
  const doubtful = status === "none" ? cases !== undefined || !result.ok : status === "passed" && isCutShort;
  const complete =
    status === "failed" ? hasFailure && result.exitCode !== null && !reporter?.isPartial?.(result, call) : result.ok;
  const shown = suite.command.replace(/^\$\([^)]*\) /, "");
  return {
    status,
    command: shown,
    output: result.output,
    seconds: Math.round(performance.now() - start) / 1000,
    cases,
    complete,
    ...(doubtful && { doubtful }),
  };
}

/** Node's runner reports a file that exits before any of its tests as one passed test, named after the file. */
function hasEndedEarly({ id, status }: TestCase, folder: string): boolean {
  const name = id.split("::").at(-1) ?? "";
  if (status !== "passed" || !/\.[cm]?[jt]s$/.test(name)) return false;
  try {
    return readFileSync(resolve(folder, name), "utf8").includes("node:test");
  } catch {
    return false;
  }
}

function environment({ runner, root, folder }: Suite): Record<string, string | undefined> {
  return {
    PATH: projectPath(folder, root),
    // Caches that exist are used, but none is written of code that may be taken out again.
    PYTHONDONTWRITEBYTECODE: "1",
    // As with `python -m pytest`, tests can import the project without installing it.
    ...(runner === "pytest" && { PYTHONPATH: [process.env.PYTHONPATH, folder].filter(Boolean).join(delimiter) }),
    // Inherited from another run of Node's test runner, this would make failures exit with 0.
    NODE_TEST_CONTEXT: undefined,
  };
}
