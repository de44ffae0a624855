// Suites that depend on their order get the verdicts of whole runs.
import { expect } from "vitest";
import { makeTree } from "../../../../test/support/files.js";
import { testWith } from "../../../../test/support/tools.js";
import { check, makeNodeTree, manifest, naming, rememberAsItIs } from "./support.js";

const test = testWith("pytest");
const body = (imports, line, name = "it") => `import ${imports}\ndef test_${name}(): ${line}\n`;
const SETS = body("state", "state.ON = True");
const project = (files) =>
  makeTree({ "state.py": "ON = False\n", "lib.py": "X = 1\n", "test_m.py": body("os", "pass"), ...files });
const value = (x) => ({ "lib.py": `X = ${x}\n` });
const PASSED = { noNewFailures: true, run: { status: "passed" } };

test("a test that needs an earlier one neither rejects a good change nor hides a bad one", async () => {
  const root = project({ "test_a.py": SETS, "test_z.py": body("lib, state", "assert state.ON and lib.X < 5") });
  for (const select of ["all", "affected"]) {
    expect(await check(root, value(2), { select })).toMatchObject(PASSED);
    expect(await check(root, value(9), { select })).toMatchObject({ newFailures: naming("test_z") });
  }
});

test("a change that fails only after an earlier test is rejected", async () => {
  const root = project({ "test_a.py": SETS, "test_z.py": body("lib, state", "assert not state.ON or lib.X < 5") });
  expect(await check(root, value(9))).toMatchObject({ newFailures: naming("test_z") });
});

test("a failure that only the likely order brings about does not count", async () => {
  const root = project({
    "near.py": "import lib\n",
    "test_b.py": body("near, state", "assert not state.ON"),
    "test_z.py": body("lib, state", "state.ON = True"),
  });
  expect(await check(root, value(2))).toMatchObject(PASSED);
});

test("an old failure that an earlier test causes stays old, although it passes alone", async () => {
  const root = project({ "test_a.py": SETS, "test_b.py": body("lib, state", "assert not state.ON") });
  expect(await check(root, value(2))).toMatchObject({ noNewFailures: true, run: { status: "failed" } });
});

test("a new test may count on an earlier file, and one that is simply wrong is rejected at once", async () => {
  const root = project({ "test_a.py": SETS });
  expect(await check(root, { "test_z.py": body("state", "assert state.ON") })).toMatchObject(PASSED);
  expect(await check(root, { "test_z.py": body("lib", "assert lib.X == 2") })).toMatchObject({
    newFailures: naming("test_z"),
    baselines: ["part"],
  });
});

test("so may a test whose code the change makes depend on one", async () => {
  const root = project({ "test_a.py": SETS, "test_z.py": body("lib", "assert lib.X() == 1"), ...value("lambda: 1") });
  expect(await check(root, { "lib.py": "import state\nX = lambda: state.ON\n" })).toMatchObject(PASSED);
});

test("a failure that does not come back rejects, or is told of if only the probe saw it", async () => {
  const failsOnce =
    () => `import os, lib\ndef test_it():\n    try: os.mkdir("${makeTree()}/" + str(lib.X)) or 1 / (lib.X - 2)
    except FileExistsError: pass\n`;
  const first = project({ "test_a.py": failsOnce() });
  expect(await check(first, value(2))).toMatchObject({ noNewFailures: false, newFailures: naming("test_a") });
  const last = project({ "test_z.py": failsOnce() });
  expect(await check(last, value(2))).toMatchObject({ noNewFailures: true, run: { flaky: true } });
});

test("with `affected`, a test that is lost rejects, whether the tree is remembered or not", async () => {
  const cases = 'import lib, pytest\n@pytest.mark.parametrize("n", range(lib.X + 1))\ndef test_it(n): pass\n';
  const root = project({ "test_z.py": cases });
  const memory = await rememberAsItIs(root, (await check(root, value("1 + 0"))).run);
  const good = await check(root, value(2), { select: "affected", memory });
  expect([good.share, good.baselines]).toEqual([{ ran: 3, total: 4 }, []]);
  for (const known of [{ memory }, {}])
    expect(await check(root, value("1 - 1"), { select: "affected", ...known })).toMatchObject({ lost: naming("[1]") });
});

test("a module that no longer loads is told without running the suite", async () => {
  for (const path of ["test_z.py", "conftest.py"]) {
    const root = project({ [path]: body("lib", "pass") });
    expect(await check(root, value("1 / 0"))).toMatchObject({ noNewFailures: false, baselines: ["part"] });
  }
});

testWith()("a project's own sequencer keeps its say in vitest", async () => {
  const mark = `${makeTree()}/mark`;
  const header = 'import { test } from "vitest";\nimport fs from "node:fs";\n';
  const root = makeNodeTree({
    "package.json": manifest("vitest", { type: "module" }),
    "vitest.config.js": `class ByName { sort(specs) { return specs.sort((a, b) => a.moduleId.localeCompare(b.moduleId)); } }
export default { test: { fileParallelism: false, sequence: { sequencer: ByName } } };\n`,
    "lib.js": "export const x = 1;\n",
    "a.test.js": `${header}test("marks", () => fs.writeFileSync("${mark}", ""));\n`,
    "z.test.js": `${header}import "./lib.js";\ntest("clears", () => fs.rmSync("${mark}"));\n`,
  });
  expect(await check(root, { "lib.js": "export const x = 2;\n" })).toMatchObject(PASSED);
});
