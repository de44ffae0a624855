// Kills a real daemon 500 times, at random moments, under a stream of good and bad patches.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { listPatches, listVerdicts, submitPatch } from "../packages/core/inbox/dist/index.js";
import { makeHome, makeTree, record, startCommand, until } from "./support.mjs";

const KILLS = Number(process.argv[2] ?? 500);
const [env, sent] = [makeHome(), new Map()];
const inbox = env.SCRIPTOR_INBOX;
const root = makeTree({
  "ledger.txt": "start\nend\n",
  "scriptor.toml": '[test]\ncommand = "sleep 0.02; ! grep -q bad ledger.txt"\n',
});

/** Adds a line to the ledger, where a second application would show, and makes a file in a new folder. */
function send() {
  const name = `${Math.random() < 0.25 ? "bad" : "good"}-${sent.size}`;
  const patch = `--- a/ledger.txt\n+++ b/ledger.txt\n@@\n+${name}\n end\n--- /dev/null\n+++ b/${name}/file\n@@ -0,0 +1 @@\n+${name}\n`;
  sent.set(submitPatch(inbox, patch, { target: root }, name).id, name);
}

let unfinished = 0;
for (let kill = 0; kill < KILLS; kill++) {
  do send();
  while (listPatches(inbox, "waiting").length < 4);
  const daemon = startCommand("speculator", [], { env });
  await until(() => daemon.stderr.includes("is watching") || daemon.child.exitCode !== null, 1);
  await sleep(Math.random() * 150);
  send();
  await sleep(Math.random() * 150);
  daemon.child.kill("SIGKILL");
  await daemon.done;
  unfinished += Number(readdirSync(env.XDG_STATE_HOME, { recursive: true }).some((name) => name.endsWith(".journal")));
}
await startCommand("speculator", ["--once"], { env }).done;

const verdicts = listVerdicts(inbox, ["waiting", "held", "applied", "quarantine"]);
const landed = verdicts.filter(({ status }) => status === "applied").map(({ id }) => sent.get(id));
const ledger = readFileSync(join(root, "ledger.txt"), "utf8").split("\n").slice(1, -2);
const due = new Set(["ledger.txt", "scriptor.toml", ...landed.flatMap((name) => [name, `${name}/file`])]);
const present = new Set(readdirSync(root, { recursive: true }));
const isPoisoned = ({ message }) => message.includes("was killed");
const isTrue = (verdict) =>
  isPoisoned(verdict) ||
  (sent.get(verdict.id)?.startsWith("bad") ? verdict.reason === "tests-failed" : verdict.status === "applied");
const faults = {
  "Patches without exactly one verdict":
    Math.abs(verdicts.length - sent.size) + verdicts.filter(({ id }) => !sent.has(id)).length,
  "Wrong verdicts": verdicts.filter((verdict) => !isTrue(verdict)).length,
  "Changes lost": landed.filter((name) => !ledger.includes(name) || !present.has(`${name}/file`)).length,
  "Changes applied twice": ledger.length - new Set(ledger).size,
  "Rejected changes kept": ledger.filter((name) => !due.has(name)).length,
  "Stray files": [...present].filter((path) => !due.has(path)).length,
};
record(
  `${KILLS} kills`,
  `${sent.size} patches; ${unfinished} kills left a journal; ${verdicts.filter(isPoisoned).length} patches quarantined as killers`,
);
for (const [fault, count] of Object.entries(faults)) record(fault, count, "0", count === 0);
