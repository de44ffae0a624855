import { expect, test } from "vitest";
import { create, makeRepo, makeTree, read, snapshot, swap } from "../../../../test/support/files.js";
import { run } from "./support.js";

const settings = { test: { command: "! grep -rq bad ." } };

test("a patch is placed, written, tested, kept and recorded", async () => {
  const root = makeTree({ "a.txt": "one\n" });
  const { verdicts, records, stages } = await run(root, [swap("a.txt", "one", "two")], { settings });
  expect(verdicts).toMatchObject([{ id: "p0", status: "applied", tests: "passed" }]);
  expect(stages.filter((stage) => stage !== "formatting")).toEqual(["planning", "writing", "testing"]);
  expect([read(root, "a.txt"), String(records[0].attachments.landed)]).toEqual([
    "two\n",
    expect.stringContaining("-one\n+two\n"),
  ]);
});

test.each([
  ["unreadable", "Looks good to me."],
  ["conflict", swap("a.json", "[7]", "[8]")],
  ["forbidden", create("../b.txt", "b")],
  ["syntax", swap("a.json", "[1]", "[1")],
  ["tests-failed", create("new/b.txt", "bad")],
])("a patch that ends as %s leaves the tree as it was", async (reason, patch) => {
  const root = makeTree({ "a.json": "[1]\n" });
  const before = snapshot(root);
  expect((await run(root, [patch], { settings })).verdicts).toMatchObject([{ reason, untouched: true }]);
  expect(snapshot(root)).toEqual(before);
});

test("patches that build on each other share one test run", async () => {
  const root = makeTree({ "a.txt": "one\n" });
  const patches = [swap("a.txt", "one", "two"), swap("a.txt", "two", "three"), create("b.txt", "b")];
  const { ends, stages } = await run(root, patches, { settings });
  expect([ends, read(root, "a.txt")]).toEqual([["applied", "applied", "applied"], "three\n"]);
  expect(stages.filter((stage) => stage === "testing")).toHaveLength(1);
});

test("of a batch that fails, those before the culprit land and those after it are left", async () => {
  const root = makeTree();
  const patches = ["good", "good", "bad", "good"].map((word, i) => create(`${i}.txt`, word));
  expect((await run(root, patches, { settings })).ends).toEqual(["applied", "applied", "tests-failed"]);
  expect(Object.keys(snapshot(root))).toEqual(["0.txt", "1.txt"]);
});

test("a check tests the patch and keeps nothing", async () => {
  const root = makeTree({ "a.txt": "one\n" });
  const { ends } = await run(root, [swap("a.txt", "one", "two")], { settings, isCheck: true });
  expect([ends, read(root, "a.txt")]).toEqual([["verified"], "one\n"]);
});

test("a new file gets the line ends that .gitattributes asks for", async () => {
  const root = makeRepo({
    ".gitattributes": "*.bat eol=crlf\n*.raw -text eol=crlf\n",
    "win/.gitattributes": "* eol=crlf",
  });
  const paths = ["a.bat", "win/a.txt", "a.raw", "a.txt"];
  await run(root, [paths.map((path) => create(path, "x")).join("")]);
  expect(paths.map((path) => read(root, path))).toEqual(["x\r\n", "x\r\n", "x\n", "x\n"]);
});
