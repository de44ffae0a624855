import { resolve } from "node:path";
import { readText } from "./files.js";
import type { Runner } from "./runner.js";
import { inlineScripts } from "./scripts.js";
import type { Suite } from "./suite.js";

// Runners report wherever they are started, so a command is read only for hints. It is never rewritten by these.

/** What may stand before a runner and leave its exit code alone. */
const PREFIX = /^(\w+=\S*|env|exec|cross-env|npx|(pnpm|yarn)( exec)?|(uv|poetry) run( --\S+)*|python[\d.]* -m) +/;
/** What may stand before a runner, and fail by itself. */
const WRAPPER = /^(c8|nyc|coverage run|timeout|xvfb-run|-\S+|[\d.]+[smh]?) +/;

/** The simple commands of a suite's command and of the package scripts that it calls. */
function stepsOf({ command, scripts = {} }: Suite): string[] {
  const unquoted = inlineScripts(command, scripts).replace(/'[^']*'|"[^"]*"/g, (text) =>
    text.slice(1, -1).replace(/[\s;&|()]/g, "_"),
  );
  return unquoted
    .split(/[;&|()\n]+/)
    .map((step) => step.trim())
    .filter(Boolean);
}

/** A step from its runner on, without the runner's folder. */
function callIn(step: string, skipped: RegExp[]): string {
  const bare = step.replace(/^[^\s=]*\//, "");
  const prefix = skipped.find((pattern) => pattern.test(bare));
  return prefix ? callIn(bare.replace(prefix, ""), skipped) : bare;
}

/** The runners that a suite's command plainly calls, each of which owes a report. */
export function runnersCalled(suite: Suite, runners: readonly Runner[]): Runner[] {
  const calls = stepsOf(suite).map((step) => callIn(step, [PREFIX, WRAPPER]));
  return runners.filter((runner) => calls.some((call) => runner.calls?.test(call)));
}

/** Whether the command is this runner and no more, so that failing tests explain its exit code and stop nothing. */
export function isOnly(runner: Runner, suite: Suite): boolean {
  // Whoever names a JUnit file says that it speaks for the whole command.
  if (suite.junit) return true;
  const calls = stepsOf(suite).map((step) => callIn(step, [PREFIX]));
  const isCall = (call: string): boolean => runner.calls?.test(call) ?? !call.startsWith("make ");
  // A runner's own command may build first.
  const counted = runner.name === suite.runner ? calls.slice(calls.findIndex(isCall)) : calls;
  return counted.length === 1 && counted.every(isCall);
}

/** The command with the text of what it may call: package scripts, shell scripts and the Makefile. */
export function textOf({ command, scripts = {}, folder }: Suite): string {
  const text = [command, ...Object.values(scripts)].join("\n");
  const files = [...(text.match(/[\w./-]+\.(ba)?sh\b|\.\/[\w/-]+(?=\s|$)/g) ?? [])];
  if (/\bmake\b/.test(text)) files.push("GNUmakefile", "makefile", "Makefile");
  return [text, ...files.map((file) => readText(resolve(folder, file)))].join("\n");
}
