import { join } from "node:path";
import type { RunResult } from "@scriptor/subprocess";

/** How to get per-test results from a test runner that a command calls. */
export interface Reporter {
  calls: RegExp;
  /** What makes it write a JUnit file to `report`. */
  setUp(report: string, folder: string): { args?: string[]; env?: Record<string, string> };
  ranNothing(result: RunResult): boolean;
  /** Whether a failed run left tests out, or failed for more than its tests. */
  isPartial(result: RunResult, command: string): boolean;
}

const REPORTERS: Reporter[] = [
  {
    calls: /(^|[\s/])(pytest|py\.test)(\s|$)/,
    setUp: (report, folder) => ({
      args: [`--junitxml=${report}`, "-o", "junit_family=xunit1", "-o", `cache_dir=${join(folder, "cache")}`],
    }),
    ranNothing: ({ exitCode }) => exitCode === 5,
    isPartial: ({ exitCode, output }) =>
      exitCode !== 1 || /stopping after \d+ failures|Required test coverage of .* not reached/.test(output),
  },
  {
    calls: /(^|[\s/])vitest(\s|$)(?!.*--outputFile)/,
    setUp: (report) => ({ args: ["--reporter=default", "--reporter=junit", `--outputFile.junit=${report}`] }),
    ranNothing: ({ output }) => /^No test files found/m.test(output),
    isPartial: ({ output }, command) => /Unhandled Error/.test(output) || command.includes("--bail"),
  },
  {
    calls: /^(?!.*--test-reporter)(.*[\s/])?(node|tsx)\s(.*\s)?--test(\s|$)/,
    setUp(report: string): { env: Record<string, string> } {
      const flags = `--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=${JSON.stringify(report)}`;
      return { env: { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} ${flags}` } };
    },
    ranNothing: () => false,
    isPartial: () => false,
  },
];

/** The reporter for a command that is one call of a known runner. In a longer script, other steps could fail unseen. */
export function reporterFor(command: string): Reporter | undefined {
  const bare = command.trim().replace(/'[^']*'|"[^"]*"|^\$\([^)]*\)/g, "x");
  if (/[;&|<>()#`\n]|\s--(\s|$)|--junit-?xml/.test(bare)) return undefined;
  return REPORTERS.find(({ calls }) => calls.test(bare));
}
