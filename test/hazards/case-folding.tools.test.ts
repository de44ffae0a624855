import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { apply } from "../support/commands.js";
import { create, makeTree, read, testedBy, writeFiles } from "../support/files.js";
import { testWith } from "../support/tools.js";

/** Tests on exFAT, which folds case as macOS's file system does. */
function testFolding(name, files, body) {
  testWith("mkfs.exfat", "mount.exfat-fuse")(name, async ({ skip }) => {
    skip(process.getuid() !== 0, "only root may mount an image");
    const [image, root] = [join(makeTree(), "image"), makeTree()];
    const mount = 'truncate -s 8M "$0" && mkfs.exfat "$0" && mount -o loop -t exfat-fuse "$0" "$1"';
    execFileSync("sh", ["-c", mount, image, root], { stdio: "pipe" });
    onTestFinished(() => void execFileSync("umount", ["--lazy", root]));
    await body(writeFiles(root, { "scriptor.toml": testedBy("[ ! -e fails ]"), ...files }));
  });
}

const rename = (from, to) =>
  `diff --git a/${from} b/${to}\nsimilarity index 100%\nrename from ${from}\nrename to ${to}\n`;
const names = (folder) => readdirSync(folder).filter((name) => name !== "scriptor.toml");

testFolding("a rename of letter case alone keeps the file", { "readme.md": "text\n" }, async (root) => {
  expect((await apply(root, rename("readme.md", "README.md"))).status).toBe("applied");
  expect([names(root), read(root, "README.md")]).toEqual([["README.md"], "text\n"]);
});

testFolding("when it is rejected, the old name is back", { "readme.md": "text\n" }, async (root) => {
  const verdict = await apply(root, create("fails", "x") + rename("readme.md", "README.md"));
  expect(verdict).toMatchObject({ reason: "tests-failed", untouched: true });
  expect([names(root), read(root, "readme.md")]).toEqual([["readme.md"], "text\n"]);
});

testFolding("a folder can be renamed so too", { "lib/a": "a\n" }, async (root) => {
  expect((await apply(root, rename("lib/a", "Lib/a"))).status).toBe("applied");
  expect([names(root), read(root, "Lib/a")]).toEqual([["Lib"], "a\n"]);
});

testFolding("a new file does not replace one that differs only in case", { "notes.txt": "mine\n" }, async (root) => {
  expect((await apply(root, create("NOTES.txt", "new"))).reason).toBe("conflict");
  expect(read(root, "notes.txt")).toBe("mine\n");
});

testFolding("two new files of one name are refused", {}, async (root) => {
  expect([(await apply(root, create("a", "1") + create("A", "2"))).status, names(root)]).toEqual(["rejected", []]);
});
