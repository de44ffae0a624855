import { join } from "node:path";
import type { RunResult } from "@scriptor/subprocess";

/** How to tell what a test runner did. */
export interface Reporter {
  /** Matches a command that starts with the runner. */
  calls: RegExp;
  /** What makes it write a JUnit file to `report`, if it can. */
  setUp?(report: string, folder: string): { args?: string[]; env?: Record<string, string> };
  ranNothing?(result: RunResult): boolean;
  /** Whether a failed run left tests out, or failed for more than its tests. */
  isPartial?(result: RunResult, command: string): boolean;
}

const REPORTERS: Reporter[] = [
  {
    calls: /^(pytest(-3)?|py\.test)(\s|$)(?!.*--junit-?xml)/,
    setUp: (report, folder) => ({
      args: [`--junitxml=${report}`, "-o", "junit_family=xunit1", "-o", `cache_dir=${join(folder, "cache")}`],
    }),
    ranNothing: ({ exitCode }) => exitCode === 5,
    isPartial: ({ exitCode, output }) =>
      exitCode !== 1 || /stopping after \d+ failures|Required test coverage of .* not reached/.test(output),
  },
  { calls: /^(pytest(-3)?|py\.test)(\s|$)/, ranNothing: ({ exitCode }) => exitCode === 5 },
  {
    calls: /^vitest(\.mjs)?(\s|$)(?!.*--outputFile)/,
    setUp: (report) => ({ args: ["--reporter=default", "--reporter=junit", `--outputFile.junit=${report}`] }),
    ranNothing: ({ output }) => /^No test files found/m.test(output),
    isPartial: ({ output }, command) => /Unhandled Error/.test(output) || command.includes("--bail"),
  },
  {
    calls: /^(?!.*--test-reporter)(node|tsx)\s(.*\s)?--test(\s|$)/,
    setUp(report: string): { env: Record<string, string> } {
      const flags = `--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=${JSON.stringify(report)}`;
      return { env: { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} ${flags}` } };
    },
  },
  { calls: /^(node|tsx)\s(.*\s)?--test(\s|$)/, ranNothing: ({ ok, output }) => ok && /^[#ℹ] tests 0$/m.test(output) },
  { calls: /^jest(\s|$)/, ranNothing: ({ output }) => /^No tests found/m.test(output) },
  { calls: /^mocha(\s|$)/, ranNothing: ({ ok, output }) => ok && /^\s*0 passing/m.test(output) },
  {
    calls: /^unittest(\s|$)/,
    ranNothing: ({ exitCode, output }) => (exitCode === 0 || exitCode === 5) && /^Ran 0 tests/m.test(output),
  },
  {
    calls: /^cargo test(\s|$)/,
    ranNothing: ({ ok, output }) =>
      ok && /^test result: ok\. 0 passed/m.test(output) && !/^test result: ok\. [1-9]/m.test(output),
  },
  {
    calls: /^go test(\s|$)/,
    ranNothing: ({ ok, output }) =>
      ok && /\[no test(s to run| files)\]/.test(output) && !/^ok\s(?!.*no tests to run)/m.test(output),
  },
];

/** What may stand before a runner and still hand it our arguments. `make pytest` and `docker run … pytest` would not. */
const LAUNCHER = new RegExp(
  `^(${[
    /\w+=\S*|-\S+|[\d.]+[smh]?/,
    /env|exec|time|timeout|nice|xvfb-run|cross-env|c8|nyc|npx|(pnpm|yarn)( exec)?/,
    /(uv|poetry|pipenv|pdm|hatch|rye|pixi|conda|coverage) run( .*?(?= (pytest|python)))?/,
    /(python[\d.]*|pypy3?)( -[XW] \S+)*|\$\{?\w+\}?|\?|node(?= \S*vitest)/,
  ]
    .map(({ source }) => source)
    .join("|")})\\s+`,
);
const SCRIPT_CALL = /^(npm|pnpm|yarn)(?: +(?:run|run-script|-s|--silent))* +([\w:.-]+)(?: +(?:-s|--silent))*( .*)?$/;

export interface Reporting {
  reporter: Reporter;
  /** The runner's own command. */
  call: string;
  /** What must come before added arguments, for each npm on the way to pass them on. */
  separators: string[];
  /** Other steps run before it, and one of them may be what failed. */
  isChained: boolean;
}

/**
 * The known runner that a command ends in, through package scripts too. Only the last step's exit code is sure to be
 * the command's, and an earlier step that fails leaves no report, so that no failure goes unseen.
 */
export function reportingOf(command: string, scripts: Record<string, string> = {}, depth = 0): Reporting | undefined {
  const bare = command.trim().replace(/'[^']*'|"[^"]*"|^\$\([^)]*\)/g, (quoted) => {
    return /[/'"](pytest|vitest|node)['"]$/.exec(quoted)?.[1] ?? "?";
  });
  if (/[|()#`\\]|<<|(?<![&>])&(?!&)/.test(bare)) return undefined;
  const steps = bare.split(/&&|[;\n]/).map((step) => step.trim());
  const last = steps.pop() ?? "";
  const isSpoilt = /[<>]/.test(last) || depth > 8 || steps.some((step) => reportingOf(step, scripts, depth + 1));
  if (isSpoilt) return undefined;

  const isChained = steps.length > 0;
  const [, manager, name = "", rest = ""] = SCRIPT_CALL.exec(last) ?? [];
  if (manager && Object.hasOwn(scripts, name)) {
    const isSeparated = /^ +--( |$)/.test(rest);
    const before = scripts[`pre${name}`];
    if (scripts[`post${name}`] || (manager === "npm" && rest && !isSeparated)) return undefined;
    if (before && reportingOf(String(before), scripts, depth + 1)) return undefined;
    const inner = reportingOf(scripts[name] + rest.replace(/^ +--(?= |$)/, ""), scripts, depth + 1);
    if (!inner) return undefined;
    const separators = manager === "npm" && !isSeparated ? ["--", ...inner.separators] : inner.separators;
    return { ...inner, separators, isChained: isChained || inner.isChained || before !== undefined };
  }
  for (let call = last, earlier = ""; call !== earlier; [earlier, call] = [call, call.replace(LAUNCHER, "")]) {
    call = call.replace(/^[^\s=]*\//, "");
    const reporter = REPORTERS.find(({ calls }) => calls.test(call));
    if (reporter)
      return /\s--(\s|$)/.test(call) && reporter.setUp ? undefined : { reporter, call, separators: [], isChained };
  }
  return undefined;
}
