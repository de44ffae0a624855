// How the time of `scriptor tome` grows with the record, and how soon it ends on a signal.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { newVerdict } from "../packages/core/inbox/dist/index.js";
import { makePatch } from "../packages/stages/patch-format/dist/index.js";
import { makeHome, makeTree, record, startCommand } from "./support.mjs";

const stateOf = (n) => ({ content: Buffer.from(`limit = ${n}\napi_key = "key-${n}-of-many"\n`), mode: 0o100644 });

/** A project with this many landed patches and as many rejected, over 100 files. Each holds a secret to be masked. */
function makeRecord(count) {
  const [root, env] = [makeTree({ "scriptor.toml": "" }), makeHome()];
  for (const place of ["applied", "quarantine"]) mkdirSync(join(env.SCRIPTOR_INBOX, place), { recursive: true });
  for (let n = 0; n < 2 * count; n++) {
    const [id, path, isKept] = [`20250825-171500-p${n}`, `file${(n >> 1) % 100}.py`, n % 2 === 1];
    const patch = makePatch([{ path, before: stateOf(n), after: stateOf(n + 1) }], { address: { target: root } });
    const verdict = newVerdict(id, isKept ? "applied" : "rejected", isKept ? "1 file changed" : "1 test failed", {
      root,
      reason: isKept ? null : "tests-failed",
      tests: isKept ? "passed" : "failed",
      description: `Change ${n}`,
      finished: new Date(1.7e12 + 1000 * n).toISOString(),
      files: [{ path, action: "modify", added: 2, removed: 2, method: "exact", formatted: false }],
    });
    const base = join(env.SCRIPTOR_INBOX, isKept ? "applied" : "quarantine", id);
    writeFileSync(`${base}.json`, JSON.stringify(verdict));
    for (const ending of isKept ? ["patch", "landed"] : ["patch"]) writeFileSync(`${base}.${ending}`, patch);
  }
  return (name) => startCommand("scriptor", ["tome", "-o", name], { cwd: root, env });
}

async function secondsOf({ done }) {
  const { code, stderr, seconds } = await done;
  if (code !== 0) throw new Error(stderr);
  return seconds;
}

const [small, large] = [makeRecord(1000), makeRecord(10_000)];
for (const name of ["tome.md", "tome.html"]) {
  const [few, many] = [await secondsOf(small(name)), await secondsOf(large(name))];
  const figure = `${(many / few).toFixed(1)}× (${many.toFixed(1)} s and ${few.toFixed(1)} s)`;
  record(`${name}: 10,000 landed and 10,000 rejected, over a tenth of that`, figure, "12× at most", many / few <= 12);

  const waits = [];
  for (const share of [0.1, 0.3, 0.5, 0.7, 0.9]) {
    const { child, done } = large(name);
    await sleep(share * many * 1000);
    const sent = performance.now();
    child.kill();
    await done;
    waits.push((performance.now() - sent) / 1000);
  }
  const longest = Math.max(...waits);
  record(`${name}: the longest of five waits after SIGTERM`, `${longest.toFixed(2)} s`, "under 1 s", longest < 1);
}
