import { expect, test } from "vitest";
import { formatPatch, quietly } from "./support.js";

const rule = (glob, ...command) => ({ rules: [{ files: [glob], command }] });

test("a rule comes first, and a path stays one argument", async () => {
  const options = { ...rule("*.py", "sh", "-c", 'cat; echo "$0"', "{path}"), scope: undefined };
  expect(await formatPatch({}, { "sub/$(a) $&.py": "x=1\n" }, options)).toEqual(quietly("x=1\nsub/$(a) $&.py\n"));
});

test.each([
  ["changed", "select a;\nSELECT X;\nselect c;\n"],
  ["file", "SELECT A;\nSELECT X;\nSELECT C;\n"],
])("a rule follows the scope %s", async (scope, expected) => {
  const project = { "a.sql": "select a;\nselect b;\nselect c;\n" };
  expect(await formatPatch(project, { "a.sql": ["b", "x"] }, { ...rule("*.sql", "tr", "a-z", "A-Z"), scope })).toEqual(
    quietly(expected),
  );
});

test.each([
  ["a.py", "x = 'old'\ny = 'old'\n"],
  ["a.json", '{\n"x": "old",\n"y": "old"\n}\n'],
])("a formatter that changes more than the layout of %s is not used", async (path, text) => {
  for (const scope of ["changed", "file"]) {
    expect(
      await formatPatch({ [path]: text }, { [path]: ["y", "z"] }, { ...rule("*", "sed", "s/old/new/"), scope }),
    ).toEqual({
      texts: [text.replace("y", "z")],
      warnings: [`sed changed more than the layout, so it did not format ${path}`],
    });
  }
});

test("a caller's formatter is held to the scope, and its failure is a warning", async () => {
  const formatters = [
    { name: "spacer", files: ["*.py"], format: (text) => text.replace(/ *= */g, " = ") },
    { name: "faulty", files: ["*.txt"], format: () => Promise.reject(new Error("no")) },
  ];
  expect(await formatPatch({ "a.py": "a=1\nb=2\n" }, { "a.py": ["2", "3"], "b.txt": "b" }, { formatters })).toEqual({
    texts: ["a=1\nb = 3\n", "b"],
    warnings: ["faulty failed: no, so it did not format b.txt"],
  });
});

test("a caller's formatter that never answers is given up on", async () => {
  const formatters = [{ name: "slow", files: ["*"], format: () => new Promise(() => {}) }];
  expect(await formatPatch({}, { "a.txt": "a" }, { formatters, timeout: 0.01 })).toEqual({
    texts: ["a"],
    warnings: ["slow timed out, so it did not format a.txt"],
  });
});

test.each([[{}], [[null]], [[{ name: "a", files: "*", format: String }]], [[{ name: "a", files: ["*"] }]]])(
  "formatters given as %j are an error that says what is expected",
  async (formatters) => {
    const expected = { name: "ScriptorError", code: "bad-usage", message: expect.stringContaining("must be a list") };
    await expect(formatPatch({}, { "a.txt": "a" }, { formatters })).rejects.toMatchObject(expected);
  },
);

test("nothing is written for a path that leads out of the project", async () => {
  expect(await formatPatch({}, { "../../a.py": "x=1\n" })).toEqual({
    texts: ["x=1\n"],
    warnings: ["../../a.py is outside the project, so it was not formatted"],
  });
});
