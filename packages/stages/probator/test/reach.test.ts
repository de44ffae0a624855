import { expect, test } from "vitest";
import { makeTree } from "../../../../test/support/files.js";
import { changedNames, rankTests } from "../src/reach/rank.js";
import { graphFor, testFilesIn, unaffectedBy } from "../src/reach/scope.js";

/** The test files that a change to a path affects, or "all". */
function affected(files, path, command = "run") {
  const root = makeTree(files);
  const suite = { runner: "configured", root, folder: root, command };
  const graph = graphFor(suite, [{ path, before: files[path], after: files[path] ?? "" }]);
  const unaffected = unaffectedBy(graph, suite, [path]);
  return unaffected ? testFilesIn(graph, suite).filter((file) => !unaffected.includes(file)) : "all";
}

const py = (lines) => `${lines}\ndef test_it(): pass\n`;
const js = (lines) => `${lines}\ntest("it", () => {});\n`;
const PACKAGE = { "src/shop/__init__.py": "", "src/shop/tax.py": "", "tests/test_other.py": py("import json") };

test.each([
  ["an import", "import shop.tax as t", {}],
  ["a name from a package", "from shop import (\n  cart,  # first\n  tax,\n)", {}],
  ["a relative import further down", "import shop.cart", { "src/shop/cart.py": "from . import tax" }],
  [
    "the package's own start",
    "import shop.cart",
    { "src/shop/cart.py": "", "src/shop/__init__.py": "from .tax import *" },
  ],
  ["an import in a function", "def f():\n    from shop.tax import rate", {}],
  ["a mock", 'patch("shop.tax.rate")', {}],
  ["a literal import_module", 'import_module("shop.tax")', {}],
])("a Python test is affected through %s", (_, line, more) => {
  expect(affected({ ...PACKAGE, ...more, "tests/test_a.py": py(line) }, "src/shop/tax.py")).toEqual([
    "tests/test_a.py",
  ]);
});

test.each([
  ["a computed import", { "tests/test_b.py": py("importlib.import_module(name)") }, "tests/test_b.py"],
  ["another process", { "tests/test_b.py": py("import subprocess") }, "tests/test_b.py"],
  ["a conftest", { "tests/b/conftest.py": "import shop.tax", "tests/b/test_b.py": py("") }, "tests/b/test_b.py"],
])("and through %s", (_, more, file) => {
  const files = { ...PACKAGE, "tests/test_a.py": py("import shop.tax"), ...more };
  expect(affected(files, "src/shop/tax.py")).toEqual([file, "tests/test_a.py"].sort());
});

const APP = {
  "package.json": '{"name":"shop","dependencies":{"zod":"1"}}',
  "src/tax.ts": "",
  "b.test.ts": js('import "zod"'),
};

test.each([
  ["TypeScript's .js", 'import { rate } from "./src/tax.js"', {}],
  ["an index", 'const all = require("./src")', { "src/index.js": 'export * from "./tax"' }],
  ["a dynamic import", 'await import("./src/tax")', {}],
  ["an alias", 'import "@/tax"', {}],
  ["the package's own name", 'import "shop"', {}],
  ["a mock", 'vi.mock("./src/tax")', {}],
])("a JavaScript test is affected through %s", (_, line, more) => {
  expect(affected({ ...APP, ...more, "a.test.ts": js(line) }, "src/tax.ts")).toEqual(["a.test.ts"]);
});

const TESTED = { ...APP, "a.test.ts": js('import "./src/tax"'), "setup.ts": 'import "./src/tax"' };

test.each([
  ["data", "src/rates.json", {}],
  ["dependencies", "package.json", {}],
  ["code that no test imports", "src/plugin.ts", {}],
  ["prose among data", "src/prompt.md", {}],
  ["prose that other code includes", "README.md", { "lib.rs": 'include_str!("README.md")' }],
  ["what a setup file imports", "src/tax.ts", { "vitest.config.ts": 'setupFiles: ["./setup"]' }],
  ["what the command loads", "src/tax.ts", {}, "mocha -r ./setup.ts"],
])("everything runs for %s", (_, path, more, command = undefined) => {
  expect(affected({ ...TESTED, ...more }, path, command)).toBe("all");
});

test("prose affects only the tests that name it", () => {
  expect(affected({ ...TESTED, "c.test.ts": js('import "execa"') }, "docs/guide.md")).toEqual([]);
  expect(affected({ ...TESTED, "c.test.ts": js('read("../README.md")') }, "README.md")).toEqual(["c.test.ts"]);
});

test("edited tests come first, then those that failed lately, then the others by their distance", () => {
  const names = ["apart", "far", "near", "failed", "edited"].map((name) => `test_${name}.py`);
  const imports = ["os", "mid", "low", "low", "os"];
  const files = Object.fromEntries(names.map((name, i) => [name, py(`import ${imports[i]}`)]));
  const root = makeTree({ ...files, "low.py": "", "mid.py": "import low" });
  const edits = ["low.py", "test_edited.py"].map((path) => ({ path, before: "", after: "" }));
  const ranked = rankTests(graphFor({ root }, edits), edits, names, ["test_failed.py"]);
  expect(ranked.map(({ file }) => file)).toEqual(names.slice(1).reverse());
});

test("the names that a change touches are those of the definitions around its lines", () => {
  const text = (rate) => `def other():\n    pass\nclass Tax:\n    def rate(self):\n        return ${rate}\n`;
  expect(changedNames([{ path: "a.py", before: text(1), after: text(2) }])).toEqual(["Tax", "rate"]);
});
