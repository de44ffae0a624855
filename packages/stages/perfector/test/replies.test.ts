import { makePatch } from "@scriptor/patch-format";
import { expect, test } from "vitest";
import { diff, file, plan } from "./support.js";

const f = `class Store:
    def load(self):
        text = self.read()
        timeout = 5
        return parse(text, timeout)

    def save(self, data):
        check(data)
        self.cache = data
        self.write(data)


def main():
    store = Store()
    print(store.load())
`;
const FENCE = "```";
const BODY = "         text = self.read()\n-        timeout = 5\n+        timeout = 30\n";
const revised = f.replace("= 5", "= 30");
const fenced = (text, kind = "diff") => `${FENCE}${kind}\n${text}${FENCE}\n`;
const indented = (text) => text.replace(/^(?=.)/gm, "    ");
const block = (search, replace) => `<<<<<<< SEARCH\n${search}=======\n${replace}>>>>>>> REPLACE\n`;
const BLOCK = block("        timeout = 5\n", "        timeout = 30\n");
const update = (text) => `*** Begin Patch\n*** Update File: f\n${text}*** End Patch\n`;

test.each([
  ["indented as a whole", `Try this:\n\n${indented(diff(BODY))}`],
  ["in a fence that opens a list item", `1. ${fenced(diff(BODY)).replace(/\n(?=.)/g, "\n   ")}`],
  ["in a fence that follows words", `Here it is: ${fenced(diff(BODY))}`],
  ["in a here-document", fenced(`git apply <<'EOF'\n${diff(BODY)}EOF\n`, "sh")],
  ["in a tag", `<patch>\n${diff(BODY)}</patch>\n`],
  ["with remarks on its names", `--- f (original)\n\n+++ f (modified)\n@@\n${BODY}`],
  ["after an excerpt of itself", `The key change is this.\n${fenced(BODY)}${fenced(diff(BODY))}`],
  ["with a hunk shown twice", diff(`${BODY}@@\n${BODY}`)],
  ["as an indented block", `f\n${indented(BLOCK)}`],
  ["as a block that names its file", BLOCK.replace("SEARCH", "SEARCH f")],
  ["as a block in tags", `<path>f</path>\n<diff>\n${BLOCK}</diff>\n`],
  ["as an update with a diff inside", update(fenced(diff(BODY)))],
  ["as an indented update", indented(update(`@@\n${BODY}`))],
  ["under a dotted anchor", update(`@@ Store.load\n${BODY}`)],
])("lands a change %s", async (_, patch) => {
  expect((await plan({ f }, patch)).text).toBe(revised);
});

test("prose names a file, not an attribute, and a missing file is not the one before", async () => {
  expect((await plan({ "a.py": f }, `In \`a.py\`, raise \`os.timeout\`:\n${BLOCK}`)).text).toBe(revised);
  const second = block("    store = Store()\n", "    store = None\n");
  expect((await plan({ "a.py": f }, `a.py\n${BLOCK}Now in b.py:\n${second}`)).message).toBe("b.py does not exist");
});

test.each([
  ["breaks off in a marker", `f\n${BLOCK}f\n<<<<<<< SEA`],
  ["has a second diff in a code fence", fenced(diff(BODY)) + fenced("-def main():\n+def run():\n", "python")],
  [
    "lost a + amid added lines",
    diff(
      "         timeout = 5\n+        a = 1\n         b = a\n+        wait(b)\n         return parse(text, timeout)\n",
    ),
  ],
  [
    "lost the + of a closing line",
    diff(`${BODY.replace("30", "max(")}             5, 30)\n         return parse(text, timeout)\n`),
  ],
  [
    "misremembers a line, where its new one stands elsewhere",
    `f\n${block("        self.cache = dict(data)\n", "        self.write(data)\n")}`,
  ],
  ["lost all its markers", diff(" def main():\n     configure()\n")],
  [
    "inserts by a line number that the next hunk belies",
    diff(`+# Note\n@@ -2 +3 @@\n-        timeout = 5\n+        timeout = 30\n`, "@@ -1,0 +2 @@"),
  ],
  ["writes the file anew as if it were missing", diff(revised.replace(/^(?=.|\n)/gm, "+"), "@@ -0,0 +1,15 @@")],
])("refuses a reply that %s", async (_, patch) => {
  expect((await plan({ f }, patch)).ok).toBe(false);
});

test("a blank line amid added lines is one of them", async () => {
  const { text } = await plan({ f }, diff("     print(store.load())\n+    first()\n\n+    second()\n"));
  expect(text).toBe(`${f}    first()\n\n    second()\n`);
});

test("a marker in place of the first space is made good", async () => {
  const { text } = await plan({ f }, diff("    store = Store()\n+   store.open()\n    print(store.load())\n"));
  expect(text).toBe(f.replace("Store()\n", "Store()\n    store.open()\n"));
});

test("a hunk may lie past its anchor's block, unless that block is its changed place", async () => {
  const patch = update("@@ def load(self):\n def main():\n-    store = Store()\n+    store = None\n");
  expect((await plan({ f }, patch)).text).toBe(f.replace("Store()", "None"));
  const twin = (name, size) => `def ${name}():\n    prepare()\n    size = ${size}\n    finish()\n\n`;
  const change = update("@@ def first():\n     prepare()\n-    size = 1\n+    size = 2\n     finish()\n");
  expect((await plan({ f: twin("first", 9) + twin("second", 1) }, change)).ok).toBe(false);
});

test("a second application finds a change whose neighbour was skipped, and leaves a twin alone", async () => {
  const skipping = diff(
    "     def load(self):\n-        timeout = 5\n+        timeout = 30\n         return parse(text, timeout)\n",
  );
  expect((await plan({ f: revised }, skipping)).changes).toEqual([]);
  const twin = "open()\nsize = 1\nclose()\n";
  const patch = diff(" open()\n-size = 1\n+size = 2\n close()\n@@\n-middle = 1\n+middle = 2\n");
  const { text } = await plan({ f: `${twin}middle = 1\n${twin}` }, patch);
  expect(text).toBe(`${twin.replace("1", "2")}middle = 2\n${twin}`);
  expect((await plan({ f: text }, patch)).reason).toBe("ambiguous");
});

test("many blocks land as they would in turn, and a conflict gives the block's number", async () => {
  const lines = (name) => Array.from({ length: 50 }, (_, i) => `${name}_${i} = ${i}\n`);
  const [old, fresh] = [lines("old"), lines("new")];
  const blocks = old.map((line, i) => `f\n${block(line, fresh[i])}`).join("");
  const chained = blocks + block(fresh[0], "last = 0\n");
  expect((await plan({ f: old.join("") }, chained)).text).toBe(fresh.with(0, "last = 0\n").join(""));
  expect((await plan({ f: old.with(40, "gone\n").join("") }, blocks)).message).toBe("hunk 41 of f does not fit");
});

const swap = (text) => {
  const after = f.replace(/ {8}check\(data\).*write\(data\)\n/s, `        ${text}\n`);
  return makePatch([{ path: "f", before: file(f), after: file(after) }]);
};

test.each([
  "pass  # ... existing code ...",
  "# All other methods remain exactly the same",
  "# save() remains unchanged",
  "...  # unchanged",
  "# (no changes)",
  "# ... saving logic ...",
  "# existing code here\n        notify()",
])("%s is a placeholder", async (text) => {
  expect((await plan({ f }, swap(text))).reason).toBe("placeholder");
});

test.each([
  "# Keep existing settings",
  "# wait for more...",
  "# Other functions",
  "# ... otherwise start again",
  "# Call the original function",
])("%s over new code is a real comment", async (text) => {
  expect((await plan({ f }, swap(`${text}\n        notify()`))).ok).toBe(true);
});

test("a placeholder is found in a file that is deleted and added again", async () => {
  const patch =
    "*** Begin Patch\n*** Delete File: f\n*** Add File: f\n+class Store:\n+    # ... rest unchanged ...\n*** End Patch\n";
  expect((await plan({ f }, patch)).reason).toBe("placeholder");
});

test("white space is ignored in a minified line too", async () => {
  const patch = diff(`-${"é = b;".repeat(600)}\n+done();\n`);
  expect(await plan({ f: `${"é=\tb;".repeat(600)}\n` }, patch)).toMatchObject({
    text: "done();\n",
    method: "whitespace",
  });
});
