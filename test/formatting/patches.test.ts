import { dirname } from "node:path";
import { expect, test } from "vitest";
import { applyPatch } from "../../packages/core/operarius/src/index.js";
import { apply, compara, drain, scriptor } from "../support/commands.js";
import { create, makeTree, read, swap } from "../support/files.js";
import { testWith } from "../support/tools.js";

const BLACK = { "pyproject.toml": "[tool.black]\n" };
const UNTIDY = "A = 'a'\nB = 'b'\nC = 'c'\n";
const WITHOUT_TOOLS = { PATH: dirname(process.execPath) };

for (const [settings, expected] of [
  [{}, "A=1\nB = 'b'\nC = 'c'\n"],
  [BLACK, "A = 1\nB = 'b'\nC = 'c'\n"],
  [{ "scriptor.toml": '[format]\nscope = "file"\n' }, 'A = 1\nB = "b"\nC = "c"\n'],
]) {
  testWith("black", "ruff")(`a one-line patch, with ${JSON.stringify(settings)}`, async () => {
    const root = makeTree({ ...settings, "a.py": UNTIDY });
    const { warnings } = await apply(root, swap("a.py", "A = 'a'", "A=1"), "--no-test");
    expect([read(root, "a.py"), warnings]).toEqual([expected, []]);
  });
}

testWith("black")("a patch is formatted by the settings that it brings", async () => {
  const root = makeTree(BLACK);
  const settings = swap("pyproject.toml", "[tool.black]", "tool.black.skip-string-normalization = true");
  await apply(root, settings + create("a.py", "A='a'"), "--no-test");
  expect(read(root, "a.py")).toBe("A = 'a'\n");
});

testWith("black")("a merge that needs the formatter leaves the rest of the file alone", async () => {
  const original = `point = {'x':1,'y':2}\nname='a'\n\n${UNTIDY}`;
  const root = makeTree({ ...BLACK, "a.py": original });
  const spaced = original.replace("{'x':1,'y':2}", "{ 'x':1,'y':2 }");
  for (const input of [spaced, original.replace(":2", ":3")]) await compara(["a.py", "-"], { cwd: root, input });
  expect((await drain()).map(({ files }) => files[0].method)).toEqual(["exact", "merge-formatted"]);
  expect(read(root, "a.py")).toBe(`point = {"x": 1, "y": 3}\nname='a'\n\n${UNTIDY}`);
});

test("a tool that the project chose and lacks is one warning", async () => {
  const root = makeTree({ ".style.yapf": "" });
  const input = ["a", "b", "c", "d", "e"].map((name) => create(`${name}.py`, "x=1")).join("");
  const result = await scriptor(["apply", "-", "--root", root, "--json", "--no-test"], { input, env: WITHOUT_TOOLS });
  expect(result.json().warnings).toEqual(["yapf is not installed, so it did not format a.py, b.py, c.py and 2 more"]);
});

testWith("gofmt")("doctor says for each language what would run, and why", async () => {
  const cwd = makeTree({ "a.go": "", "a.c": "", "a.py": "", "web/.prettierrc": "", "web/a.js": "", "web/a.ts": "" });
  const linesWith = async (env) => (await scriptor(["doctor"], { cwd, env })).stdout.match(/^. format .*/gm).join("\n");
  expect(await linesWith({})).toMatch(/Go: gofmt \(.*\) formats code on a patch's lines: it is the standard for Go/);
  const lines = await linesWith(WITHOUT_TOOLS);
  expect(lines).toMatch(/C, Python: left as written: the project chose no formatter/);
  expect(lines.match(/.*prettier is.*/g)).toEqual([
    expect.stringMatching(/JavaScript, TypeScript: .*not installed.*web\/\.prettierrc/),
  ]);
  expect(lines).not.toMatch(/black|ruff/);
});

test.each([undefined, false])(
  "a caller's own formatter is held to the patch's lines, with inbox: %s",
  async (inbox) => {
    const root = makeTree({ "a.sql": "select a;\nselect b;\n" });
    const upper = { name: "upper", files: ["*.sql"], format: (text) => text.toUpperCase() };
    const verdict = await applyPatch(swap("a.sql", "select a;", "select c;"), { root, inbox, formatters: [upper] });
    expect(verdict).toMatchObject({ status: "applied", files: [{ path: "a.sql", formatted: true }] });
    expect(read(root, "a.sql")).toBe("SELECT C;\nselect b;\n");
  },
);

test("a batch formats a patch by the hook that the one before it brought", async () => {
  const root = makeTree({ "a.txt": "one\n" });
  const hook = "repos: [{ repo: local, hooks: [{ id: yapf }] }]";
  for (const [path, text] of [
    [".pre-commit-config.yaml", hook],
    ["a.py", "x=1"],
  ])
    await compara([path, "-", "--new"], { cwd: root, input: `${text}\n` });
  const [, { warnings }] = await drain({ env: WITHOUT_TOOLS });
  expect(warnings).toContain("yapf is not installed, so it did not format a.py");
});
