// Four workers against one, on this machine and a real Redis. The suite sleeps, so they do not compete for its cores.
import { execFileSync } from "node:child_process";
import { createServer } from "node:net";
import { makeHome, makeTree, record, start, startCommand, until } from "./support.mjs";

const PATCHES = 40;
const SUITE_SECONDS = 1;

const port = await new Promise((resolve) => {
  const server = createServer().listen(0, "127.0.0.1", () => {
    const { port } = server.address();
    server.close(() => resolve(port));
  });
});
const redis = start("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", "", "--dir", makeTree()]);
await ready(redis, () => redis.stdout.includes("Ready to accept"));

const names = Array.from({ length: PATCHES }, (_, i) => `p${i}.patch`);
const patches = makeTree(
  Object.fromEntries(names.map((name, i) => [name, `--- a/a.txt\n+++ b/a.txt\n@@ -1 +1 @@\n-start\n+change ${i}\n`])),
);

const [one, four] = [await timeFleet(1), await timeFleet(4)];
const work = `${PATCHES} patches with a suite that sleeps ${SUITE_SECONDS} s`;
record(`${work}, 1 worker`, `${one.toFixed(1)} s`);
record(
  `${work}, 4 workers`,
  `${four.toFixed(1)} s, ${(one / four).toFixed(2)}× faster`,
  "at least 3×",
  one / four >= 3,
);
redis.child.kill();

async function ready(running, check) {
  await until(() => check() || running.child.exitCode !== null);
  if (!check()) throw new Error(running.stdout + running.stderr);
}

function makeProject() {
  const cwd = makeTree({ "a.txt": "start\n", "scriptor.toml": `[test]\ncommand = "sleep ${SUITE_SECONDS}"\n` });
  const identity = ["-c", "user.name=Bench", "-c", "user.email=bench@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "-A"], ["commit", "-m", "Start"]])
    execFileSync("git", [...identity, ...args], { cwd, stdio: "pipe" });
  return cwd;
}

/** The seconds that one dispatch takes, from its start to its exit. */
async function timeFleet(size) {
  const url = ["--redis", `redis://127.0.0.1:${port}?prefix=fleet${size}`];
  const workers = Array.from({ length: size }, () =>
    startCommand("scriptor", ["praetor", "worker", ...url], {
      env: makeHome(`[projects]\natlas = "${makeProject()}"\n`),
    }),
  );
  for (const worker of workers) await ready(worker, () => worker.stderr.includes("joined the fleet"));
  const args = ["praetor", "dispatch", ...names, "--project", "atlas", "--json", ...url];
  const { stdout, stderr, seconds } = await startCommand("scriptor", args, { cwd: patches, env: makeHome() }).done;
  const verdicts = stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  if (verdicts.filter(({ tests }) => tests === "passed").length !== PATCHES) throw new Error(stderr);
  for (const { child } of workers) child.kill();
  await Promise.all(workers.map(({ done }) => done));
  return seconds;
}
