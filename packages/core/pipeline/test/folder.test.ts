import { expect, test } from "vitest";
import { create, makeTree, swap } from "../../../../test/support/files.js";
import { run } from "./support.js";

const PLAIN = "--- README.orig\n+++ README\n@@ -1 +1 @@\n-one\n+two\n";
const GIT = `diff --git a/README b/README\n${swap("README", "one", "two")}`;

test.each([
  ["a plain diff that fits only there means that folder", PLAIN, "other", "one", "lib/README"],
  ["one that fits the root too is ambiguous", PLAIN, "one", "one", "ambiguous"],
  [
    "one that fits the root alone is not landed there, since the folder has such a file",
    PLAIN,
    "one",
    "x",
    "ambiguous",
  ],
  ["one whose file is only in the root means the root", PLAIN, "one", undefined, "README"],
  ["git's diff starts at the root", GIT, "one", "one", "README"],
  ["a new file is made there", create("NEWS", "x"), "one", "one", "lib/NEWS"],
])("sent from a folder, %s", async (_, patch, outer, inner, end) => {
  const root = makeTree({ README: `${outer}\n`, "lib/a": "", ...(inner && { "lib/README": `${inner}\n` }) });
  const [{ reason, files }] = (await run(root, [patch], { terms: { folder: "lib" } })).verdicts;
  expect(reason ?? files[0].path).toBe(end);
});
