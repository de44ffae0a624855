import { join, relative } from "node:path";
import { shellQuote } from "@scriptor/subprocess";
import { literally } from "../files.js";
import type { Listener, Session } from "../runner.js";
import { STOPPED } from "./plan.js";

/**
 * What the runners' code can use:
 * - `script`, the real path of the program that Node is about to run;
 * - `begin(runner)`, which opens a report and is false if another runner has started this process;
 * - `changeArgs(args, { drop, dropWithValue, add })`, which edits a list of arguments.
 */
const START = String.raw`
const fs = require("fs");
const path = require("path");
const bin = path.join(__dirname, "bin");
const otherTools = (process.env.PATH || "").split(":").filter((folder) => folder !== bin).join(":");
const script = fs.existsSync(process.argv[1] || "") ? fs.realpathSync(process.argv[1]) : process.argv[1] || "";

function begin(runner) {
  const asksOnly = process.argv.some((arg) => /^--(version|help|listTests|clearCache|showConfig)$/.test(arg));
  if (process.env.SCRIPTOR_TESTS !== __dirname || asksOnly) return false;
  delete process.env.SCRIPTOR_TESTS;
  process.env.PATH = otherTools;
  const folder = makeReportFolder(1);
  process.env.SCRIPTOR_REPORT = path.join(folder, runner);
  fs.writeFileSync(process.env.SCRIPTOR_REPORT, "");
  const emit = process.emit;
  // Runners set their exit code in listeners of their own, so this comes after all of those.
  process.emit = function (event, ...args) {
    const result = emit.call(this, event, ...args);
    if (event !== "exit") return result;
    fs.writeFileSync(path.join(folder, "exit"), String(process.exitCode || args[0] || 0));
    const has = (name) => fs.existsSync(path.join(__dirname, name));
    if (has("keep-going") && !has("${STOPPED}")) process.exitCode = 0;
    return result;
  };
  return true;
}

function makeReportFolder(number) {
  const folder = path.join(__dirname, "reports", String(number));
  return fs.mkdirSync(folder, { recursive: true }) ? folder : makeReportFolder(number + 1);
}

function changeArgs(args, { drop = [], dropWithValue = [], add }) {
  for (let i = 0; i < args.length && args[i] !== "--"; ) {
    const flag = args[i].split("=")[0];
    const takesNext = flag === args[i] && (dropWithValue.includes(flag) || /^(\d+|true|false)$/.test(args[i + 1]));
    if (drop.includes(flag) || dropWithValue.includes(flag)) args.splice(i, takesNext ? 2 : 1);
    else i++;
  }
  args.splice(args.includes("--") ? args.indexOf("--") : args.length, 0, ...add);
}
`;

const END = String.raw`
if (process.env.SCRIPTOR_TESTS === __dirname) {
  process.env.PATH = bin + ":" + otherTools;
  // Yarn puts a link to its own Node first on the PATH of a script.
  if (/\/yarn[^/]*$/.test(script) && fs.existsSync(bin + "/node")) process.execPath = bin + "/node";
}
`;

/** Makes every Node process of a run start with the runners' code. */
export function preloadInNode(parts: string[], { scratch, text }: Session, inherited = ""): Listener {
  const option = `--require ${JSON.stringify(join(scratch, "preload.cjs"))}`;
  const restore = `NODE_OPTIONS="$NODE_OPTIONS "${shellQuote(option)} exec node "$@"`;
  return {
    files: { "preload.cjs": [START, ...parts.map((part) => `{${part}}`), END].join("\n") },
    env: { NODE_OPTIONS: `${option} ${inherited}`.trim() },
    shims: text.includes("NODE_OPTIONS") ? { node: restore } : {},
  };
}

/** The start of a reporter that has `fs`: `write(event)` adds a line to the report. */
export const WRITE_EVENTS = String.raw`
const report = process.env.SCRIPTOR_REPORT;
const write = (event) => fs.appendFileSync(report, JSON.stringify(event) + "\n");
`;

/** Jest's and vitest's arguments for a part of the suite. Both report what the pattern leaves out as skipped. */
export function selectByName({ only, suite }: Session, asFilter: (path: string) => string): string[] {
  // A file that failed to load has no names to ask for.
  if (!only || only.tests.some(({ name }) => name === undefined)) return [];
  const names = only.tests.map(({ name = "" }) => literally(name));
  const files = only.tests.map(({ file = "" }) => asFilter(relative(suite.folder, join(suite.root, file))));
  const pattern = names.length > 0 ? `(${names.join("|")})$` : "(?!)";
  return [...(only.listOthers ? [] : new Set(files)), `--testNamePattern=${pattern}`];
}
