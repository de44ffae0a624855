import {
  appendFileSync,
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { applyPatch } from "../../packages/core/operarius/src/index.js";
import { apply, scriptor } from "../support/commands.js";
import { git, makeRepo, makeTree, read, snapshot, swap, testedBy, writeFiles } from "../support/files.js";
import { testWith } from "../support/tools.js";

const REPORTED = fileURLToPath(new URL("../fixtures/reported", import.meta.url));

// Faults reported against other patch tools. The expected results are model-labelled.
test.each(readdirSync(REPORTED))("the reported case %s", async (name) => {
  const [folder, root] = [join(REPORTED, name), makeTree()];
  cpSync(join(folder, "before"), root, { recursive: true });
  const { status } = await applyPatch(readFileSync(join(folder, "change.patch")), { root, format: false, test: false });
  const isRefused = existsSync(join(folder, "refuse"));
  // A checkout's modes depend on its umask.
  const shape = (tree) =>
    Object.entries(snapshot(tree)).map(([path, entry]) => [path, entry.replace(/^(\d)\d\d /, "$1 ")]);
  expect([status === "rejected", shape(root)]).toEqual([
    isRefused,
    shape(join(folder, isRefused ? "before" : "after")),
  ]);
});

testWith("git")("lands a format-patch series with a rename, a mode, a link and binary data", async () => {
  const files = { "a.txt": "one\n2\n3\n4\n", "logo.bin": Buffer.alloc(3000, "\0abc"), "é space.txt": "x\n" };
  const [theirs, mine] = [makeRepo(files), makeTree(files)];
  const commit = () => git(theirs, "add", "-A") + git(theirs, "commit", "-qm", "Change\n\n- a list\n");
  renameSync(join(theirs, "a.txt"), join(theirs, "b.txt"));
  appendFileSync(join(theirs, "logo.bin"), "\0more");
  commit();
  writeFiles(theirs, { "b.txt": "two\n2\n3\n4\n", empty: "" });
  chmodSync(join(theirs, "é space.txt"), 0o755);
  symlinkSync("b.txt", join(theirs, "link"));
  commit();
  expect((await apply(mine, git(theirs, "format-patch", "--stdout", "-2"))).status).toBe("applied");
  expect(snapshot(mine)).toEqual(snapshot(theirs));
});

test("--dry-run only plans and --check only tests; neither leaves a record", async () => {
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy("! grep bad a.txt") });
  expect(await apply(root, swap("a.txt", "one", "bad"), "--dry-run")).toMatchObject({
    status: "planned",
    tests: "skipped",
  });
  expect(await apply(root, swap("a.txt", "one", "bad"), "--check")).toMatchObject({ reason: "tests-failed" });
  expect(await apply(root, swap("a.txt", "one", "two"), "--check")).toMatchObject({
    status: "verified",
    tests: "passed",
  });
  expect([read(root, "a.txt"), (await scriptor(["log", "--json"])).stdout]).toEqual(["one\n", ""]);
});

test.each([
  ["a.json", "{}"],
  ["a.js", "f();"],
  ["a.yaml", "a: 1"],
  ["a.toml", "a = 1"],
  ["a.xml", "<a/>"],
])("broken syntax in %s rejects without any tests, unless --no-test", async (path, text) => {
  const root = makeTree({ [path]: `${text}\n` });
  expect((await apply(root, swap(path, text, `${text} `))).status).toBe("applied");
  expect((await apply(root, swap(path, `${text} `, "{ ["))).reason).toBe("syntax");
  expect(await apply(root, swap(path, `${text} `, "{ ["), "--no-test")).toMatchObject({
    status: "applied",
    tests: "skipped",
  });
});

test.each([
  [["apply", "missing.patch"], {}, "missing.patch does not exist"],
  [["apply"], {}, "an argument is missing"],
  [["apply", "-", "--fast"], {}, "unknown option --fast"],
  [["apply", "-", "--root", "nowhere"], {}, "nowhere is not a folder"],
  [["aply"], {}, "did you mean scriptor apply?"],
  [["apply", "-"], { "scriptor.toml": "[test]\ntimout = 1\n" }, "scriptor.toml: unknown key test.timout"],
  [["apply", "-"], { "scriptor.toml": '[test]\ntimeout = "1"\n' }, "scriptor.toml: test.timeout must be a number"],
])("%j exits with 2 and says why (%#)", async (args, files, message) => {
  expect(await scriptor(args, { cwd: makeTree(files) })).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
