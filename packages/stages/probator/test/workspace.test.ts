import { mkdirSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { makeTree, writeFiles } from "../../../../test/support/files.js";
import { findSuites, runTests } from "../src/index.js";

const json = JSON.stringify;
const workspace = (test) => ({
  "package.json": json({ workspaces: ["low", "high"], scripts: { test } }),
  "low/package.json": json({ name: "low", main: "dist/index.js", scripts: { build: "cp src/* dist", test: "true" } }),
  "low/src/index.js": "exports.value = 1;\n",
  "low/dist/index.js": "exports.value = 1;\n",
  "high/package.json": json({ name: "high", dependencies: { low: "*" }, scripts: { test: "node check.js" } }),
  "high/check.js": 'require("node:assert").equal(require("low").value, 1);\n',
});
const foldersFor = (root, ...paths) => findSuites(root, paths).map(({ folder }) => relative(root, folder));

test("a package that is imported through its build is built before its dependents are tested", async () => {
  const root = writeFiles(makeTree(workspace()), { "low/src/index.js": "exports.value = 2;\n" });
  mkdirSync(join(root, "node_modules"));
  symlinkSync("../low", join(root, "node_modules/low"));
  const [high, ...others] = findSuites(root, ["high/check.js", "low/src/index.js"]);
  expect(others).toHaveLength(1);
  expect(await runTests(high)).toMatchObject({ status: "failed", output: expect.stringContaining("2 == 1") });
  expect(findSuites(root, ["high/check.js"])[0].command).toBe("npm test");
});

test.each([
  ["npm test --workspaces --if-present", [""]],
  ["pnpm --color -r run test", [""]],
  ["pnpm -r --filter low test", ["", "low", "high"]],
  ["pnpm -r build && node test", ["", "low", "high"]],
  ["eslint .", ["", "low", "high"]],
])("with `%s` at the top, a change there and below runs the suites of %j", (script, folders) => {
  expect(foldersFor(makeTree(workspace(script)), "a.js", "low/src/index.js")).toEqual(folders);
});

test("a cargo workspace is not tested twice", () => {
  const root = makeTree({ "Cargo.toml": '[workspace]\nmembers = ["a"]', "a/Cargo.toml": "", "fuzz/Cargo.toml": "" });
  expect(foldersFor(root, "Cargo.lock", "a/src/lib.rs", "fuzz/a.rs")).toEqual(["", "fuzz"]);
});
