// Each figure is a ratio to a peer that ran in turn with it.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { deliver, openInbox } from "../packages/core/inbox/dist/index.js";
import { makePatch } from "../packages/stages/patch-format/dist/index.js";
import { makeHome, makeTree, percentile, record, start, startCommand, until } from "./support.mjs";

const range = (count) => [...Array(count).keys()];
const lines = (count, text) =>
  range(count)
    .map((i) => `${text(i)}\n`)
    .join("");
const file = (text) => ({ content: Buffer.from(text), mode: 0o100644 });
const patchOf = (root, path, before, after) =>
  makePatch([{ path, before: file(before), after: file(after) }], { address: { target: join(root, path) } });
const median = (values) => percentile(values, 0.5);
const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
const atMost = (work, ratio, limit, peer) =>
  record(work, `${times(ratio)} ${peer}`, limit < Infinity ? `at most ${limit}×` : "none", ratio <= limit);

async function succeeded({ done }) {
  const result = await done;
  if (result.code !== 0) throw new Error(result.stderr + result.stdout);
  return result;
}

async function versusNode(work, limit, run, rounds = 31) {
  const [own, bare, env] = [[], [], makeHome()];
  for (const round of range(rounds)) {
    bare.push((await start(process.execPath, ["-e", "0"], { env }).done).seconds);
    own.push(await run(round));
  }
  atMost(work, median(own) / median(bare), limit, "`node -e 0`");
}

/** Queues a patch for each file, and drains the inbox. `revise` gives a file's new text. */
async function drain(files, revise, extra = {}) {
  const [root, env] = [makeTree({ "scriptor.toml": "", ...files, ...extra }), makeHome()];
  const inbox = openInbox(env.SCRIPTOR_INBOX);
  for (const [i, [path, text]] of Object.entries(files).entries())
    deliver(inbox, patchOf(root, path, text, revise(text, i)), path);
  const { seconds, stdout, mib } = await measured("speculator", ["--once", "--json"], { env });
  return { root, seconds, mib, landed: stdout.split('"status":"applied"').length - 1 };
}

const PEAK = join(
  makeTree({ "peak.cjs": 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));' }),
  "peak.cjs",
);

async function measured(name, args, options) {
  const result = await succeeded(
    startCommand(name, args, { ...options, env: { ...options.env, NODE_OPTIONS: `--require ${PEAK}` } }),
  );
  return { ...result, mib: Number(/peak (\d+)\n$/.exec(result.stderr)[1]) / 1024 };
}

async function burst() {
  const files = Object.fromEntries(range(50).map((i) => [`module${i}.py`, "def value():\n    return 1\n"]));
  const revise = (text) => `${text}def more( ): return 'x'\n`;
  const suite = {
    "test_all.py": "import time\n\n\ndef test_all():\n    open('runs', 'a').write('x')\n    time.sleep(1)\n",
  };
  const own = await drain(files, revise, suite);
  const cwd = makeTree({ ...files, ...suite });
  for (const [path, text] of Object.entries(files))
    writeFileSync(join(cwd, `${path}.patch`), patchOf(cwd, path, text, revise(text)));
  const loop =
    "for f in module*.py; do cp $f saved; git apply $f.patch && black -q $f && pytest -q || { cp saved $f; exit 1; }; done";
  const peer = await succeeded(start("sh", ["-c", loop], { cwd }));
  const [runs, ratio] = [readFileSync(join(own.root, "runs")).length, peer.seconds / own.seconds];
  const isAlike = readFileSync(join(own.root, "module7.py")).equals(readFileSync(join(cwd, "module7.py")));
  const figure = `${times(ratio)} faster than the shell loop (${own.seconds.toFixed(1)} s, ${peer.seconds.toFixed(0)} s); test runs: ${runs}`;
  record(
    "50 good Python patches, Black, a 1 s suite",
    figure,
    "30×, 2 runs",
    ratio >= 30 && runs <= 2 && own.landed === 50 && isAlike,
  );
}

async function culprits() {
  const files = Object.fromEntries(range(64).map((i) => [`${i}.txt`, "old\n"]));
  const settings = { "scriptor.toml": '[test]\ncommand = "printf x >> runs; ! grep -q bad *.txt"\n' };
  for (const [work, isBad, limit, due] of [
    ["one bad", (i) => i === 21, 14, 63],
    ["all bad", () => true, 96, 0],
  ]) {
    const { root, landed } = await drain(files, (_, i) => (isBad(i) ? "bad\n" : "good\n"), settings);
    const runs = readFileSync(join(root, "runs")).length;
    record(
      `64 patches, ${work}`,
      `${runs} test runs; ${landed} land`,
      `at most ${limit}`,
      runs <= limit && landed === due,
    );
  }
}

async function startUp() {
  const small = (round) => lines(40, (i) => (i === 20 ? `round ${round}` : `line ${i}`));
  const unrelated = (word) => lines(20_000, (i) => `${word} ${(i * 7919) % 20_011}`);
  const cwd = makeTree({ "a.txt": small(0), "b.txt": small(1), left: unrelated("left"), right: unrelated("right") });
  const options = { cwd, env: makeHome() };
  const seconds = async (name, ...args) => (await succeeded(startCommand(name, args, options))).seconds;
  await versusNode("`compara` on a small file", 1.5, () => seconds("compara", "a.txt", "b.txt"));
  const configured = { cwd, env: makeHome("[queue]\nkeep = 100\n") };
  await versusNode(
    "The same, with a settings file to check",
    Infinity,
    async () => (await succeeded(startCommand("compara", ["a.txt", "b.txt"], configured))).seconds,
  );
  await versusNode("`compara` on two unrelated 20,000-line files", 5, () => seconds("compara", "left", "right"), 11);
  await versusNode("`scriptor apply --no-test --no-format`", 2.5, (round) => {
    writeFileSync(join(cwd, "p.diff"), patchOf(cwd, "a.txt", small(round), small(round + 1)));
    return seconds("scriptor", "apply", "p.diff", "--no-test", "--no-format");
  });
}

async function scaling() {
  const revised = (text, every) =>
    text
      .split("\n")
      .map((line, i) => (i % every === 5 ? `${line} changed` : line))
      .join("\n");
  const diffAndPlace = async (before, after) => {
    const options = { cwd: makeTree({ a: before, b: after }), env: makeHome() };
    const made = await measured("compara", ["a", "b", "--stdout", "--no-base"], options);
    writeFileSync(join(options.cwd, "a"), `a new first line\n${before}`);
    const applied = await measured("scriptor", ["apply", "-", "--no-test", "--no-format"], {
      ...options,
      input: made.stdout,
    });
    return { seconds: made.seconds + applied.seconds, mib: Math.max(made.mib, applied.mib) };
  };
  const distinct = (count) => lines(count, (i) => `const value${i} = ${i};`);
  const repetitive = (count) => lines(count, (i) => (i % 500 === 4 ? `// part ${i}` : `item ${i % 3}`));
  const works = {
    "lines (20,000 to 200,000)": (n) => diffAndPlace(distinct(20 * n), revised(distinct(20 * n), 2 * n)),
    "hunks (1,000 to 10,000)": (n) => diffAndPlace(distinct(10 * n), revised(distinct(10 * n), 10)),
    "repetitive lines (20,000 to 200,000)": (n) => diffAndPlace(repetitive(20 * n), revised(repetitive(20 * n), 500)),
    "bytes on one line (1 to 10 MB)": (n) =>
      diffAndPlace(`${"f(x);".repeat(200 * n)}\n`, `${"f(y);".repeat(200 * n)}\n`),
    "waiting patches (1,000 to 10,000)": (n) =>
      drain(Object.fromEntries(range(n).map((i) => [`d${i % 50}/${i}.txt`, "old\n"])), () => "new\n"),
  };
  for (const [work, run] of Object.entries(works)) {
    const [small, large] = [await run(1000), await run(10_000)];
    const [time, memory] = [large.seconds / small.seconds, large.mib / small.mib];
    record(
      `Ten times the ${work}`,
      `${times(time)} the time, ${times(memory)} the memory`,
      "at most 15×",
      time <= 15 && memory <= 15,
    );
  }
}

async function runningDaemon() {
  const [root, env] = [makeTree({ "a.txt": "0\n" }), makeHome()];
  const inbox = openInbox(env.SCRIPTOR_INBOX);
  const daemon = startCommand("speculator", ["--json"], { env });
  const bare = start(process.execPath, ["-e", "setInterval(() => {}, 1e6)"], { env });
  const mib = ({ child }) => Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1]) / 1024;
  const busyMs = () => Number(readFileSync(`/proc/${daemon.child.pid}/schedstat`, "utf8").split(" ")[0]) / 1e6;
  await until(() => daemon.stderr.includes("is watching"));
  await sleep(2000);
  const before = busyMs();
  await sleep(10_000);
  const share = (busyMs() - before) / 100;
  record("Idle daemon, CPU", `${share.toFixed(2)}% of a core`, "next to none", share < 0.5);
  atMost("Idle daemon, memory", mib(daemon) / mib(bare), 2, "a bare Node process");

  let [sent, seen, onVerdict] = [0, 0, () => {}];
  daemon.child.stdout.on("data", (text) => {
    seen += text.split("\n").length - 1;
    if (seen === sent) onVerdict();
  });
  const send = async (count) => {
    const began = performance.now();
    for (const _ of range(count)) {
      writeFileSync(join(inbox, ".draft"), patchOf(root, "a.txt", `${sent}\n`, `${++sent}\n`));
      renameSync(join(inbox, ".draft"), join(inbox, `${sent}.patch`));
    }
    await new Promise((resolve) => {
      onVerdict = resolve;
    });
    return (performance.now() - began) / 1000;
  };
  await versusNode("Running daemon, from inbox to verdict", 0.5, () => send(1));
  const rested = [];
  for (const total of [2000, 10_000]) {
    while (sent < total) await send(10);
    await sleep(20_000);
    rested.push(mib(daemon) / mib(bare));
  }
  record(
    "Idle daemon after 2,000, then 10,000 patches",
    `${rested.map(times).join(", then ")} a bare Node process`,
    "flat, at most 2×",
    rested[1] <= Math.min(2, rested[0] * 1.15),
  );
  for (const { child } of [daemon, bare]) child.kill();
}

const PARTS = { burst, culprits, startUp, scaling, runningDaemon };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[name]();
