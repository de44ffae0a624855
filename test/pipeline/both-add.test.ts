import { expect, test } from "vitest";
import { makePatch } from "../../packages/stages/patch-format/src/index.js";
import { apply, drain, queue, scriptor } from "../support/commands.js";
import { create, makeTree, read, testedBy } from "../support/files.js";
import { testWith } from "../support/tools.js";

const oven = (imports = "", steps = "", end = "") =>
  `import math\n${imports}\n\ndef bake(heat):\n    heat = heat / 2\n${steps}    return heat\n${end}`;
const state = (text) => ({ content: Buffer.from(text), mode: 0o100644 });
const patchTo = (text) => makePatch([{ path: "oven.py", before: state(oven()), after: state(text) }]);
const [ADD, DOUBLE] = ["    heat += 5\n", "    heat *= 2\n"];

test("two patches' imports both land untested; show marks the place, and either can be undone", async () => {
  const root = makeTree({ "oven.py": oven() });
  const first = await apply(root, patchTo(oven("import os\n")), "--no-test");
  const { id, files } = await apply(root, patchTo(oven("import time\n")), "--no-test");
  expect(read(root, "oven.py")).toBe(oven("import os\nimport time\n"));
  expect(files).toMatchObject([{ method: "both-added", bothAdded: [{ line: 2, last: 3 }] }]);
  expect((await scriptor(["show", id])).stdout).toContain("@@ oven.py, lines 2-3\n import os\n+import time\n");
  await scriptor(["undo", first.id], { cwd: root });
  expect(read(root, "oven.py")).toBe(oven("import time\n"));
});

test.each([
  ["pass", { "scriptor.toml": testedBy("grep -q '[*]= 2' oven.py") }, [], "passed"],
  ["fail", { "scriptor.toml": testedBy("! grep -q '[*]= 2' oven.py") }, [], "failed"],
  ["are skipped", { "scriptor.toml": testedBy("true") }, ["--no-test"], "skipped"],
  ["do not exist", {}, [], "none"],
])("two sides' statements, when the tests %s", async (_, settings, flags, tests) => {
  const root = makeTree({ ...settings, "oven.py": oven("", ADD) });
  const verdict = await apply(root, patchTo(oven("", DOUBLE)), ...flags);
  const lands = tests === "passed";
  expect(verdict).toMatchObject(lands ? { tests, reason: null } : { tests, reason: "conflict", conflicts: [{}] });
  expect(read(root, "oven.py")).toBe(oven("", lands ? ADD + DOUBLE : ADD));
});

test("in a batch, a second definition and an unproven order are refused, and the rest lands", async () => {
  const root = makeTree({ "oven.py": oven() });
  const [above, below] = ["\n\ndef helper():\n    return 1\n", "\n\ndef helper():\n    return 2\n"];
  const patches = [oven(above), oven("", "", below), oven("", ADD), oven("", DOUBLE)].map(patchTo);
  const ids = queue(root, ...patches, create("note.txt", "hello"));
  const verdicts = await drain();
  const reasons = ids.map((id) => verdicts.find((verdict) => verdict.id === id).reason);
  expect(reasons).toEqual([null, "conflict", null, "conflict", null]);
  expect(read(root, "oven.py")).toBe(oven(above, ADD));
});

testWith("black")("the place is that in the formatted file", async () => {
  const mine = "\n\ndef cool():\n    pass\n";
  const root = makeTree({ "pyproject.toml": "[tool.black]\n", "oven.py": oven("", "", mine) });
  const { files } = await apply(root, patchTo(oven("", "", "def warm(): return 'hot'\n")), "--no-test");
  expect(read(root, "oven.py")).toBe(oven("", "", `${mine}\n\ndef warm():\n    return "hot"\n`));
  expect(files[0].bothAdded).toEqual([{ line: 9, last: 14 }]);
});
