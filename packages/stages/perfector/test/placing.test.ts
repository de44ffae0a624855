import { blobId, makePatch } from "@scriptor/patch-format";
import { expect, test } from "vitest";
import { diff, file, plan } from "./support.js";

const f = `import json


def load(path):
    with open(path) as source:
        text = source.read()

    timeout = 5
    retries = 2
    return parse(text, timeout, retries)


def save(path, data):
    with open(path, "w") as target:
        json.dump(data, target)
    retries = 2
    return confirm(path, retries)
`;
const CHANGE = "-    timeout = 5\n+    timeout = 30\n";
const [ABOVE, BELOW] = [
  "         text = source.read()\n \n",
  "     retries = 2\n     return parse(text, timeout, retries)\n",
];
const revised = f.replace("timeout = 5", "timeout = 30");
const withBase = (before, after) => makePatch([{ path: "f", before: file(before), after: file(after) }]);

test.each([
  ["as written", diff(ABOVE + CHANGE + BELOW, "@@ -6,5 +6,5 @@"), "exact"],
  ["wrong counts", diff(ABOVE + CHANGE + BELOW, "@@ -6,2 +6,9 @@"), "exact"],
  ["wrong line numbers", diff(ABOVE + CHANGE + BELOW, "@@ -60,5 +60,5 @@"), "offset"],
  ["no line numbers", diff(ABOVE + CHANGE + BELOW, "@@ ... @@"), "exact"],
  ["a blank line without its space", diff(ABOVE.replace("\n \n", "\n\n") + CHANGE + BELOW), "exact"],
  ["a blank line lost", diff(ABOVE.replace("\n \n", "\n") + CHANGE + BELOW), "whitespace"],
  ["a blank line added", diff(`${ABOVE + CHANGE} \n${BELOW}`), "whitespace"],
  ["its indentation shifted", diff((ABOVE + CHANGE + BELOW).replace(/^(.) {4}/gm, "$1")), "whitespace"],
  ["invented context", diff(`${ABOVE}     # Give the server time.\n${CHANGE}${BELOW}`), "fuzzy"],
  ["skipped context", diff(` def load(path):\n${CHANGE}     return parse(text, timeout, retries)\n`), "fuzzy"],
  [
    "reordered context",
    diff(`${ABOVE + CHANGE}     return parse(text, timeout, retries)\n     retries = 2\n`),
    "fuzzy",
  ],
  ["a hunk that changes nothing", diff(` import json\n@@\n${ABOVE}${CHANGE}`), "exact"],
  ["prose and a fence", `Sure!\n\n\`\`\`diff\n${diff(ABOVE + CHANGE)}\`\`\`\n\n- It waits longer now.\n`, "exact"],
  [
    "SEARCH/REPLACE",
    "f\n```python\n<<<<<<< SEARCH\n    timeout = 5\n=======\n    timeout = 30\n>>>>>>> REPLACE\n```\n",
    "exact",
  ],
  ["Begin Patch", `*** Begin Patch\n*** Update File: f\n@@ def load(path):\n${CHANGE}*** End Patch\n`, "exact"],
])("lands a patch with %s", async (_, patch, method) => {
  expect(await plan({ f }, patch)).toMatchObject({ text: revised, method });
});

test("an anchor tells look-alikes apart, and without one they are ambiguous", async () => {
  const patch = (anchor) =>
    `*** Begin Patch\n*** Update File: f\n@@${anchor}\n-    retries = 2\n+    retries = 3\n*** End Patch\n`;
  expect((await plan({ f }, patch(" def save"))).text).toBe(
    f.replace("2\n    return confirm", "3\n    return confirm"),
  );
  expect((await plan({ f }, patch(""))).reason).toBe("ambiguous");
});

test("removed lines that are not in the file are a conflict that shows the real ones", async () => {
  expect(await plan({ f }, diff(ABOVE + CHANGE.replace("= 5", "= 7") + BELOW))).toMatchObject({
    reason: "conflict",
    conflicts: [{ path: "f", hunk: 1, line: 8, expected: ["    timeout = 7"], found: ["    timeout = 5"] }],
  });
});

test("a look-alike is not patched when the true place has changed or is gone", async () => {
  const patch = diff(
    `${ABOVE}     timeout = 5\n-    retries = 2\n+    retries = 3\n     return parse(text, timeout, retries)\n`,
  );
  expect((await plan({ f: f.replace("retries = 2", "retries = 9") }, patch)).reason).toBe("conflict");
  expect((await plan({ f: f.slice(f.indexOf("def save")) }, patch)).reason).toBe("conflict");
});

test("nor is the line beside a changed one, or a sibling of a changed neighbour", async () => {
  const twice = "if (isChild) {\n  release(channel);\n  release(channel); // changed\n}\n";
  const patch = diff(" if (isChild) {\n   release(channel);\n-  release(channel);\n+  close(channel);\n }\n");
  expect((await plan({ f: twice }, patch)).reason).toBe("conflict");
  const visit = (test, call) =>
    `if (isOpen) {\n  if (${test}) {\n    freeze(path);\n    ${call}(node);\n  }\n}\n${"\n".repeat(9)}`;
  const insertion = diff(
    " if (isOpen) {\n   if (isList) {\n+    count++;\n     freeze(path);\n     visitAsync(node);\n",
  );
  expect((await plan({ f: visit("isList", "visit") + visit("isList || isMap", "visitAsync") }, insertion)).ok).toBe(
    false,
  );
});

test("a patch that is already there changes nothing, an insertion too", async () => {
  expect((await plan({ f: revised }, diff(ABOVE + CHANGE + BELOW))).changes).toEqual([]);
  expect((await plan({ f }, diff(`${ABOVE}+    timeout = 5\n`))).changes).toEqual([]);
});

test("a sibling that has the new lines does not pass for the place", async () => {
  const block = (condition, colour) =>
    `if (${condition}) {\n  paint(inner, ${colour});\n} else {\n  paint(outer, ${colour});\n}\n`;
  const sibling = block("shadows", "red").replace("outer, red", "outer, blue");
  const target = block("shadows && active", "blue").replace("outer, blue", "outer, red");
  const patch = diff(
    " if (shadows) {\n   paint(inner, red);\n } else {\n-  paint(outer, red);\n+  paint(outer, blue);\n }\n",
    "@@ -11,5 +11,5 @@",
  );
  expect((await plan({ f: sibling + "\n".repeat(6) + target }, patch)).reason).toBe("ambiguous");
});

test("a change of spacing alone lands beside an edit", async () => {
  const patch = diff(
    `${ABOVE}-    timeout = 5\n+    timeout=5\n     retries = 1\n     return parse(text, timeout, retries)\n`,
  );
  expect((await plan({ f }, patch)).text).toBe(f.replace("timeout = 5", "timeout=5"));
});

test("a base, carried or from git, merges with an edit of the next line", async () => {
  const edited = f.replace("retries = 2", "retries = 4");
  const merged = { text: edited.replace("timeout = 5", "timeout = 30"), method: "merge" };
  expect(await plan({ f: edited }, withBase(f, revised))).toMatchObject(merged);
  const index = `diff --git a/f b/f\nindex ${blobId(Buffer.from(f))}..${blobId(Buffer.from(revised))} 100644\n`;
  const readBlob = async () => Buffer.from(f);
  expect(
    await plan({ f: edited }, index + diff(ABOVE + CHANGE + BELOW, "@@ -6,5 +6,5 @@"), { readBlob }),
  ).toMatchObject(merged);
});

test.each(["# ... rest of the function unchanged ...", "# … existing code …", "# rest of the file remains the same"])(
  "%s is a placeholder",
  async (comment) => {
    const patch = withBase(f, f.replace(/ {4}with open\(path, "w"\).*/s, `    ${comment}\n`));
    expect((await plan({ f }, patch)).reason).toBe("placeholder");
    expect((await plan({ f }, patch, { force: true })).ok).toBe(true);
  },
);

test("a real comment that sounds like one passes", async () => {
  const comment = "    # The rest of the file is unchanged by a timeout.\n    timeout = 30";
  expect((await plan({ f }, withBase(f, f.replace("    timeout = 5", comment)))).ok).toBe(true);
  expect((await plan({ f }, withBase(f, `${f}# ... rest unchanged ...\n`))).ok).toBe(true);
});
