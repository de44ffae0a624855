import { chownSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apply, drain, queue, scriptor } from "../support/commands.js";
import { create, inbox, makeTree, read, snapshot, swap, writeUserSettings } from "../support/files.js";

const link = (path, target) =>
  `diff --git a/${path} b/${path}\nnew file mode 120000\n${create(path, target)}\\ No newline at end of file\n`;

test.each([
  ["..", () => create("../outside/new.txt", "x")],
  [".. in the middle", () => swap("sub/../../outside/secret.txt", "secret", "x")],
  ["an absolute path", (outside) => `--- ${outside}/secret.txt\n+++ ${outside}/secret.txt\n@@ -1 +1 @@\n-secret\n+x\n`],
  ["a linked folder", () => create("exit/new.txt", "x")],
  ["a linked file", () => swap("secret-link", "secret", "x")],
  ["a link that the patch makes", () => link("door", "../outside") + create("door/new.txt", "x")],
  ["a link into .git", () => link("door", ".git") + create("door/hooks/pre-commit", "x")],
  ["a rename", () => "diff --git a/sub/a.txt b/../outside/a.txt\nrename from sub/a.txt\nrename to ../outside/a.txt\n"],
  ["a copy", () => "diff --git a/../outside/secret.txt b/mine\ncopy from ../outside/secret.txt\ncopy to mine\n"],
  [".git", () => create(".git/hooks/pre-commit", "x")],
  [".GIT", () => create("sub/.GiT/config", "x")],
  ["SEARCH/REPLACE", () => "../outside/secret.txt\n<<<<<<< SEARCH\nsecret\n=======\nx\n>>>>>>> REPLACE\n"],
  ["Begin Patch", () => "*** Begin Patch\n*** Delete File: ../outside/secret.txt\n*** End Patch\n"],
])("a way out by %s is forbidden", async (_, patchFor) => {
  const base = makeTree({ "project/sub/a.txt": "a\n", "project/.git/HEAD": "", "outside/secret.txt": "secret\n" });
  symlinkSync("../outside", join(base, "project/exit"));
  symlinkSync("../outside/secret.txt", join(base, "project/secret-link"));
  const before = [snapshot(base), snapshot(join(base, "project/.git"))];
  expect((await apply(join(base, "project"), patchFor(join(base, "outside")))).reason).toBe("forbidden");
  expect([snapshot(base), snapshot(join(base, "project/.git"))]).toEqual(before);
});

test("line 1 does not steer apply or submit", async () => {
  const [mine, theirs] = [makeTree({ "a.txt": "one\n" }), makeTree({ "a.txt": "one\n" })];
  const patchFor = (from, to) => `--- target: ${theirs}/a.txt\n${swap("a.txt", from, to)}`;
  await apply(mine, patchFor("one", "two"));
  await scriptor(["submit", "-"], { cwd: mine, input: patchFor("two", "three") });
  await drain();
  expect([read(mine, "a.txt"), read(theirs, "a.txt")]).toEqual(["three\n", "one\n"]);
});

test("a sender who names a project may not touch its settings", async () => {
  const root = makeTree();
  writeUserSettings(`[projects]\natlas = "${root}"`);
  for (const path of ["scriptor.toml", "a.txt"])
    await scriptor(["submit", "-", "--project", "atlas"], { input: create(path, "# x") });
  expect((await drain()).map(({ reason }) => reason)).toEqual(["forbidden", null]);
});

test.skipIf(process.getuid() !== 0)("another owner's patch reaches only a listed project (needs root)", async () => {
  const [listed, unlisted] = [makeTree(), makeTree()];
  writeUserSettings(`[projects]\natlas = "${listed}"`);
  for (const root of [listed, unlisted])
    chownSync(join(inbox(), `${queue(root, create("a.txt", "a"))}.patch`), 1234, 1234);
  const reasons = (await drain()).map(({ reason }) => reason);
  expect([reasons.toSorted(), readdirSync(listed), readdirSync(unlisted)]).toEqual([
    ["forbidden", null],
    ["a.txt"],
    [],
  ]);
});
