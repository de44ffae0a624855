import { relative } from "node:path";
import type { Options } from "../choose/arguments.js";
import { type Choice, findChoice, type Signs } from "../choose/choice.js";
import { findPythonDependency } from "../choose/dependencies.js";
import type { Site } from "../choose/site.js";
import { taskFilesIn } from "../choose/tasks.js";
import { rewriteInMirror } from "../run/mirror.js";
import type { Tool } from "../run/tool.js";
import { PYTHON } from "./black.js";

export const RUFF_OPTIONS: Options = {
  valued:
    /^--(config|line-length|target-version|(extend-)?(select|ignore|exclude|fixable|unfixable|per-file-ignores)|output-(format|file))$/,
  modes:
    /^(-[enqsvw]|--(check|diff|(no-)?fix(-only)?|exit-.*|show-.*|output-.*|quiet|silent|verbose|force-exclude|no-cache|watch|statistics))$/,
};

export const RUFF_FLAGS = ["--no-cache", "--force-exclude"];

/** Most projects that have Ruff have it as a linter, so only what names its formatter counts. */
const SIGNS: Signs = {
  command: "ruff format",
  settings: [".ruff.toml#format", "ruff.toml#format", "pyproject.toml#tool.ruff.format"],
  hooks: ["ruff-format"],
  followsTasks: true,
  options: RUFF_OPTIONS,
};

export const ruffFormat: Tool = {
  name: "ruff",
  job: "layout",
  choose(site) {
    const choice = PYTHON.test(site.path) ? (findChoice(site, SIGNS) ?? findRuffTask(site, "format")) : undefined;
    return choice && { ...choice, version: choice.version ?? findPythonDependency(site, "ruff")?.version };
  },
  format: (content, call) =>
    rewriteInMirror(content, call, (file) => ["format", ...RUFF_FLAGS, file, ...call.choice.args]),
};

/** Finds a task or a workflow of the project that runs this subcommand. */
export function findRuffTask(site: Site, action: "format" | "check"): Choice | undefined {
  const running = new RegExp(`^[^#\\n]*\\bruff["', ]+${action}\\b`, "m");
  for (const folder of site.folders) {
    const file = taskFilesIn(site, folder).find((each) => running.test(site.read(each) ?? ""));
    if (file) return { ground: "settings", reason: `${relative(site.root, file)} runs it`, folder, args: [] };
  }
  return undefined;
}
