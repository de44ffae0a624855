import { expect, test } from "vitest";
import { renderVerdict } from "../../packages/core/acta/src/index.js";
import { applyPatch } from "../../packages/core/operarius/src/index.js";
import { git, makeRepo, makeTree, read, writeFiles } from "../support/files.js";
import { testWith } from "../support/tools.js";

const land = (root, patch) => applyPatch(patch, { root, format: false, test: false });
const block = (path) => `${path}\n<<<<<<< SEARCH\nheat = 1\n=======\nheat = 2\n>>>>>>> REPLACE\n`;

testWith("git")("finds a file named without its folder, unless two fit", async () => {
  const root = makeRepo({ "src/oven.py": "heat = 1\n", ".gitignore": "build\n" });
  writeFiles(root, { "build/oven.py": "heat = 1\n", "a/pan.py": "heat = 1\n", "b/pan.py": "heat = 1\n" });
  expect(await land(root, block("oven.py"))).toMatchObject({ status: "applied", files: [{ path: "src/oven.py" }] });
  expect(await land(root, block("pan.py"))).toMatchObject({ reason: "ambiguous" });
});

test("finds it outside a repository too", async () => {
  const root = makeTree({ "src/oven.py": "heat = 1\n", "node_modules/x/oven.py": "heat = 1\n" });
  await land(root, block("oven.py"));
  expect(read(root, "src/oven.py")).toBe("heat = 2\n");
});

testWith("git")("does not take another file for one that git itself named", async () => {
  const root = makeRepo({ "oven.py": "heat = 1\n", "src/oven.py": "heat = 1\n" });
  writeFiles(root, { "oven.py": "heat = 2\n" });
  const patch = git(root, "diff");
  git(root, "rm", "-f", "oven.py");
  expect(await land(root, `${patch}\n`)).toMatchObject({ reason: "conflict" });
});

testWith("git")("reads a binary diff from a SHA-256 repository", async () => {
  const before = Buffer.alloc(3000, "\0abc");
  const [theirs, mine] = [makeTree({ "logo.bin": before }), makeTree({ "logo.bin": before })];
  git(theirs, "init", "-q", "--object-format=sha256");
  git(theirs, "add", "-A");
  writeFiles(theirs, { "logo.bin": Buffer.concat([before, Buffer.from("more")]) });
  expect(await land(mine, `${git(theirs, "diff", "--binary")}\n`)).toMatchObject({ status: "applied" });
  expect(read(mine, "logo.bin")).toBe(read(theirs, "logo.bin"));
});

testWith("git")("a reply from a folder means that folder, and its verdict counts the illustrations", async () => {
  const root = makeRepo({ "oven.py": "cold = 1\n", "lib/oven.py": "heat = 1\n" });
  const reply = `${block("oven.py")}\nunits.py\n~~~python\nSACK = 25\n~~~\n\nTo check:\n~~~sh\npytest\n~~~\n`;
  const verdict = await applyPatch(reply, { root, folder: "lib", format: false, test: false });
  expect(renderVerdict(verdict).join("\n")).toContain("1 block was passed over as an illustration");
  expect([read(root, "lib/oven.py"), read(root, "lib/units.py")]).toEqual(["heat = 2\n", "SACK = 25\n"]);
});
