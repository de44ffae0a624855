import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { submitPatch } from "../../packages/core/inbox/src/index.js";
import { inbox } from "./files.js";

/** The path of a built command. */
export const bin = (name) => fileURLToPath(new URL(`../../dist/${name}.cjs`, import.meta.url));

/** Starts a program, which is ended after the test. `done` gives its exit code and output. */
export function startProgram(file, args, { input = undefined, env = {}, cwd = process.env.TMPDIR } = {}) {
  const child = spawn(file, args, { cwd, env: { ...process.env, ...env } });
  const running = { child, stdout: "", stderr: "", done: undefined };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      running[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  running.done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => {
      const { stdout, stderr } = running;
      const lines = () =>
        stdout
          .split("\n")
          .filter(Boolean)
          .map((line) => JSON.parse(line));
      resolve({ code, signal, stdout, stderr, lines, json: () => JSON.parse(stdout) });
    });
  });
  onTestFinished(async () => {
    child.kill();
    const timer = setTimeout(() => child.kill("SIGKILL"), 5000);
    await running.done.finally(() => clearTimeout(timer));
  });
  return running;
}

export const start = (name, args, options = {}) => startProgram(process.execPath, [bin(name), ...args], options);

export const scriptor = (args, options = {}) => start("scriptor", args, options).done;
export const compara = (args, options = {}) => start("compara", args, options).done;

/** Runs `scriptor apply` on a patch, and gives its verdict. */
export async function apply(root, patch, ...flags) {
  const { stdout, stderr } = await scriptor(["apply", "-", "--root", root, "--json", ...flags], { input: patch });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Runs `speculator --once`, and gives its verdicts. */
export async function drain(options = {}) {
  const { code, stderr, lines } = await start("speculator", ["--once", "--json"], options).done;
  if (code !== 0) throw new Error(stderr);
  return lines();
}

/** Starts a speculator, and waits until it watches. */
export async function startSpeculator(args = [], options = {}) {
  const daemon = start("speculator", ["--json", ...args], options);
  await until(
    () => daemon.stderr.includes("is watching"),
    () => daemon.stderr,
  );
  const verdicts = () =>
    daemon.stdout
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  /** Waits for this many verdicts. */
  const verdictsAfter = async (count) =>
    (await until(
      () => verdicts().length >= count,
      () => daemon.stderr,
    )) && verdicts();
  return Object.assign(daemon, { verdicts, verdictsAfter });
}

/** Waits for something to become true, and gives it. */
export const until = (check, explain = () => String(check)) =>
  vi.waitUntil(check, { timeout: 90_000, interval: 20 }).catch((cause) => {
    throw new Error(`still waiting: ${explain()}`, { cause });
  });

export function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** Queues patches for a project, in order, as `scriptor submit` does. Gives their ids. */
export const queue = (root, ...patches) =>
  patches.map((patch, i) => submitPatch(inbox(), patch, { target: root }, `p${i}`).id);
