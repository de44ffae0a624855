import {
  chmodSync,
  chownSync,
  existsSync,
  linkSync,
  mkdirSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apply, bin, drain, queue, startProgram } from "../support/commands.js";
import { create, git, makeRepo, makeTree, read, snapshot, swap, testedBy, writeFiles } from "../support/files.js";
import { testWith } from "../support/tools.js";

const FAILS = testedBy("! grep -rq bad --include=*.txt .");

test("a read-only file is an io-error, and no other file of the patch changes", async () => {
  const root = makeTree({ "a.txt": "one\n", "b.txt": "one\n" });
  chmodSync(join(root, "b.txt"), 0o444);
  const before = snapshot(root);
  expect(await apply(root, swap("a.txt", "one", "two") + swap("b.txt", "one", "two"))).toMatchObject({
    reason: "io-error",
  });
  expect(snapshot(root)).toEqual(before);
});

testWith("bwrap")("a full disk is an io-error, with the tree as it was", async () => {
  const [root, patch] = [makeTree(), swap("a.txt", "one", "two") + create("new/big.txt", "x".repeat(300_000))];
  const script = 'echo one > a.txt; "$@" --json; ls -A; cat a.txt';
  const mount = ["--dev-bind", "/", "/", "--size", "65536", "--tmpfs", root, "--chdir", root];
  const { stdout } = await startProgram(
    "bwrap",
    [...mount, "sh", "-c", script, "sh", process.execPath, bin("scriptor"), "apply", "-"],
    { input: patch },
  ).done;
  const [verdict, ...rest] = stdout.split("\n");
  expect(JSON.parse(verdict)).toMatchObject({
    reason: "io-error",
    message: expect.stringMatching(/new\/big\.txt.*ENOSPC/),
  });
  expect(rest).toEqual(["a.txt", "one", ""]);
});

testWith("bwrap")("a sender that finds the inbox's disk full says where that is", async () => {
  const [root, disk] = [makeTree(), makeTree()];
  const mount = ["--dev-bind", "/", "/", "--size", "65536", "--tmpfs", disk, "--chdir", root];
  const submit = [process.execPath, bin("scriptor"), "submit", "-", "--inbox", `${disk}/inbox`];
  const { stderr } = await startProgram("bwrap", [...mount, ...submit], { input: create("a", "x".repeat(300_000)) })
    .done;
  expect(stderr).toContain(`no space left on device, write '${disk}/inbox/`);
});

test("a project that has vanished is an io-error, and is not made again", async () => {
  const root = makeTree({ "a.txt": "one\n" });
  queue(root, create("b.txt", "b"));
  rmSync(root, { recursive: true });
  expect(await drain()).toMatchObject([{ reason: "io-error" }]);
  expect(existsSync(root)).toBe(false);
});

test("a folder that vanishes under the tests is an io-error, with the original saved", async () => {
  const root = makeTree({ "sub/a.txt": "one\n", "scriptor.toml": testedBy("rm -r sub") });
  const verdict = await apply(root, swap("sub/a.txt", "one", "two"));
  expect(verdict.reason).toBe("io-error");
  expect(read(verdict.saved[0].copy)).toBe("one\n");
});

test.each(["good", "bad"])("modes, owners and links survive a %s patch", async (word) => {
  const root = makeTree({ "a.txt": "one\n", "real.txt": "one\n", "hard.txt": "one\n", "scriptor.toml": FAILS });
  if (process.getuid() === 0) chownSync(join(root, "a.txt"), 1234, 2345);
  chmodSync(join(root, "a.txt"), 0o2750);
  symlinkSync("real.txt", join(root, "soft.txt"));
  linkSync(join(root, "hard.txt"), join(root, "twin"));
  const { mode, uid, gid } = statSync(join(root, "a.txt"));
  await apply(root, ["a.txt", "soft.txt", "hard.txt"].map((path) => swap(path, "one", word)).join(""));
  expect(statSync(join(root, "a.txt"))).toMatchObject({ mode, uid, gid });
  expect(readlinkSync(join(root, "soft.txt"))).toBe("real.txt");
  expect(["a.txt", "real.txt", "twin"].map((path) => read(root, path))).toEqual(
    Array(3).fill(word === "good" ? "good\n" : "one\n"),
  );
});

test("the folders that a rejected patch made are removed", async () => {
  const root = makeTree({ "scriptor.toml": FAILS });
  mkdirSync(join(root, "empty"));
  const before = snapshot(root);
  expect(await apply(root, create("empty/x/y/a.txt", "bad"))).toMatchObject({ reason: "tests-failed" });
  expect(snapshot(root)).toEqual(before);
});

testWith("git")("git's index and stash are never touched", async () => {
  const root = makeRepo({ "a.txt": "one\n", "b.txt": "one\n", "scriptor.toml": FAILS });
  writeFiles(root, { "b.txt": "staged\n" });
  git(root, "add", "b.txt");
  const before = snapshot(join(root, ".git"));
  expect((await apply(root, swap("a.txt", "one", "two"))).status).toBe("applied");
  expect((await apply(root, swap("b.txt", "staged", "bad"))).status).toBe("rejected");
  expect(snapshot(join(root, ".git"))).toEqual(before);
});
