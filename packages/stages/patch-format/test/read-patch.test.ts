import { expect, test } from "vitest";
import { makePatch, readPatch, summarizeFile, wrapPatch } from "../src/index.js";

const HUNK = "@@ -1,2 +1,2 @@\n keep\n-old\n+new\n";
const DIFF = `--- a/a.txt\n+++ b/a.txt\n${HUNK}`;
const file = (text) => ({ content: Buffer.from(text), mode: 0o100644 });
const own = makePatch([{ path: "a.txt", before: file("keep\nold\n"), after: file("keep\nnew\n") }], {
  message: "Why\nso",
}).toString();

test.each([
  ["unified", `--- a.txt\t2025-01-01 10:00:00\n+++ a.txt\t2025-01-02 10:00:00\n${HUNK}`],
  ["unified", `Index: a.txt\n${"=".repeat(67)}\n--- a.txt\t(revision 4)\n+++ a.txt\t(working copy)\n${HUNK}`],
  ["unified", `# HG changeset patch\n# User Test\n\ndiff -r 1a2b3c4d5e6f a.txt\n${DIFF}`],
  ["git", `diff --git a/a.txt b/a.txt\nindex 1234567..89abcde 100644\n${DIFF}-- \n2.39.2\n`],
  ["context", "*** a.txt\n--- a.txt\n***************\n*** 1,2 ****\n  keep\n! old\n--- 1,2 ----\n  keep\n! new\n"],
  ["search-replace", "In `a.txt`:\n\n<<<<<<< SEARCH\nkeep\nold\n=======\nkeep\nnew\n>>>>>>> REPLACE\n"],
  ["begin-patch", "*** Begin Patch\n*** Update File: a.txt\n@@\n keep\n-old\n+new\n*** End Patch\n"],
  ["scriptor", own],
])("recognises a %s patch by its content (%#)", (dialect, text) => {
  const patch = readPatch(text);
  expect(patch).toMatchObject({ dialect, problems: [] });
  expect(patch.files.map(summarizeFile)).toEqual([{ path: "a.txt", action: "modify", added: 1, removed: 1 }]);
});

const address = { project: "atlas" };

test.each([
  ["an unclosed fence", `\`\`\`diff\n${DIFF}`],
  ["an unclosed block", `${DIFF}\nb.txt\n<<<<<<< SEARCH\nold\n=======\nne`],
  ["no End Patch", "*** Begin Patch\n*** Update File: a.txt\n@@\n-old\n+new\n"],
  ["no closing line", own.slice(0, own.indexOf("# scriptor-end"))],
  ["a binary stub", `${DIFF}Binary files a/logo.png and b/logo.png differ\n`],
  ["a newer format", own.replace("scriptor-patch 1", "scriptor-patch 2")],
  ["a cut-off envelope inside another", wrapPatch(wrapPatch(DIFF + DIFF, address).subarray(0, -DIFF.length), address)],
  ["Python Scriptor's glued last line", "--- target: /a.txt\n--- a.txt\n+++ b.txt\n@@ -1,2 +1,2 @@\n one\n-two+TWO"],
])("refuses a patch with %s, and still describes it", (_, text) => {
  const { problems, files } = readPatch(text);
  expect([problems[0]?.reason, files[0]?.path]).toEqual(["unreadable", expect.stringMatching(/\.txt$/)]);
});

test("our own format carries the message and the original; once edited it is a plain diff", () => {
  expect(readPatch(own)).toMatchObject({
    sealed: true,
    message: "Why\nso",
    files: [{ base: Buffer.from("keep\nold\n") }],
  });
  const edited = readPatch(own.replace("+new", "+newer"));
  expect([edited.sealed, edited.problems, edited.files[0].hunks[0].lines[2].text]).toEqual([false, [], "newer"]);
});
