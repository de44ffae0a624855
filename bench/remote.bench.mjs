// 1,000 patches from 20 senders to 10 projects, over Redis and over HTTP, with and without crashes.
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { listVerdicts, submitPatch, waitForVerdict } from "../packages/core/inbox/dist/index.js";
import { sendOverHttp } from "../packages/remote/http-inbox/dist/index.js";
import { newParcelId, parseRedisUrl, sendToRedis } from "../packages/remote/redis-inbox/dist/index.js";
import { makeHome, makeTree, percentile, record, start, startCommand, until } from "./support.mjs";

const [SENDERS, PROJECTS, EACH] = [20, 10, 50];
const TOTAL = SENDERS * EACH;
const TOKEN = "a-token-for-the-benchmark";
const range = (count) => [...Array(count).keys()];

/** Each patch replaces the line that its sender's last one wrote, so it lands only in its turn, and only once. */
const patchOf = (sender, n) =>
  Buffer.from(`--- a/${sender}.txt\n+++ b/${sender}.txt\n@@ -1 +1 @@\n-step ${n}\n+step ${n + 1}\n`);

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** A process that can be killed and started again. `runs` keeps the output of each of its lives. */
async function keep(launch, sign) {
  const runs = [];
  const up = async () => {
    const run = launch();
    runs.push(run);
    await until(() => (run.stdout + run.stderr).includes(sign) || run.child.exitCode !== null);
    if (run.child.exitCode !== null) throw new Error(run.stdout + run.stderr);
  };
  const down = () => {
    runs.at(-1).child.kill("SIGKILL");
    return runs.at(-1).done;
  };
  await up();
  return { runs, down, crash: () => down().then(up) };
}

const WAYS = {
  async folder({ SCRIPTOR_INBOX: inbox }) {
    const send = async ({ project, patch }, { onProgress }) => {
      const queued = submitPatch(inbox, patch, { project }, "step");
      onProgress(queued);
      return waitForVerdict(inbox, queued.id);
    };
    return { flags: [], send };
  },
  async Redis() {
    const [port, dir] = [await freePort(), makeTree()];
    const settings = ["--bind", "127.0.0.1", "--port", port, "--dir", dir, "--save", ""];
    const synced = ["--appendonly", "yes", "--appendfsync", "always"];
    const redis = await keep(() => start("redis-server", [...settings, ...synced]), "Ready to accept");
    const url = `redis://127.0.0.1:${port}`;
    return {
      redis,
      flags: ["--redis", url],
      send: (parcel, options) => sendToRedis(parseRedisUrl(url), parcel, options),
    };
  },
  async HTTP() {
    const port = await freePort();
    const send = (parcel, options) => sendOverHttp(`http://127.0.0.1:${port}`, parcel, { ...options, token: TOKEN });
    return { flags: ["--listen", String(port)], send };
  },
};

/** With `crashes`, senders go on as soon as a patch is acknowledged, so the kills meet a backlog. Else each waits. */
async function run(name, crashes) {
  const files = Object.fromEntries(range(SENDERS).map((sender) => [`${sender}.txt`, "step 0\n"]));
  const roots = range(PROJECTS).map(() => makeTree({ ...files, "scriptor.toml": '[test]\ncommand = "true"\n' }));
  const env = makeHome(`[projects]\n${roots.map((root, i) => `p${i} = ${JSON.stringify(root)}\n`).join("")}`);
  const { flags, send, redis } = await WAYS[name](env);
  const launch = () => startCommand("speculator", ["--json", ...flags], { env: { ...env, SCRIPTOR_TOKEN: TOKEN } });
  const daemon = await keep(launch, "is watching");

  const results = [];
  let acknowledged = 0;
  /** A sender that is turned away sends the same parcel again, as it would its kept file. */
  const deliver = async (parcel, onTaken) => {
    const began = performance.now();
    for (let tries = 1; ; tries++) {
      try {
        const verdict = await send(parcel, { wait: true, onProgress: onTaken });
        onTaken();
        return results.push({ verdict, seconds: (performance.now() - began) / 1000 });
      } catch (error) {
        if (tries === 20) throw error;
        await sleep(100);
      }
    }
  };
  const sender = async (index) => {
    const waits = [];
    for (const n of range(EACH)) {
      const parcel = { project: `p${index % PROJECTS}`, id: newParcelId(`s${index}`), patch: patchOf(index, n) };
      await new Promise((onTaken) => waits.push(deliver(parcel, onTaken)));
      acknowledged++;
      if (!crashes) await waits.at(-1);
    }
    await Promise.all(waits);
  };
  const havoc = async () => {
    for (const [i, victim] of [daemon, redis, daemon, redis, daemon].entries()) {
      await until(() => acknowledged + results.length >= (2 * TOTAL * (i + 1)) / 6);
      await victim?.crash();
    }
  };
  const began = performance.now();
  await Promise.all([...range(SENDERS).map(sender), crashes && havoc()]);
  const rate = TOTAL / ((performance.now() - began) / 1000);
  await Promise.all([daemon.down(), redis?.down()]);
  const wait = percentile(
    results.map(({ seconds }) => seconds),
    0.95,
  );
  return { rate, wait, ...audit(env.SCRIPTOR_INBOX, roots, results, daemon.runs) };
}

function audit(inbox, roots, results, runs) {
  const stored = listVerdicts(inbox, ["waiting", "held", "applied", "quarantine"]);
  const applied = new Set(stored.filter(({ status }) => status === "applied").map(({ id }) => id));
  const printed = runs.flatMap(({ stdout }) => stdout.split("\n").slice(0, -1)).map((line) => JSON.parse(line).id);
  const told = new Set(results.filter(({ verdict }) => verdict.status === "applied").map(({ verdict }) => verdict.id));
  const isSingle = (id) => applied.has(id) && printed.indexOf(id) === printed.lastIndexOf(id);
  const isInOrder = (sender) =>
    readFileSync(join(roots[sender % PROJECTS], `${sender}.txt`), "utf8") === `step ${EACH}\n`;
  return {
    once: [...told].filter(isSingle).length,
    extra: stored.length - TOTAL,
    ordered: range(SENDERS).filter(isInOrder).length,
  };
}

const peer = await run("folder", false);
const speedOf = ({ rate, wait }) => `${rate.toFixed(0)} patches/s, p95 wait ${wait.toFixed(2)} s`;
record("folder, each sender waits for its verdict", speedOf(peer));
for (const name of ["Redis", "HTTP"]) {
  for (const crashes of [false, true]) {
    const { once, extra, ordered, ...speed } = await run(name, crashes);
    const how = crashes
      ? `all at once, daemon killed 3 times${name === "Redis" ? ", Redis twice" : ""}`
      : "each sender waits for its verdict";
    record(
      `${name}, ${how}`,
      `${speedOf(speed)} (${(speed.rate / peer.rate).toFixed(2)}× the folder's rate); ${once} with one verdict, ${extra} extra, ${ordered} senders in order`,
      `${TOTAL}, 0, ${SENDERS}`,
      once === TOTAL && extra === 0 && ordered === SENDERS,
    );
  }
}
