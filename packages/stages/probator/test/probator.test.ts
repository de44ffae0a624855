import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { statePath } from "@scriptor/disk";
import { expect, test, vi } from "vitest";
import { makeTree } from "../../../../test/support/files.js";
import { compareRuns, findRoot, findSuites, fingerprints, recall, remember, runTests } from "../src/index.js";

const manifest = (script) => JSON.stringify({ scripts: { test: script } });
const statusOf = async (files, path) => (await runTests(findSuites(makeTree(files), [path])[0])).status;

test("the root is git's top level, else the nearest manifest's folder, else the file's", () => {
  const base = makeTree({
    "repo/.git/HEAD": "",
    "repo/lib/package.json": "{}",
    "plain/go.mod": "",
    "plain/sub/a.go": "",
    "loose/a.txt": "",
  });
  const roots = ["repo/lib/a.js", "plain/sub/a.go", "loose/a.txt"].map((path) =>
    relative(base, findRoot(join(base, path))),
  );
  expect(roots).toEqual(["repo", "plain", "loose"]);
});

test.each([
  ["package-lock.json", "npm"],
  ["pnpm-lock.yaml", "pnpm"],
  ["yarn.lock", "yarn"],
])("%s means %s, in the nearest package", (lock, runner) => {
  const root = makeTree({
    [lock]: "",
    "package.json": manifest("all"),
    "a/package.json": manifest("a"),
    "b/package.json": "{}",
  });
  expect(findSuites(root, ["a/src/x.js", "b/y.js"])).toMatchObject([
    { runner, folder: join(root, "a") },
    { runner, folder: root },
  ]);
});

test("npm's placeholder is no suite", () => {
  expect(
    findSuites(makeTree({ "package.json": manifest('echo "Error: no test specified" && exit 1') }), ["a.js"]),
  ).toEqual([]);
});

test("tests without their runner are tool-missing", async () => {
  vi.stubEnv("PATH", makeTree({ sh: '#!/bin/sh\nexec /bin/sh "$@"\n' }));
  expect(await statusOf({ "test_a.py": "" }, "a.py").finally(vi.unstubAllEnvs)).toBe("tool-missing");
});

test("a folder with an environment of its own is a Python package", () => {
  const root = makeTree({ "api/.venv/pyvenv.cfg": "", "api/tests/test_a.py": "" });
  expect(findSuites(root, ["api/app/a.py"])).toMatchObject([{ folder: join(root, "api") }]);
});

const commandsFor = (files, path) => {
  const root = makeTree(files);
  return findSuites(root, [path]).map(({ folder, command }) => `${relative(root, folder) || "."}: ${command}`);
};
const VENV = { ".venv/pyvenv.cfg": "", ".venv/bin/pytest": "" };
const CASE = "import unittest\nclass A(unittest.TestCase): pass\n";

test.each([
  ["a Makefile's check", { Makefile: "check: a\n\t./a\n" }, "a.c", "make check"],
  ["Maven's top module", { "pom.xml": "<module>a</module>", "a/pom.xml": "" }, "a/A.java", "mvn -B test"],
  ["Gradle's wrapper", { "settings.gradle": "", gradlew: "", "a/build.gradle": "" }, "a/A.java", "./gradlew"],
  ["CTest", { "CMakeLists.txt": "enable_testing()" }, "a.c", "cmake -S ."],
  ["Django", { ...VENV, "manage.py": "import django", "a/tests.py": "" }, "a/b.py", "python manage.py test"],
  ["a project's own script", { ...VENV, "runtests.py": "", "tests/test_a.py": CASE }, "a.py", "python runtests.py"],
  ["pytest beside a script", { ...VENV, "runtests.py": "", "pytest.ini": "", "test_a.py": CASE }, "a.py", "pytest -q"],
  [
    "a Django library",
    { ...VENV, "tests/settings.py": "INSTALLED_APPS = []", "tests/test_a.py": CASE },
    "a/b.py",
    "python -m django test --noinput --settings=tests.settings",
  ],
  ["unittest without pytest", { ".venv/pyvenv.cfg": "", "test_a.py": CASE }, "a.py", "python -m unittest"],
  ["python_files", { ...VENV, "pytest.toml": '[pytest]\npython_files = ["check_*.py"]' }, "a.py", "pytest -q"],
])("%s is found", (_, files, path, start) => {
  expect(commandsFor(files, path)).toEqual([expect.stringContaining(`.: ${start}`)]);
});

test("a workspace's packages that need a changed one are tested too, and no others", () => {
  const member = (name, ...needs) =>
    JSON.stringify({
      name,
      scripts: { test: "x" },
      dependencies: Object.fromEntries(needs.map((each) => [each, "*"])),
    });
  const files = {
    "pnpm-workspace.yaml": "packages:\n  - 'p/*'\n",
    "p/low/package.json": member("low"),
    "p/mid/package.json": member("mid", "low"),
    "p/high/package.json": member("high", "mid"),
    "p/apart/package.json": member("apart"),
  };
  expect(commandsFor(files, "p/low/a.js")).toEqual(["p/low: pnpm test", "p/mid: pnpm test", "p/high: pnpm test"]);
});

test("a memory that is damaged is empty", () => {
  const [suite] = findSuites(makeTree(), [], { command: "true" });
  remember(suite, { runs: [{ tree: "a", run: { status: "passed" } }] });
  expect(recall(suite).runs).toHaveLength(1);
  const [path] = readdirSync(statePath("tests")).map((name) => statePath("tests", name));
  writeFileSync(path, readFileSync(path, "utf8").replace("passed", "failed"));
  expect(recall(suite).runs).toEqual([]);
});

test("a tree's fingerprint follows its contents, and not its commits", async () => {
  const root = makeTree({ "a.txt": "one\n", "b.txt": "b\n" });
  const git = (...args) => execFileSync("git", args, { cwd: root, stdio: "pipe" });
  const now = async () => (await fingerprints(root, new Map())).before;
  const { before, after } = await fingerprints(root, new Map([["a.txt", Buffer.from("two\n")]]));
  git("init");
  git("add", ".");
  git("commit", "-m", "first");
  expect(await now()).toBe(before);
  writeFileSync(join(root, "a.txt"), "two\n");
  expect([await now(), after === before]).toEqual([after, false]);
});

test.each([
  ["one of several cases whose data is removed went", 'L = ["de", "fr"]', 'L = ["de"]', ["says de", "loads"], true],
  ["all cases at once are lost", 'L = ["de", "fr"]', "L = []", ["loads"], false],
  ["a case whose data stays is lost", 'L = ["de", "fr"]', 'L = ["de", "fr"].slice(0, 1)', ["says de", "loads"], false],
])("%s", (_, before, after, left, isMeant) => {
  const runOf = (names) => ({
    status: "passed",
    complete: true,
    cases: names.map((name) => ({ id: `a.test.js::${name}`, file: "a.test.js", name, status: "passed" })),
  });
  const edits = [{ path: "lib.js", before, after }];
  expect(compareRuns(runOf(["says de", "says fr", "loads"]), runOf(left), edits).noNewFailures).toBe(isMeant);
});
