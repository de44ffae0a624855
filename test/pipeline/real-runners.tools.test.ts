// Verdicts with real runners and no settings. What holds for every runner alike is tested in probator.
import { execFileSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { makeNodeTree, manifest, naming, tool } from "../../packages/stages/probator/test/support.js";
import { apply } from "../support/commands.js";
import { makeTree, swap } from "../support/files.js";
import { testWith } from "../support/tools.js";

const change = (root, path, from, to) => apply(root, swap(path, from, to), "--no-format");
const FAILED = { reason: "tests-failed" };
const PASSED = { status: "applied", tests: "passed" };
const UNITTEST = "import unittest, lib\nclass A(unittest.TestCase):\n    def test_a(self):\n";

testWith("pytest")("a test that a broken import skips rejects, although others pass", async () => {
  const root = makeTree({
    "m.py": "import os\n",
    "test_m.py": 'import pytest\ndef test_m():\n    pytest.importorskip("m")\ndef test_other(): pass\n',
  });
  expect(await change(root, "m.py", "import os", "import missing")).toMatchObject({
    ...FAILED,
    message: "1 test no longer ran: test_m.py::test_m",
  });
});

testWith("pytest")("a patch that renames or skips a test lands, and says which went", async () => {
  const root = makeTree({ "test_a.py": "import pytest\ndef test_a(): pass\ndef test_b(): pass\ndef test_c(): pass\n" });
  expect(await change(root, "test_a.py", "def test_a(): pass", "def test_z(): pass")).toMatchObject({
    ...PASSED,
    message: expect.stringContaining("test_a.py::test_a"),
    testRun: { went: ["test_a.py::test_a"] },
  });
  const skipped = await change(root, "test_a.py", "def test_b(): pass", "def test_b(): pytest.skip()");
  expect(skipped.testRun.went).toEqual(["test_a.py::test_b"]);
});

testWith("pytest")("a file that cannot load before or after is named in a warning", async () => {
  const files = { "lib.py": "X = 1\n", "test_lib.py": "import lib, missing\n", "test_b.py": "def test_b(): pass\n" };
  expect(await change(makeTree(files), "lib.py", "X = 1", "X = 2")).toMatchObject({
    tests: "no-new-failures",
    warnings: naming("test_lib.py"),
  });
});

testWith("pytest")("only the folder of tests is collected", async () => {
  const root = makeTree({
    "lib.py": "X = 1\n",
    "tests/test_a.py": "def test_a(): pass\n",
    "bench/test_b.py": 'open("collected", "w")\n',
  });
  expect(await change(root, "lib.py", "X = 1", "X = 2")).toMatchObject(PASSED);
  expect(existsSync(join(root, "collected"))).toBe(false);
});

for (const environment of ["bare", "pytest 9"]) {
  testWith(tool("python/bin/pytest"))(
    `a new subTest failure in a test that failed rejects (${environment})`,
    async () => {
      const body = "        for i in (0, 1):\n            with self.subTest(i=i):\n                assert i == lib.X\n";
      const root = makeTree({ "lib.py": "X = 1\n", "test_a.py": `${UNITTEST}${body}    def test_b(self): pass\n` });
      if (environment === "bare") execFileSync("python3", ["-m", "venv", "--without-pip", join(root, ".venv")]);
      else symlinkSync(tool("python"), join(root, ".venv"));
      expect(await change(root, "lib.py", "X = 1", "X = 2")).toMatchObject({
        ...FAILED,
        testRun: { failures: naming("i=1") },
      });
      expect((await change(root, "lib.py", "X = 1", "X = 1 + 0")).tests).toBe("no-new-failures");
    },
  );
}

const PROJECT = '[project]\nname = "lib"\nversion = "1"\nrequires-python = ">=3.10"\n';
const LAUNCHED = {
  uv: {
    "pyproject.toml": `${PROJECT}[dependency-groups]\ntest = ["pytest"]\n[tool.uv]\npackage = false\nenvironments = ["sys_platform == 'linux' and python_version >= '3.11'"]\n`,
  },
  poetry: { "pyproject.toml": `${PROJECT}[tool.poetry]\npackage-mode = false\n` },
  tox: { "tox.ini": "[testenv]\nskip_install = true\ndeps = pytest\ncommands = python -m pytest\n" },
};
for (const [name, files] of Object.entries(LAUNCHED)) {
  testWith(tool(`launchers/${name}`))(
    `a project under ${name} is tested by it`,
    async ({ onTestFinished }) => {
      onTestFinished(() => vi.unstubAllEnvs());
      const offline = {
        PIP_NO_INDEX: "1",
        PIP_FIND_LINKS: tool("wheels"),
        UV_OFFLINE: "1",
        UV_FIND_LINKS: tool("wheels"),
      };
      const own = { PATH: `${tool("launchers")}:${process.env.PATH}`, XDG_CACHE_HOME: makeTree() };
      for (const [key, value] of Object.entries({ ...offline, ...own })) vi.stubEnv(key, value);
      const root = makeTree({ ...files, "lib.py": "X = 1\n", "test_a.py": `${UNITTEST}        assert lib.X < 5\n` });
      expect(await change(root, "lib.py", "X = 1", "X = 9")).toMatchObject({
        ...FAILED,
        testRun: { command: expect.stringContaining(name), failures: naming("test_a") },
      });
      expect(await change(root, "lib.py", "X = 1", "X = 2")).toMatchObject(PASSED);
    },
    300_000,
  );
}

test("a new failure in a parent test of Node's runner is not hidden by an old one", async () => {
  const root = makeTree({
    "package.json": manifest("node --test"),
    "lib.js": "exports.x = 1;\n",
    "a.test.js": `const test = require("node:test");\ntest("old", () => { throw 1; });
test("parent", async (t) => { await t.test("child", () => {}); if (require("./lib.js").x > 1) throw 1; });\n`,
  });
  const verdict = await change(root, "lib.js", "exports.x = 1;", "exports.x = 2;");
  expect(verdict).toMatchObject({ ...FAILED, testRun: { failures: ["a.test.js::parent"] } });
});

test("nor is one behind the `bail` of vitest's config", async () => {
  const root = makeNodeTree({
    "package.json": manifest("vitest", { type: "module" }),
    "vitest.config.js": "export default { test: { bail: 1 } };\n",
    "lib.js": "export const x = 1;\n",
    "a.test.js": `import { test } from "vitest";\nimport { x } from "./lib.js";
test("old", () => { throw 1; });\ntest("new", () => { if (x > 1) throw 1; });\n`,
  });
  const verdict = await change(root, "lib.js", "export const x = 1;", "export const x = 2;");
  expect(verdict).toMatchObject({ ...FAILED, testRun: { failures: ["a.test.js::new"] } });
});

test("a script that watches unless CI is set gives a verdict", async ({ onTestFinished }) => {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv("CI", undefined);
  const root = makeTree({ "package.json": manifest('[ "$CI" = true ]'), "a.js": "1;\n" });
  expect(await change(root, "a.js", "1;", "2;")).toMatchObject(PASSED);
});

const crate = (name, more = "") => `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${more}`;
const WORKSPACES = {
  npm: {
    "package.json": JSON.stringify({ workspaces: ["low", "high"] }),
    "low/package.json": JSON.stringify({ name: "low" }),
    "low/lib.js": "exports.x = 1;\n",
    "high/package.json": manifest("node --test", { dependencies: { low: "*" } }),
    "high/a.test.js": 'require("node:test")("is_one", () => { if (require("../low/lib.js").x > 1) throw 1; });\n',
  },
  cargo: {
    "Cargo.toml": '[workspace]\nmembers = ["low", "high"]\n',
    "low/Cargo.toml": crate("low"),
    "low/src/lib.rs": "pub const X: i32 = 1;\n",
    "high/Cargo.toml": crate("high", '[dependencies]\nlow = { path = "../low" }\n'),
    "high/src/lib.rs": "#[test] fn is_one() { assert!(low::X == 1) }\n",
  },
  go: {
    "go.work": "go 1.18\nuse (\n./low\n./high\n)\n",
    "low/go.mod": "module low\ngo 1.18\n",
    "low/lib.go": "package low; const X = 1;\n",
    "high/go.mod": "module high\ngo 1.18\n",
    "high/a_test.go":
      'package high\nimport ("low"; "testing")\nfunc Test_is_one(t *testing.T) { if low.X > 1 { t.Fail() } }\n',
  },
};
for (const [name, files] of Object.entries(WORKSPACES)) {
  testWith(name)(
    `in a workspace of ${name}, a patch to low is tested by high`,
    async () => {
      const [path, text] = Object.entries(files).find(([each]) => /^low\/.*lib\./.test(each));
      const verdict = await change(makeTree(files), path, text.trim(), text.trim().replace("= 1;", "= 2;"));
      expect(verdict).toMatchObject({ ...FAILED, testRun: { failures: naming("is_one") } });
    },
    300_000,
  );
}

testWith("make")("a Makefile's test is run, and tests that cannot be run get a warning", async () => {
  const root = makeTree({ Makefile: "test:\n\tgrep one a.txt\n", "a.txt": "one\n" });
  expect(await change(root, "a.txt", "one", "two")).toMatchObject(FAILED);
  expect(await change(makeTree({ "spec/a_spec.rb": "", "a.rb": "1\n" }), "a.rb", "1", "2")).toMatchObject({
    tests: "none",
    warnings: naming("test.command"),
  });
});
