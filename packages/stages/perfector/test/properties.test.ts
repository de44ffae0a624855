import { makePatch, readPatch } from "@scriptor/patch-format";
import fc from "fast-check";
import { expect, test } from "vitest";
import { file, plan } from "./support.js";

const SEEDED = { seed: 20250825, numRuns: 150 };
const joined = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: "max" }).map((each) => Buffer.from(each.join(""), "latin1"));

const LINE_PARTS = [
  "a",
  "b",
  "\n",
  "\n",
  "\r\n",
  "\r",
  " ",
  "\t",
  "-- ",
  "++ ",
  "\\",
  "@@",
  "\xef\xbb\xbf",
  "\xff\xfe",
  "\xe9",
  "\0",
  "```",
  "# scriptor-end",
];
const contents = fc.oneof(
  fc.uint8Array({ maxLength: 200 }),
  joined(LINE_PARTS, 40),
  joined(["a\n", "b\n", "a\r\n", "\n", "c"], 60),
);

test.each([true, false])("the patch from A to B turns A into exactly B (base: %s)", async (base) => {
  const roundTrip = async (a, b) => {
    fc.pre(Buffer.compare(a, b) !== 0);
    const { bytes } = await plan({ f: a }, makePatch([{ path: "f", before: file(a), after: file(b) }], { base }));
    expect(bytes).toEqual(Buffer.from(b));
  };
  await fc.assert(fc.asyncProperty(contents, contents, roundTrip), {
    ...SEEDED,
    examples: [[Buffer.from("a\nb\n"), Buffer.from("a\r\nb\r\n")]],
  });
});

test("any file name survives", () => {
  const name = fc.string({ unit: fc.constantFrom("a", " ", "é", "\t", "\n", '"', "\\", "b/a", "\x1b"), minLength: 1 });
  const survives = (path) =>
    void expect(readPatch(makePatch([{ path, before: file("a\n"), after: file("b\n") }])).files[0].path).toBe(path);
  fc.assert(fc.property(name, survives), SEEDED);
});

test("a patch that is cut off anywhere is refused or whole", async () => {
  const lines = Array.from({ length: 30 }, (_, i) => `line ${i}\n`).join("");
  const after = lines.replace("line 2\n", "two\n").replace("line 25\n", "more\n");
  const bytes = makePatch([{ path: "f", before: file(lines), after: file(after) }], { address: { target: "/f" } });
  for (let end = 0; end < bytes.length; end++) {
    const { ok, text } = await plan({ f: lines }, bytes.subarray(0, end));
    expect(ok ? text : after, `cut at ${end}`).toBe(after);
  }
});

const PATCH_PARTS = [
  ...[
    "--- a/f",
    "+++ b/f",
    "--- /dev/null",
    "+++ /dev/null",
    "diff --git a/f b/g",
    "rename from f",
    "rename to g",
    "new file mode 120000",
    "index 78981..61780",
  ],
  ...[
    "@@ -1,2 +1,2 @@",
    "@@ -0,0 +1 @@",
    "@@ -99999999999,9 +1,0 @@",
    "@@",
    "@@ a",
    " a",
    " b",
    "-a",
    "-b",
    "+c",
    "",
    " ",
    "-",
    "+",
    " ...",
    "\\ No newline",
  ],
  ...[
    "GIT binary patch",
    "literal 5",
    "delta 9",
    "McmZQzU|?ZD0000",
    "```diff",
    "```",
    "f",
    "<<<<<<< SEARCH",
    "=======",
    ">>>>>>> REPLACE",
    "a",
  ],
  ...[
    "*** Begin Patch",
    "*** Update File: f",
    "*** Move to: g",
    "*** End Patch",
    "*** f",
    "***************",
    "*** 1,2 ****",
    "--- 1,2 ----",
    "! a",
  ],
].map((line) => `${line}\n`);

test("any input gets a plan or a refusal", async () => {
  const heads = fc.constantFrom("", "--- a/f\n+++ b/f\n@@\n", "*** Begin Patch\n*** Update File: f\n");
  const patches = fc.oneof(
    fc.uint8Array(),
    fc.tuple(heads, joined(PATCH_PARTS, 14)).map((parts) => parts.join("")),
  );
  const isAnswered = async (patch, f) => expect((await plan({ f }, patch)).ok).toBeTypeOf("boolean");
  await fc.assert(
    fc.asyncProperty(patches, contents, async (...args) => void (await isAnswered(...args))),
    { ...SEEDED, numRuns: 800 },
  );
});
