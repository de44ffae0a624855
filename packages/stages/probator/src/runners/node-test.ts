import { join } from "node:path";
import { literally } from "../files.js";
import { WRITE_EVENTS } from "../reports/node.js";
import { STOPPED } from "../reports/plan.js";
import type { Runner, Session } from "../runner.js";

/** Node reads its options before any code runs, so it is started again with the reporter among them. */
const preload = (added: string[]): string => String.raw`
const flags = [...process.execArgv, ...(process.env.NODE_OPTIONS || "").split(" ")];
const count = (flag) => flags.filter((each) => each.split("=")[0] === flag).length;
const importsRunner = /^(?!.*\brun\b).*(from |require\()["']node:test["']/m;
const isTestFile = () => /\.[cm]?[jt]s$/.test(script) && fs.existsSync(script) && importsRunner.test(fs.readFileSync(script, "utf8"));
const [major, minor] = process.versions.node.split(".").map(Number);
const hasReporters = major > 18 || (major === 18 && minor >= 15);

if (process.env.NODE_TEST_CONTEXT && process.env.SCRIPTOR_NODE_TEST === __dirname) {
  delete process.env.SCRIPTOR_NODE_TEST;
  const plan = require("./plan.cjs");
  const isStopping = plan.wants(script) && fs.existsSync(__dirname + "/stopping");
  if (isStopping) plan.markStopped();
  if (isStopping || !plan.wants(script) || plan.isOver(script)) process.exit(0);
  ${WRITE_EVENTS}
  // The runner takes a file that exits with 0 for one whose tests all passed.
  const exit = process.exit;
  process.exit = function (...args) {
    const isRunner = /node:internal\/test_runner/.test(new Error().stack.split("\n")[2]);
    if (!isRunner) write({ file: script, title: "ended early by process.exit()", status: "error" });
    return exit.apply(this, args);
  };
} else if (hasReporters && !process.env.NODE_TEST_CONTEXT && process.env.SCRIPTOR_TESTS === __dirname) {
  if ((count("--test") > 0 || isTestFile()) && begin("node")) {
    const options = [...process.execArgv];
    const shown = count("--test") > 0 || major > 22 ? "spec" : "tap";
    changeArgs(options, {
      drop: ["--watch"],
      add: [
        ...(count("--test-reporter") === 0 ? ["--test-reporter=" + shown] : []),
        ...(count("--test-reporter-destination") === 0 ? ["--test-reporter-destination=stdout"] : []),
        ...${JSON.stringify(added)},
      ],
    });
    const env = { ...process.env, SCRIPTOR_NODE_TEST: __dirname };
    const args = [...options, ...process.argv.slice(1)];
    const { status } = require("child_process").spawnSync(process.execPath, args, { stdio: "inherit", env });
    process.exit(status === null ? 1 : status);
  }
}
`;

const REPORTER = `
const fs = require("fs");
${WRITE_EVENTS}
const plan = require("./plan.cjs");
/** Files that start after a failure end at once. Those that are under way get this long. */
const PATIENCE_MS = 500;

function stop() {
  fs.writeFileSync(__dirname + "/stopping", "");
  setTimeout(() => {
    plan.markStopped();
    process.kill(process.pid, "SIGINT");
  }, PATIENCE_MS).unref();
}

module.exports = async function* (events) {
  const names = [];
  let [below, isStopped] = [[], false];
  for await (const { type, data } of events) {
    if (type === "test:start") names.splice(data.nesting, Infinity, data.name);
    if (type !== "test:pass" && type !== "test:fail") continue;
    const { name, nesting, skip, todo, details = {} } = data;
    const file = data.file && data.file.startsWith("file:") ? require("url").fileURLToPath(data.file) : data.file;
    const children = below.filter((each) => each.nesting > nesting);
    below = below.filter((each) => each.nesting <= nesting);
    if (details.type !== "suite") for (const child of children) child.isSubtest = true;
    below.push(...children.map((child) => ({ ...child, nesting })));

    const hasFailed = type === "test:fail" && (details.error || {}).failureType !== "subtestsFailed";
    const status = skip || todo ? "skipped" : hasFailed ? "failed" : "passed";
    // A file is reported under its own name when it fails to load or holds no test.
    const isFile = nesting === 0 && file && require("path").resolve(name) === file;
    const title = [...names.slice(0, nesting), name].join("::");
    // What ends from here on may fail for being cut short.
    if (isStopped && fs.existsSync(__dirname + "/${STOPPED}")) continue;
    const seconds = nesting === 0 ? details.duration_ms / 1000 : undefined;
    if (isFile && hasFailed) below.push({ file, status: "error", nesting });
    else if (isFile && plan.wants(file) && !/node:test/.test(fs.readFileSync(file, "utf8"))) below.push({ file, status, nesting });
    else if (!isFile && (details.type !== "suite" || status !== "passed")) below.push({ file, title, name, status, nesting, seconds });
    if (nesting > 0) continue;
    const ended = below.splice(0);
    ended.forEach(write);
    if (isStopped || !ended.some((test) => /failed|error/.test(test.status) && plan.stopsAt(test.file, test.name))) continue;
    isStopped = true;
    stop();
  }
  // Later versions leave out the tests that a pattern does not match.
  write({ end: true, canList: parseInt(process.versions.node) <= 20 });
};
`;

export const nodeTest: Runner = {
  name: "node",
  calls: /^(node|tsx)\s(.*\s)?--test(\s|$)/,
  can: ["select", "leaveOut", "probe"],
  listen(session) {
    const reporter = join(session.scratch, "node-reporter.cjs");
    const added = [`--test-reporter=${reporter}`, "--test-reporter-destination=stderr", ...select(session)];
    return { files: { "node-reporter.cjs": REPORTER }, node: preload(added) };
  },
};

/** A subtest runs only if the tests around it do. */
function select({ only }: Session): string[] {
  if (!only || only.tests.some(({ name }) => name === undefined)) return [];
  const names = only.tests.flatMap(({ id, name = "", isSubtest }) => [name, ...(isSubtest ? id.split("::") : [])]);
  return [`--test-name-pattern=${names.length > 0 ? `^(${names.map(literally).join("|")})$` : "(?!)"}`];
}
