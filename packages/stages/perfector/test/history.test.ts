import { blobId, makePatch } from "@scriptor/patch-format";
import { expect, test } from "vitest";
import { diff, file, plan } from "./support.js";

const id = (text) => blobId(Buffer.from(text)).slice(0, 7);
const change = (from, to) =>
  `diff --git a/f b/f\nindex ${id(from)}..${id(to)} 100644\n${diff(`-${from}+${to}`, "@@ -1 +1 @@")}`;

test.each([
  ["git log -p", `commit 2222222\n\n    Two\n\n${change("b\n", "c\n")}\ncommit 1111111\n\n${change("a\n", "b\n")}`],
  ["git log -p --oneline", `2222222 Two\n${change("b\n", "c\n")}1111111 One\n${change("a\n", "b\n")}`],
])("%s is applied oldest first, and only once", async (_, patch) => {
  expect((await plan({ f: "a\n" }, patch)).text).toBe("c\n");
  expect((await plan({ f: "c\n" }, patch)).changes).toEqual([]);
});

test("a folder that has become a file is already there", async () => {
  const patch = makePatch([
    { path: "d", before: null, after: file("now a file\n") },
    { path: "d/old", before: file("old\n"), after: null },
  ]);
  expect((await plan({ d: "now a file\n" }, patch)).changes).toEqual([]);
});

test.each([
  ["svn diff --git", `Index: f\n${"=".repeat(67)}\n${change("a\n", "b\n").replaceAll("/f", "/trunk/f")}`, "b\n"],
  ["hg, dated 1970", "--- a/f\tThu Jan 01 00:00:00 1970 +0000\n+++ b/f\n@@ -1,0 +2,1 @@\n+b\n", "a\nb\n"],
  ["a mail's attachment", `${change("a\n", "b\n")}\n--------------2.39.5--\n`, "b\n"],
])("lands the output of %s", async (_, patch, text) => {
  expect((await plan({ f: "a\n" }, patch)).text).toBe(text);
});

test.each([
  "Symbolic links a/link and b/link differ\n",
  "File a/x is a directory while file b/x is a regular file\n",
  "Submodule lib 1234567..89abcde:\n",
  "diff -ruNT a/new b/new\n--- /dev/null\n+++ b/new\n@@ -0,0 +1 @@\n+\ttext\n",
])("refuses a patch with a part that it cannot carry out: %s", async (part) => {
  expect((await plan({ f: "a\n" }, change("a\n", "b\n") + part)).reason).toBe("unreadable");
});
