// What the benchmarks share: a private home for each run, the built commands, and statistics.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const bin = (name) => fileURLToPath(new URL(`../dist/${name}.cjs`, import.meta.url));

const base = realpathSync(mkdtempSync(join(tmpdir(), "scriptor-bench-")));
const children = new Set();
process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
  rmSync(base, { recursive: true, force: true, maxRetries: 5 });
});

/** A new folder with these files, which goes away on exit. */
export function makeTree(files = {}) {
  const root = mkdtempSync(join(base, "tree-"));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

/** An environment with its own inbox, journal and user settings. */
export function makeHome(settings) {
  const home = makeTree(settings ? { "config/scriptor/config.toml": settings } : {});
  // Extra certificates slow the start of every Node process, which would flatter each ratio to `node -e 0`.
  const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...env } = process.env;
  return {
    ...env,
    SCRIPTOR_INBOX: join(home, "inbox"),
    XDG_CONFIG_HOME: join(home, "config"),
    XDG_STATE_HOME: join(home, "state"),
  };
}

/** Starts a program. `done` gives its exit code, output and seconds. */
export function start(file, args, { input, ...options } = {}) {
  const began = performance.now();
  const child = spawn(file, args, options);
  const running = { child, stdout: "", stderr: "" };
  children.add(child);
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      running[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  running.done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code) => {
      children.delete(child);
      resolve({ code, stdout: running.stdout, stderr: running.stderr, seconds: (performance.now() - began) / 1000 });
    });
  });
  return running;
}

export const startCommand = (name, args, options) => start(process.execPath, [bin(name), ...args], options);

export async function until(check, pause = 10) {
  while (!(await check())) await sleep(pause);
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

/** Prints one figure beside its target. A miss makes the run exit 1. */
export function record(work, figure, target = "", isMet = true) {
  console.log(`| ${work} | ${figure} | ${target} | ${isMet ? "met" : "MISSED"} |`);
  if (!isMet) process.exitCode = 1;
}
