import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { makeTree, read, snapshot } from "../../../../test/support/files.js";
import { testWith } from "../../../../test/support/tools.js";
import { checkSyntax, formatFiles } from "../src/index.js";

async function format(root, sources, options = {}) {
  const before = snapshot(root);
  const files = await formatFiles(
    Object.entries(sources).map(([path, text]) => ({ path, content: Buffer.from(text) })),
    { root, ...options },
  );
  expect(snapshot(root)).toEqual(before);
  return Object.assign(
    files.map(({ content }) => Buffer.from(content).toString()),
    { warnings: files.flatMap(({ warnings }) => warnings) },
  );
}

function nodeProject(files) {
  const root = makeTree(files);
  symlinkSync(new URL("../../../../node_modules", import.meta.url), join(root, "node_modules"));
  return root;
}

testWith("black")("Black follows the project's settings and excludes, and keeps line ends", async () => {
  const root = makeTree({
    "pyproject.toml": '[tool.black]\nskip-string-normalization = true\nextend-exclude = "generated"\n',
  });
  const texts = await format(root, {
    "a.py": "x='a'\n",
    "b.py": "y=1\r\n",
    "generated/c.py": "z=1\n",
    "d.txt": "w=1\n",
    "bad.py": "def (\n",
  });
  expect([...texts]).toEqual(["x = 'a'\n", "y = 1\r\n", "z=1\n", "w=1\n", "def (\n"]);
  expect(texts.warnings).toContainEqual(expect.stringMatching(/black.*bad\.py/));
});

// Debian has no Ruff, so a stand-in records how it is called.
test("Ruff formats where the project chose it, and is told to keep unused imports", async () => {
  const calls = join(makeTree(), "calls");
  const root = makeTree({
    "pyproject.toml": "[tool.ruff.format]\n",
    ".venv/pyvenv.cfg": "",
    ".venv/bin/ruff": `#!/bin/sh\necho "$@" >> ${calls}; cat; echo "# $1"\n`,
  });
  expect((await format(root, { "a.py": "import os\n" }))[0]).toMatch(/# format\n# check\n/);
  expect(read(calls)).toMatch(/^check .*--fix.*F401/m);
});

test("Prettier runs only where it is configured, and follows its ignore file", async () => {
  const sources = { "a.js": "f( 'x' )\n", "skip.js": "f( 'x' )\n" };
  expect([
    ...(await format(nodeProject({ ".prettierrc": '{"semi":false}', ".prettierignore": "skip.js" }), sources)),
  ]).toEqual(['f("x")\n', "f( 'x' )\n"]);
  expect([...(await format(nodeProject({}), sources))]).toEqual(Object.values(sources));
});

test("Biome runs where it is configured", async () => {
  expect([...(await format(nodeProject({ "biome.json": "{}" }), { "a.ts": "f( 'x' )\n" }))]).toEqual(['f("x");\n']);
});

testWith("gofmt", "rustfmt")("gofmt and rustfmt run, with the project's settings", async () => {
  const texts = await format(makeTree({ "rustfmt.toml": "tab_spaces = 2\n" }), {
    "a.go": "package a\nvar x=1\n",
    "a.rs": "fn a(){b();}\n",
  });
  expect([...texts]).toEqual(["package a\n\nvar x = 1\n", "fn a() {\n  b();\n}\n"]);
});

test("a rule comes first, and a path stays one argument", async () => {
  const rules = [{ files: ["*.py"], command: ["sh", "-c", 'cat; echo "$0"', "{path}"] }];
  expect((await format(makeTree(), { "sub/$(a) $&.py": "x=1\n" }, { rules }))[0]).toMatch(
    /^x=1\n.*sub\/\$\(a\) \$&\.py\n$/,
  );
});

test("a missing formatter is a warning", async () => {
  vi.stubEnv("PATH", "");
  const texts = await format(makeTree(), { "a.py": "x=1\n" }).finally(vi.unstubAllEnvs);
  expect([texts[0], texts.warnings[0]]).toEqual(["x=1\n", expect.stringContaining("black")]);
});

test.each([
  ["a.py", "x = 1\n", "x = (\n"],
  ["a.js", "import a from 'a';\n<b/>;", "let x = {;"],
  ["a.json", "{}", "{,}"],
  ["a.yaml", "a: !Ref b\n", "a: [\n"],
  ["a.toml", "a = 1\n", "a =\n"],
  ["a.xml", "<a/>", "<a><b></a>"],
])("%s is broken only if it parsed before", async (path, good, bad) => {
  const pairs = [
    [good, bad],
    [bad, `${bad}\n`],
    [bad, good],
  ];
  const reports = await checkSyntax(
    pairs.map(([before, after]) => ({ path, before: Buffer.from(before), after: Buffer.from(after) })),
    { root: makeTree() },
  );
  expect(reports.map(({ status }) => status === "broken")).toEqual([true, false, false]);
});

test("an import assertion, which Node 20 runs, is no syntax error", async () => {
  const file = {
    path: "a.mjs",
    before: Buffer.from(""),
    after: Buffer.from('import a from "./a.json" assert { type: "json" };'),
  };
  expect(await checkSyntax([file], { root: makeTree() })).toMatchObject([{ status: "valid" }]);
});
