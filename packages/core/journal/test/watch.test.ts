import { renameSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { git, makeRepo, makeTree, writeFiles } from "../../../../test/support/files.js";
import { findGitTraces, followFolder, hasMoved, readGitState, watchFiles } from "../src/index.js";
import { change } from "./support.js";

const CHANGES = [change("a", "one\n", "two\n")];

test("a file that was replaced is noticed, though its bytes and its time are as before", async () => {
  const root = makeTree({ a: "two\n" });
  expect(watchFiles(root, CHANGES, () => false)().wasReplaced).toBe(false);
  const [stop, { atime, mtime }] = [watchFiles(root, CHANGES, () => false), statSync(join(root, "a"))];
  await sleep(15);
  writeFiles(writeFiles(root, { a: "one\n" }), { a: "two\n" });
  utimesSync(join(root, "a"), atime, mtime);
  expect(stop().wasReplaced).toBe(true);
});

test("a folder is followed when it moves, and told from a new one of its name", () => {
  const root = makeTree();
  const folder = followFolder(root);
  expect(folder.locate()).toEqual({ isHere: true });
  renameSync(root, `${root}.old`);
  writeFiles(root, { a: "" });
  expect(folder.locate()).toEqual({ isHere: false, movedTo: `${root}.old` });
  rmSync(`${root}.old`, { recursive: true });
  expect(folder.locate()).toEqual({ isHere: false });
  folder.close();
});

test.each([
  ["status", false, []],
  ["add a", false, ["index"]],
  ["commit -qam Mine", false, ["HEAD"]],
  ["stash", true, ["stash"]],
  ["stash, stash pop", true, []],
  ["reset --hard", true, []],
  ["commit -qam Mine, checkout -qb other HEAD~", true, ["branch"]],
])("after git %s, files were moved: %s; the change is in %j", async (commands, isMoved, places) => {
  const root = makeRepo({ a: "one\n" });
  const since = await readGitState(root, ["a"]);
  writeFiles(root, { a: "two\n" });
  for (const command of commands.split(", ")) git(root, ...command.split(" "));
  expect(hasMoved(since, await readGitState(root, ["a"]))).toBe(isMoved);
  expect((await findGitTraces(root, CHANGES, since)).map(({ where }) => where)).toEqual(places);
});
