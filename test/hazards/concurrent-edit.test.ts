import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apply } from "../support/commands.js";
import { create, inbox, makeTree, read, swap, testedBy, writeFiles } from "../support/files.js";
import { makeGate } from "../support/gate.js";

const LINES = "one\n2\n3\n4\n5\n6\n7\nlast\n";

/** Applies a patch to line 1, and edits the file while the suite runs. */
async function editDuringTests(check, edit, more = "") {
  const gate = makeGate();
  const root = makeTree({ "a.txt": LINES, "scriptor.toml": testedBy(`${gate.command}; ${check}`, more) });
  const verdict = apply(root, swap("a.txt", "one", "two"));
  await gate.reached();
  writeFiles(root, { "a.txt": edit(read(root, "a.txt")) });
  gate.open();
  return { verdict: await verdict, text: read(root, "a.txt") };
}

test("an edit between planning and writing makes it plan again", async () => {
  const gate = makeGate();
  const rule = `[[format.rule]]\nfiles = ["*.txt"]\ncommand = ["sh", "-c", ${JSON.stringify(`${gate.command}; cat`)}]\n`;
  const root = makeTree({ "a.txt": LINES, "scriptor.toml": rule });
  const verdict = apply(root, swap("a.txt", "one", "two"));
  await gate.reached();
  appendFileSync(join(root, "a.txt"), "mine\n");
  gate.open();
  expect((await verdict).status).toBe("applied");
  expect(read(root, "a.txt")).toBe(`${LINES.replace("one", "two")}mine\n`);
});

test("a restore takes out only the patch", async () => {
  const { verdict, text } = await editDuringTests("! grep two a.txt", (now) => now.replace("last", "mine"));
  expect([verdict.reason, text]).toEqual(["tests-failed", LINES.replace("last", "mine")]);
});

test("a patch that passes is kept together with the edit", async () => {
  const { verdict, text } = await editDuringTests("true", (now) => now.replace("last", "mine"));
  expect([verdict.status, text]).toEqual(["applied", LINES.replace("last", "mine").replace("one", "two")]);
});

test("where the two overlap, the person's bytes stay and the original is saved", async () => {
  const { verdict, text } = await editDuringTests("false", (now) => now.replace("two", "two, and mine"));
  expect(text).toBe(LINES.replace("one", "two, and mine"));
  const [{ copy }] = verdict.saved;
  expect([read(copy), copy.startsWith(join(inbox(), "quarantine"))]).toEqual([LINES, true]);
  expect(verdict.message).toContain(copy);
});

test("an editor that saves a stale buffer does not make a false verdict", async () => {
  const { verdict, text } = await editDuringTests("! grep two a.txt", () => `${LINES}mine\n`);
  expect([verdict.reason, text]).toEqual(["tests-failed", `${LINES}mine\n`]);
});

test("a new file that the person has written to is not deleted", async () => {
  const root = makeTree({ "scriptor.toml": testedBy("[ ! -e new.txt ] || { echo mine >> new.txt; false; }") });
  expect((await apply(root, create("new.txt", "made"))).status).toBe("rejected");
  expect(read(root, "new.txt")).toContain("mine\n");
});
