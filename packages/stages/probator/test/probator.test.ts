import { join, relative } from "node:path";
import { expect, test, vi } from "vitest";
import { makeTree } from "../../../../test/support/files.js";
import { testWith } from "../../../../test/support/tools.js";
import { findRoot, findSuites, runTests } from "../src/index.js";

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

testWith("pytest")("pytest needs no manifest, and finding no test is not a pass", async () => {
  expect(await statusOf({ "a.py": "", "tests/test_a.py": "def test_a():\n    import a\n" }, "a.py")).toBe("passed");
  expect(await statusOf({ "test_a.py": "" }, "a.py")).toBe("none");
});

test("the project's own environment comes before PATH", async () => {
  const root = makeTree({
    "test_a.py": "",
    ".venv/pyvenv.cfg": "",
    ".venv/bin/pytest": "#!/bin/sh\necho own pytest\n",
  });
  expect((await runTests(findSuites(root)[0])).output).toContain("own pytest");
});

test("tests without their runner are tool-missing", async () => {
  vi.stubEnv("PATH", makeTree({ sh: '#!/bin/sh\nexec /bin/sh "$@"\n' }));
  expect(await statusOf({ "test_a.py": "" }, "a.py").finally(vi.unstubAllEnvs)).toBe("tool-missing");
});

testWith("cargo")("cargo's tests decide", async () => {
  const crate = (body) => ({ "Cargo.toml": '[package]\nname = "a"\nversion = "0.1.0"\n', "src/lib.rs": body });
  expect(await statusOf(crate("#[test] fn a() { panic!() }"), "src/lib.rs")).toBe("failed");
  expect(await statusOf(crate(""), "src/lib.rs")).toBe("none");
});

testWith("go")("go's tests decide", async () => {
  const files = { "go.mod": "module a\n", "a.go": "package a\n" };
  expect(
    await statusOf({ ...files, "a_test.go": 'package a\nimport "testing"\nfunc TestA(t *testing.T) {}\n' }, "a.go"),
  ).toBe("passed");
  expect(await statusOf(files, "a.go")).toBe("none");
});

test("a folder with an environment of its own is a Python package", () => {
  const root = makeTree({ "api/.venv/pyvenv.cfg": "", "api/tests/test_a.py": "" });
  expect(findSuites(root, ["api/app/a.py"])).toMatchObject([{ folder: join(root, "api") }]);
});

test.each([
  ["jest --passWithNoTests", "echo No tests found, exiting with code 0", "none"],
  ["mocha", "echo '  0 passing (1ms)'", "none"],
  ["mocha", "echo '  10 passing (1ms)'", "passed"],
  ["python3 -m unittest", "echo Ran 0 tests in 0.000s", "none"],
  ["mocha-check && pytest", "exit 5", "failed"],
])("%s, as a stand-in that does %s, is %s", async (command, script, status) => {
  const root = makeTree({ [`node_modules/.bin/${command.split(" ")[0]}`]: `#!/bin/sh\n${script}\n` });
  expect((await runTests(findSuites(root, [], { command })[0])).status).toBe(status);
});
