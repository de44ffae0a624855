import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { findTool } from "@scriptor/subprocess";
import type { Listener, Runner, Session } from "../runner.js";
import { preloadInNode } from "./node.js";
import { planFor } from "./plan.js";
import { preloadInPython } from "./python.js";
import { shimScript } from "./shims.js";

export type Environment = Record<string, string | undefined>;

/**
 * Sets a run up so that each known runner reports from inside, whatever script or Makefile starts it. The first
 * runner in a chain of processes takes SCRIPTOR_TESTS away, so one that a test starts is not heard.
 */
export function listen(
  runners: readonly Runner[],
  session: Session,
  base: Environment,
): { env: Environment; args: string[] } {
  const { scratch, suite, only } = session;
  const own = new Map(runners.map((runner) => [runner.name, runner.listen?.(session) ?? {}]));
  const codeFor = (language: "node" | "python"): string[] => [...own.values()].flatMap((each) => each[language] ?? []);
  const inherited: Environment = Object.assign({ ...process.env, ...base }, ...[...own.values()].map(({ env }) => env));
  const listeners: Listener[] = [
    ...own.values(),
    planFor(session),
    preloadInNode(codeFor("node"), session, inherited.NODE_OPTIONS),
    preloadInPython(codeFor("python"), session, inherited.PYTHONPATH),
  ];

  const selected = only?.tests.map(({ file = "", name = "" }) => ({ file: join(suite.root, file), name }));
  write(join(scratch, "selection.json"), JSON.stringify(selected ?? null));
  mkdirSync(join(scratch, "reports"));
  for (const { files = {}, shims = {} } of listeners) {
    for (const [name, text] of Object.entries(files)) write(join(scratch, name), text);
    for (const [tool, body] of Object.entries(shims)) {
      if (findTool(tool, inherited.PATH)) write(join(scratch, "bin", tool), shimScript(scratch, body), 0o755);
    }
  }
  const env = Object.assign({ ...base }, ...listeners.map((listener) => listener.env), {
    SCRIPTOR_TESTS: scratch,
    PATH: [join(scratch, "bin"), inherited.PATH].join(delimiter),
  });
  return { env, args: own.get(suite.runner)?.args ?? [] };
}

function write(path: string, text: string, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}
