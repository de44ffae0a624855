import { execFileSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compara, drain, scriptor } from "../support/commands.js";
import { inbox, makeTree, read, snapshot } from "../support/files.js";
import { testWith } from "../support/tools.js";

test("identical inputs queue nothing and exit 0; a difference says that no speculator runs", async () => {
  const cwd = makeTree({ a: "one\n", same: "one\n", other: "two\n" });
  expect((await compara(["a", "same"], { cwd })).code).toBe(0);
  expect(existsSync(inbox())).toBe(false);
  const { json, stderr } = await compara(["a", "other", "--json"], { cwd });
  expect([json().status, stderr]).toEqual(["queued", expect.stringContaining("no speculator is running")]);
  expect(read(inbox(), `${json().id}.patch`).split("\n")[0]).toBe(`--- target: ${cwd}/a`);
  expect(statSync(inbox()).mode & 0o777).toBe(0o700);
});

test("a missing original is an error unless --new", async () => {
  const cwd = makeTree({ revised: "new\n" });
  expect((await compara(["sub/a", "revised"], { cwd })).code).toBe(2);
  await compara(["sub/a", "revised", "--new"], { cwd });
  await drain();
  expect(read(cwd, "sub/a")).toBe("new\n");
});

test.each([[[]], [["--delete"]]])(
  "folders: new, binary and executable files, less .git and ignored ones %j",
  async (flags) => {
    const common = { ".gitignore": "*.log\n", "a.txt": "one\n" };
    const changed = { "a.txt": "two\n", "new/logo.bin": Buffer.from([0, 255, 1]), "run.sh": "#!/bin/sh\n" };
    const root = makeTree({ ...common, "gone.txt": "x\n", "mine.log": "x\n" });
    await compara([root, makeTree({ ...common, ...changed, "theirs.log": "x\n", ".git/HEAD": "x\n" }), ...flags]);
    expect(await drain()).toMatchObject([{ status: "applied" }]);
    expect(snapshot(root)).toEqual(
      snapshot(
        makeTree({ ...common, ...changed, "mine.log": "x\n", ...(flags.length === 0 && { "gone.txt": "x\n" }) }),
      ),
    );
    expect(existsSync(join(root, ".git"))).toBe(false);
  },
);

testWith("git", "patch")("git apply and patch -p1 accept its patch as it is", async () => {
  const files = { "scriptor.toml": "", "sub/a b.txt": "one\ntwo" };
  const { stdout: input } = await compara(["sub/a b.txt", "-", "--stdout", "-m", "--- a/x\n+++ b/x"], {
    cwd: makeTree(files),
    input: "one\né\n",
  });
  for (const [tool, flag] of [
    ["git", "apply"],
    ["patch", "-p1"],
  ]) {
    const cwd = makeTree(files);
    execFileSync(tool, [flag], { cwd, input, stdio: "pipe" });
    expect(read(cwd, "sub/a b.txt")).toBe("one\né\n");
  }
});

test("show says when a patch holds whole files, which --no-base leaves out", async () => {
  const cwd = makeTree({ a: "one\n", b: "two\n" });
  const shown = async (...flags) =>
    (await scriptor(["show", "-"], { input: (await compara(["a", "b", "--stdout", ...flags], { cwd })).stdout }))
      .stdout;
  expect(await shown()).toContain("secrets and all");
  expect(await shown("--no-base")).toMatch(/^(?!.*secrets).*-one\n\+two/s);
});

test("a name that ends in a space is not taken for its neighbour", async () => {
  const root = makeTree({ "a ": "one\n", a: "one\n" });
  await compara(["a ", "-"], { cwd: root, input: "two\n" });
  await drain();
  expect([read(root, "a "), read(root, "a")]).toEqual(["two\n", "one\n"]);
});
