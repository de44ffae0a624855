import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { apply, drain, queue } from "../support/commands.js";
import { create, git, makeRepo, read, swap, writeFiles } from "../support/files.js";
import { testWith } from "../support/tools.js";

const LINES = "one\n2\n3\n4\n5\nstaged\n7\n8\n9\n10\nunstaged\n";
const repo = () => makeRepo({ "a.txt": LINES, "b.txt": "b\n", "scriptor.toml": "[git]\ncommit = true\n" });
const changes = (root, ...args) =>
  git(root, ...args, "-U0")
    .split("\n")
    .filter((line) => /^[-+]\w/.test(line));

testWith("git")("a commit holds only its patch, and the user's work stays staged and unstaged", async () => {
  const root = repo();
  writeFiles(root, { "a.txt": LINES.replace("staged", "STAGED"), "b.txt": "B\n" });
  git(root, "add", "-A");
  writeFiles(root, { "a.txt": read(root, "a.txt").replace("unstaged", "UNSTAGED") });
  const { commit } = await apply(root, swap("a.txt", "one", "two"), "-m", "Count on");
  expect(git(root, "log", "-1", "--format=%H %s")).toBe(`${commit} Count on\n`);
  expect(changes(root, "show")).toEqual(["-one", "+two"]);
  expect(changes(root, "diff", "--cached")).toEqual(["-staged", "+STAGED", "-b", "+B"]);
  expect(changes(root, "diff")).toEqual(["-unstaged", "+UNSTAGED"]);
});

testWith("git")("each patch of a batch is a commit", async () => {
  const root = repo();
  queue(root, swap("a.txt", "one", "two"), swap("a.txt", "two", "three"), create("new/c.txt", "c"));
  const commits = (await drain()).map(({ commit }) => changes(root, "show", commit));
  expect([commits, git(root, "status", "--porcelain")]).toEqual([[["-one", "+two"], ["-two", "+three"], ["+c"]], ""]);
});

testWith("git")("a patch on top of uncommitted lines lands uncommitted, and says why", async () => {
  const root = repo();
  writeFiles(root, { "a.txt": LINES.replace("one", "mine") });
  expect(await apply(root, swap("a.txt", "mine", "two"))).toMatchObject({
    status: "applied",
    warnings: [expect.stringMatching(/not committed.*a\.txt/)],
  });
  expect([git(root, "rev-list", "--count", "HEAD"), git(root, "diff", "--cached")]).toEqual(["1\n", ""]);
});

testWith("git")("a new file in a submodule does not take the submodule's place", async () => {
  const root = makeRepo({ "scriptor.toml": "[git]\ncommit = true\n" });
  renameSync(makeRepo({ "a.txt": "a\n" }), join(root, "sub"));
  git(root, "add", "sub");
  git(root, "commit", "-qm", "Add a submodule");
  expect((await apply(root, create("sub/b.txt", "b"))).warnings).toEqual([expect.stringContaining("of its own")]);
  expect(git(root, "ls-files", "--stage", "sub")).toMatch(/^160000 /);
  expect((await apply(root, create("c.txt", "c"))).commit).toBeDefined();
  expect(git(root, "diff-files", "--name-only", "c.txt")).toBe("");
});

testWith("git")("a file's skip-worktree and assume-unchanged marks outlast the commit", async () => {
  const root = repo();
  git(root, "update-index", "--skip-worktree", "a.txt");
  git(root, "update-index", "--assume-unchanged", "b.txt");
  expect((await apply(root, swap("a.txt", "one", "two") + swap("b.txt", "b", "B"))).commit).toBeDefined();
  expect(git(root, "ls-files", "-v", "*.txt")).toBe("S a.txt\nh b.txt\n");
});
