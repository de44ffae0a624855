import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { listVerdicts, submitPatch } from "../../packages/core/inbox/src/index.js";
import { runDaemon } from "../../packages/core/queue/src/index.js";
import { start } from "../support/commands.js";
import { create, makeTree, snapshot, swap, testedBy, writeFiles } from "../support/files.js";
import watchFs from "../support/watch-fs.cjs";

const PATCH = `${swap("kept.txt", "one", "two")}${create("new/deep/made.txt", "made")}--- a/old/gone.txt
+++ /dev/null
@@ -1 +0,0 @@
-gone
diff --git a/run.sh b/new/run.sh
rename from run.sh
rename to new/run.sh
`;
const BEFORE = { "kept.txt": "one\n", "old/gone.txt": "gone\n", "run.sh": "#!/bin/sh\n" };
const AFTER = { "kept.txt": "two\n", "new/deep/made.txt": "made\n", "new/run.sh": "#!/bin/sh\n" };
const NODE_OPTIONS = `--require "${fileURLToPath(new URL("../support/power-cut.cjs", import.meta.url))}"`;

function prepare(settings) {
  const base = makeTree();
  const [root, inbox] = [writeFiles(join(base, "project"), { ...BEFORE, ...settings }), join(base, "inbox")];
  Object.assign(process.env, { SCRIPTOR_INBOX: inbox, XDG_STATE_HOME: join(base, "state") });
  mkdirSync(join(base, "state"));
  submitPatch(inbox, PATCH, { target: root }, "sweep");
  return { base, root, inbox };
}

/** Runs the daemon with its Nth operation failing. False if it has fewer. */
async function runWithError(base, at) {
  let [count, story] = [0, false];
  const stop = watchFs(base, { reads: true }, (name, path) => {
    if (++count !== at) return;
    story = `EIO: i/o error, ${name} '${path}'`;
    throw Object.assign(new Error(story), { code: "EIO" });
  });
  await runDaemon(join(base, "inbox"), { once: true })
    .catch(() => {})
    .finally(stop);
  return story;
}

/** Runs the speculator until a crash at its Nth write. False if it has fewer. */
async function runWithCrash(base, fault, at) {
  const env = { NODE_OPTIONS, FAULT: fault, FAULT_AT: String(at), FAULT_BASE: base };
  const { stderr } = await start("speculator", ["--once"], { env }).done;
  return stderr.includes("[fault at") && `${fault} ${at}: ${stderr}`;
}

/** Tries every N, and gives the outcomes that it saw. `cause` makes the fault, or gives false past the last. */
async function sweep(settings, cause) {
  const trees = {
    applied: snapshot(makeTree({ ...AFTER, ...settings })),
    rejected: snapshot(makeTree({ ...BEFORE, ...settings })),
  };
  const outcomes = [];
  for (let at = 1; ; at++) {
    const { base, root, inbox } = prepare(settings);
    const story = await cause(base, at);
    if (!story) return outcomes;
    await runDaemon(inbox, { once: true });
    const verdicts = listVerdicts(inbox, ["waiting", "applied", "quarantine"]);
    expect(verdicts, story).toHaveLength(1);
    expect(snapshot(root), story).toEqual(trees[verdicts[0].status]);
    expect(
      readdirSync(join(base, "state"), { recursive: true }).filter((name) => /journal/.test(name)),
      story,
    ).toEqual([]);
    outcomes.push(verdicts[0].reason ?? verdicts[0].status);
  }
}

const LONG = 900_000;
const FAILING = { "scriptor.toml": testedBy("grep -q one kept.txt") };

test("whichever operation fails, the tree ends wholly old or wholly new", { timeout: LONG }, async () => {
  const outcomes = await sweep({}, (base, at) => runWithError(base, at));
  expect(outcomes.length).toBeGreaterThan(100);
  expect(new Set(outcomes)).toEqual(new Set(["applied", "io-error"]));
});

test.each(["power", "data"])(
  "wherever a crash loses unsynced writes (%s), a good patch lands once",
  { timeout: LONG },
  async (fault) => {
    const outcomes = await sweep({}, (base, at) => runWithCrash(base, fault, at));
    expect(outcomes.length).toBeGreaterThan(40);
    expect(new Set(outcomes)).toEqual(new Set(["applied"]));
  },
);

test("wherever the power fails, a bad patch is taken out", { timeout: LONG }, async () => {
  const outcomes = await sweep(FAILING, (base, at) => runWithCrash(base, "power", at));
  expect(outcomes.length).toBeGreaterThan(40);
  expect(new Set(outcomes)).toEqual(new Set(["tests-failed"]));
});

test("a crash during recovery is safe", { timeout: LONG }, async () => {
  const killsOnce = { "scriptor.toml": testedBy("mkdir ../killed 2>/dev/null && kill -9 $PPID; true") };
  const outcomes = await sweep(killsOnce, async (base, at) => {
    expect((await start("speculator", ["--once"]).done).signal).toBe("SIGKILL");
    // Recovery is over well before this; the rest is the first sweep again.
    return at <= 45 && runWithCrash(base, "power", at);
  });
  expect(outcomes).toEqual(Array(45).fill("applied"));
});
