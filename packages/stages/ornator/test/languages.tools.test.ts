import { expect, test } from "vitest";
import { testWith } from "../../../../test/support/tools.js";
import { formatPatch, hook, nodeProject, quietly } from "./support.js";

const UNTIDY = "a( 'a' )\nb( 'b' )\nc( 'c' )\n";
const EDIT = { "a.js": ["'b'", "'x'"] };
const edited = (line) => UNTIDY.replace("b( 'b' )", line);
const manifest = (fields) => ({ "package.json": JSON.stringify(fields) });

test.each([
  ["nothing", {}, "b( 'x' )"],
  ["Prettier's settings", { ".prettierrc": '{"semi":false}' }, 'b("x")'],
  ["Prettier as a dependency", manifest({ devDependencies: { prettier: "^3" } }), 'b("x");'],
  ["Prettier's ignore file", { ".prettierrc": "{}", ".prettierignore": "a.js" }, "b( 'x' )"],
  ["a script's arguments", manifest({ scripts: { tidy: "prettier --single-quote -w '*.js'" } }), "b('x');"],
  ["a hook for other kinds of file", { ".pre-commit-config.yaml": hook("prettier", "types_or: [yaml]") }, "b( 'x' )"],
  [
    "Biome's settings",
    {
      "biome.json": '{"extends":["./base.json"]}',
      "base.json": '{"javascript":{"formatter":{"quoteStyle":"single"}}}',
    },
    "b('x');",
  ],
  ["Biome's exclude", { "biome.json": '{"files":{"includes":["**","!a.js"]}}' }, "b( 'x' )"],
])("with %s, only the patch's statement can change", async (_, project, line) => {
  expect(await formatPatch(nodeProject({ ...project, "a.js": UNTIDY }), EDIT)).toEqual(quietly(edited(line)));
});

test("Biome 2.4.15 leaves the characters that it would not print", async () => {
  const root = nodeProject({ "biome.json": "{}" }, ".tools/node/node_modules");
  const patch = { "a.js": "f( '✔ ⚠ ℹ ✖ \u200b' ) // ✔\n" };
  expect(await formatPatch(root, patch)).toEqual(quietly('f("✔ ⚠ ℹ ✖ \u200b"); // ✔\n'));
  expect(await formatPatch(root, patch, { scope: undefined })).toEqual(quietly('f("✔ ⚠ ℹ ✖ \u200b"); // ✔\n'));
});

test("Biome 2.1, which follows links, sees one project", async () => {
  const root = nodeProject({ "biome.json": "{}", "lib/a.js": "" }, ".tools/runners/node_modules");
  expect(await formatPatch(root, { "lib/a.js": "f( 1 )\n" })).toEqual(quietly("f(1);\n"));
});

test("a change that alone would alter the program takes its neighbour along", async () => {
  const root = nodeProject({ ".prettierrc": '{"semi":false}', "a.js": "z( );\nlet a = 1;\n[a] = b;\ny( );\n" });
  expect(await formatPatch(root, { "a.js": ["1", "c"] })).toEqual(quietly("z( );\nlet a = c\n;[a] = b\ny( );\n"));
});

test("a language without a parser is narrowed too, and line ends stay", async () => {
  const root = nodeProject({ ".prettierrc": "{}", "a.md": "# A\r\n\r\n__one__\r\n\r\n__two__\r\n" });
  expect(await formatPatch(root, { "a.md": ["two", "2"] })).toEqual(quietly("# A\r\n\r\n__one__\r\n\r\n**2**\r\n"));
});

test("Prettier does not run settings that have yet to land", async () => {
  const patch = { "prettier.config.cjs": 'require("fs").writeFileSync("ran", "")', "a.js": UNTIDY };
  const { texts, warnings } = await formatPatch(nodeProject({}), patch);
  expect([texts[1], warnings[1]]).toEqual([
    UNTIDY,
    "prettier gets new settings from this patch, so it did not format a.js",
  ]);
});

testWith("gofmt")("a file that was clean ends clean, also on lines that the patch did not touch", async () => {
  const struct = "package a\n\ntype T struct {\n\ta int\n\tb int\n}\n";
  const patch = ["\tb int", "\tb int\n\tlonger int"];
  expect(
    await formatPatch({ "a.go": struct, "b.go": `${struct}var x=1\n` }, { "a.go": patch, "b.go": ["x=1", "x=2"] }),
  ).toEqual(
    quietly("package a\n\ntype T struct {\n\ta      int\n\tb      int\n\tlonger int\n}\n", `${struct}var x = 2\n`),
  );
});

testWith("rustfmt")("rustfmt has the project's settings and edition, and leaves what cargo fmt leaves", async () => {
  const project = {
    "Cargo.toml": '[package]\nname = "a"\nedition = "2021"\n',
    "rustfmt.toml": "tab_spaces = 2\n",
    "src/lib.rs": "mod plain;\n#[rustfmt::skip] mod table;\n",
  };
  const text = "async fn a(){b();}\n";
  expect(await formatPatch(project, { "src/plain.rs": text, "src/table.rs": text })).toEqual(
    quietly("async fn a() {\n  b();\n}\n", text),
  );
});

testWith("clang-format")("clang-format runs where it is chosen, but not on what it is told to ignore", async () => {
  const text = "int  a=1;\nint  b=2;\nint  c=3;\n";
  const [files, edit] = [{ "a.c": text, "gen/b.c": text }, ["2", "4"]];
  const settings = { ".clang-format": "BasedOnStyle: LLVM\n", ".clang-format-ignore": "gen/*\n" };
  expect(await formatPatch({ ...files, ...settings }, { "a.c": edit, "gen/b.c": edit })).toEqual(
    quietly(text.replace("int  b=2", "int b = 4"), text.replace("2", "4")),
  );
  expect(await formatPatch(files, { "a.c": edit })).toEqual(quietly(text.replace("2", "4")));
});
