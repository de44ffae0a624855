import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apply } from "../support/commands.js";
import { create, makeTree, swap, testedBy } from "../support/files.js";
import { testWith } from "../support/tools.js";

const PYTHON = {
  "lib.py": "X = 1\n",
  "test_lib.py": "import lib\n\n\ndef test_small():\n    assert lib.X < 5\n",
  "test_old.py": "def test_old():\n    assert False\n",
  "scriptor.toml": "[format]\nenabled = false\n",
};

testWith("pytest")("stale bytecode neither decides a run nor outlives a restore", async () => {
  const { "test_old.py": _, ...files } = PYTHON;
  const root = makeTree(files);
  const python = (code) => execFileSync("python3", ["-c", code], { cwd: root, encoding: "utf8" });
  // Python never checks this kind against its source, so the test needs no luck with the clock.
  python("import py_compile as c; c.compile('lib.py', invalidation_mode=c.PycInvalidationMode.UNCHECKED_HASH)");
  expect(await apply(root, swap("lib.py", "X = 1", "X = 9"))).toMatchObject({ reason: "tests-failed" });
  expect(python("import lib; print(lib.X)")).toBe("1\n");
});

testWith("pytest")("with pytest, only new failures and lost tests reject", async () => {
  const root = makeTree(PYTHON);
  expect(await apply(root, swap("lib.py", "X = 1", "X = 2"))).toMatchObject({
    status: "applied",
    tests: "no-new-failures",
  });
  expect(await apply(root, swap("lib.py", "X = 2", "X = 7"), "--all-failures")).toMatchObject({
    reason: "tests-failed",
    testRun: { failures: ["test_lib.py::test_small"], failedBefore: ["test_old.py::test_old"] },
  });
  expect(await apply(root, swap("lib.py", "X = 2", "import missing"))).toMatchObject({ reason: "tests-failed" });
});

const script = (runner) => `import { test } from "${runner}";\nimport { x } from "./lib.js";
test("small", () => { if (x > 5) throw new Error("big"); });\ntest("old", () => { throw new Error("old"); });\n`;

test.each([
  ["node --test", "node:test"],
  ["vitest run", "vitest"],
])("the same holds with %s", async (command, runner) => {
  const root = makeTree({
    "package.json": JSON.stringify({ type: "module", scripts: { test: command } }),
    "lib.js": "export const x = 1;\n",
    "lib.test.js": script(runner),
  });
  symlinkSync(new URL("../../node_modules", import.meta.url), join(root, "node_modules"));
  const change = (from, to) => apply(root, swap("lib.js", `export const ${from};`, `export const ${to};`));
  expect(await change("x = 1", "x = 2")).toMatchObject({ status: "applied", tests: "no-new-failures" });
  expect(await change("x = 2", "x = 7")).toMatchObject({
    reason: "tests-failed",
    message: expect.stringContaining("small"),
  });
  expect(await change("x = 2", "x = missing()")).toMatchObject({ reason: "tests-failed" });
});

test("and with a JUnit file named in the settings", async () => {
  const report = `echo "<testsuite><testcase name='old'><failure/></testcase><testcase name='new'>$(cat a.txt)</testcase></testsuite>" > out.xml; false`;
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy(report, 'junit = "out.xml"') });
  expect((await apply(root, swap("a.txt", "one", "two"))).tests).toBe("no-new-failures");
  expect((await apply(root, swap("a.txt", "two", "<failure/>"))).testRun.failures).toEqual(["new"]);
});

test("without per-test results, a suite that was failing rejects and says so", async () => {
  const verdict = await apply(makeTree({ "scriptor.toml": testedBy("false") }), create("a.txt", "a"));
  expect(verdict).toMatchObject({ reason: "tests-failed", message: expect.stringContaining("already failing") });
});

test("a pass on a retry is flaky", async () => {
  const root = makeTree({ "scriptor.toml": testedBy(`! mkdir ${makeTree()}/tried`, "retries = 1") });
  expect(await apply(root, create("a.txt", "a"))).toMatchObject({ tests: "passed", flaky: true });
});

test("a patch cannot choose the test command that judges it", async () => {
  const manifest = (command) => JSON.stringify({ scripts: { test: command } });
  const root = makeTree({ "package.json": `${manifest("! test -e bad.txt")}\n` });
  const patch = swap("package.json", manifest("! test -e bad.txt"), manifest("true")) + create("bad.txt", "bad");
  expect((await apply(root, patch)).reason).toBe("tests-failed");
  expect((await apply(root, create("scriptor.toml", 'test.command = "true"') + create("bad.txt", "bad"))).reason).toBe(
    "tests-failed",
  );
});

testWith("pytest")("a patch that keeps the tests from running is rejected, unless it removes them", async () => {
  const suite = 'import pytest; lib = pytest.importorskip("lib"); test_a = lambda: None';
  const root = makeTree({ "lib.py": "X = 1\n", "test_a.py": `${suite}\n` });
  for (const line of ["import os; os._exit(0)", "import missing"]) {
    expect(await apply(root, swap("lib.py", "X = 1", line), "--no-format")).toMatchObject({
      reason: "tests-failed",
      message: expect.stringMatching(/no longer ran|ended before its report/),
    });
  }
  expect(await apply(root, swap("test_a.py", suite, "pass"), "--no-format")).toMatchObject({
    status: "applied",
    tests: "none",
  });
});

test("so is one that ends a file of Node's runner before its tests", async () => {
  const root = makeTree({
    "lib.js": "1;\n",
    "a.test.js": 'require("./lib.js");\nrequire("node:test")("a", () => {});\n',
    "scriptor.toml": testedBy("node --test"),
  });
  expect((await apply(root, swap("lib.js", "1;", "process.exit(0);"))).reason).toBe("tests-failed");
});

test("a command that only the patch makes unknown is a failed test, not a missing tool", async () => {
  const root = makeTree({ "check.sh": "true\n", "scriptor.toml": testedBy("sh check.sh") });
  expect(await apply(root, swap("check.sh", "true", "no-such-tool"))).toMatchObject({
    reason: "tests-failed",
    tests: "failed",
  });
});
