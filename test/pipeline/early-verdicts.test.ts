// Stopping early and the affected tests, through the commands. What each runner does for them is tested in probator.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { MODULES, makeModules, NUMBERS } from "../../packages/stages/probator/test/modules.js";
import { connect } from "../agents/support.js";
import { apply, drain, queue, scriptor } from "../support/commands.js";
import { create, makeTree, read, swap } from "../support/files.js";
import { makeGate } from "../support/gate.js";
import { openTerminal } from "../support/terminal.js";
import { testWith } from "../support/tools.js";

const test = testWith("python3");
const PLAIN = "[format]\nenabled = false\n";
const makeProject = (settings = "") => makeModules(MODULES.unittest, { "scriptor.toml": PLAIN + settings });
const set = (path, value) => swap(path, "VALUE = 1", `VALUE = ${value}`);

test("a rejection that stopped early says so, and --all-failures runs on to the end", async () => {
  const { root, ran } = makeProject();
  const patch = set("m03.py", 9) + set("low.py", 9);
  expect(await apply(root, patch)).toMatchObject({
    message: expect.stringMatching(/^1 test failed: test_m03.py.*stopped early/),
    testRun: { stoppedEarly: true },
  });
  expect(new Set(ran())).toEqual(new Set(["03"]));

  const { message, testRun } = await apply(root, patch, "--all-failures");
  expect([message.includes("stopped"), testRun.stoppedEarly, testRun.failures.length]).toEqual([false, undefined, 2]);
  expect(ran().slice(0, 12)).toEqual(NUMBERS);
});

test("a batch is searched with the failing test, and what is kept passes the whole suite once", async () => {
  const { root, ran } = makeProject();
  const others = NUMBERS.filter((n) => n !== "07").map((n) => set(`m${n}.py`, 2));
  const ids = queue(root, ...others.toSpliced(4, 0, set("low.py", 9)));
  const verdicts = await drain();
  const rejected = verdicts.filter(({ status }) => status !== "applied");
  expect([verdicts.length, rejected]).toMatchObject([12, [{ id: ids[4], reason: "tests-failed" }]]);
  const numbers = ran();
  expect(numbers.slice(-12)).toEqual(NUMBERS);
  expect(numbers.filter((n) => n === "11")).toHaveLength(1);
  expect(read(root, "low.py")).toBe("VALUE = 1\n");
});

test("of two patches that break a test only together, the later is rejected, however suspect the earlier", async () => {
  const { root } = makeModules(MODULES.unittest, {
    "scriptor.toml": PLAIN,
    "m07.py": "EXTRA = 0\nimport low\nVALUE = low.VALUE + EXTRA\n",
  });
  const ids = queue(
    root,
    swap("m07.py", "EXTRA = 0", "EXTRA = 3"),
    set("m01.py", 2),
    set("low.py", 3),
    set("m02.py", 2),
  );
  const rejected = (await drain()).filter(({ status }) => status !== "applied");
  expect(rejected.map(({ id }) => id)).toEqual([ids[2]]);
});

test("a patch that needs an earlier one is not blamed for a test that another breaks", async () => {
  const { root } = makeProject();
  const needy = swap("m07.py", "from low import VALUE", "from fresh import ZERO; from low import VALUE");
  const ids = queue(root, create("fresh.py", "ZERO = 0"), needy, set("low.py", 9));
  const rejected = (await drain()).filter(({ status }) => status !== "applied");
  expect(rejected.map(({ id }) => id)).toEqual([ids[2]]);
});

test("with `affected`, the verdict says how many tests ran; prose runs none, and data all", async () => {
  const { root, ran } = makeProject('[test]\nselect = "affected"\n');
  const verdict = await apply(root, set("low.py", 2));
  expect(verdict).toMatchObject({ tests: "passed", testRun: { selected: { ran: 1, total: 12 } } });
  expect(ran()).toEqual(["07"]);
  for (const args of [["show", verdict.id], ["log"]])
    expect((await scriptor(args, { cwd: root })).stdout).toContain("1 of 12 tests");

  expect(await apply(root, create("NOTES.md", "words"))).toMatchObject({
    tests: "skipped",
    message: expect.stringContaining("0 of 12 tests"),
  });
  expect(ran()).toEqual([]);
  expect((await apply(root, create("rates.csv", "1,2"))).testRun.selected).toBeUndefined();
  expect(ran()).toEqual(NUMBERS);
});

test("a cache that is damaged changes no verdict", async () => {
  const { root } = makeProject();
  const folder = join(process.env.XDG_STATE_HOME, "scriptor/tests");
  await apply(root, set("m01.py", 2));
  const damage = () =>
    readdirSync(folder).map((name) => writeFileSync(join(folder, name), read(folder, name).slice(9)));
  expect(damage()).toHaveLength(1);
  expect((await apply(root, set("low.py", 9))).reason).toBe("tests-failed");
  damage();
  expect((await apply(root, set("low.py", 2))).tests).toBe("passed");
});

test("a test that the patch adds and the runner passes over is named in a warning", async () => {
  expect(await apply(makeProject().root, create("test_new.py", "def test_new(): assert False"))).toMatchObject({
    tests: "passed",
    warnings: [expect.stringContaining("test_new.py::test_new")],
  });
});

/** Its third and last test waits at the gate, and the second fails. */
const makeWaiting = (gate) =>
  makeTree({
    "scriptor.toml": PLAIN,
    "change.patch": create("notes.txt", "words"),
    "test_a.py": `import os\ndef test_a(): pass\ndef test_b(): assert False\ndef test_c(): os.system(${JSON.stringify(gate.command)})\n`,
  });
const SO_FAR = "testing: 2 of 3 tests, 1 failed: test_a.py::test_b";

testWith("pytest", "tmux")("a terminal shows how far the tests are, and what has failed", async () => {
  const gate = makeGate();
  const terminal = openTerminal(["apply", "change.patch", "--all-failures"], { cwd: makeWaiting(gate) });
  expect(await terminal.see("2 of 3 tests")).toContain(SO_FAR);
  gate.open();
  await terminal.see("exit 0");
});

testWith("pytest")("so does MCP's progress", async () => {
  const gate = makeGate();
  const { call } = await connect(makeWaiting(gate));
  // The first run ends at the old failure, and the whole one that follows reaches the gate.
  const onprogress = ({ message }) => message.startsWith(SO_FAR) && gate.reached().then(gate.open);
  const verdict = await call("apply_patch", { patch: create("notes.txt", "words") }, { onprogress });
  expect(verdict.tests).toBe("no-new-failures");
});
