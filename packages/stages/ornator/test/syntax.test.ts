import { expect, test } from "vitest";
import { makeTree } from "../../../../test/support/files.js";
import { checkSyntax } from "../src/index.js";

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
