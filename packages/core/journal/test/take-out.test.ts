import { expect, test } from "vitest";
import { takeOut } from "../src/take-out.js";
import { change, file, lines } from "./support.js";

async function takenOut(path, before, after, current) {
  const { state, ...notes } = await takeOut(change(path, before, after), file(current));
  return { text: state && Buffer.from(state.content).toString(), ...notes };
}

test.each([
  ["a.js", "let a = 1;\n", "let b = [.5, 0XAB, {'k':1}, 'it\\'s']\n", 'let b = [0.5, 0xab, { k: 1 }, "it\'s"];\n'],
  ["a.py", "import os\n", "import abc\nx = u'x', 1E5\n", 'import abc\n\nx = "x", 1e5\n'],
  ["a.rs", "fn a() {}\n", "use b::{z,y};\n", "use b::{y, z};\n"],
  ["a.css", "a {\n}\n", "b{color:#FFF;margin:.5px}\n", "b {\n  color: #fff;\n  margin: 0.5px;\n}\n"],
  ["a.md", "# T\n\n", "* *one*\n\n|a|\n|-|\n", "- _one_\n\n| a   |\n| --- |\n"],
])("what a formatter respells in %s goes with the change", async (path, before, added, tidy) => {
  const reformatted = { isEdited: false, isReformatted: true };
  expect(await takenOut(path, before, before + added, before + tidy)).toEqual({ text: before, ...reformatted });
  expect(await takenOut(path, null, added, tidy)).toEqual({ text: null, ...reformatted });
});

test("a person's edit elsewhere in a reformatted file stays", async () => {
  const text = (first, last) => `${first}\n${"f();\n".repeat(5)}${last}\n`;
  const result = await takenOut("a.js", text("a();", "z();"), text("a(.5)", "z();"), text("a(0.5);", "z(); // mine"));
  expect(result).toEqual({ text: text("a();", "z(); // mine"), isEdited: false, isReformatted: true });
});

test.each([
  ["a.js", "b(1);\n", "b(1); // mine\n"],
  ["a.js", "b(1);\n", "b(10);\n"],
  ["a.py", "b = (1 + 2) * 3\n", "b = 1 + 2 * 3\n"],
  ["a.md", "* one\n", "* One\n"],
  ["a.txt", "one\n", "mine\n"],
])("in %s, a person's turning %j into %j is no layout", async (path, added, edited) => {
  for (const before of ["a()\n", ""]) {
    const result = await takenOut(path, `${before}z()\n`, `${before}${added}z()\n`, `${before}${edited}z()\n`);
    expect(result).toMatchObject({ text: `${before}${edited}z()\n`, isEdited: true });
  }
});

test("a line added beside a change that is out already is not an edit of the change", async () => {
  const current = lines({ 5: "line 5\nmine" });
  const result = await takenOut("a.txt", lines(), lines({ 5: "patched" }), current);
  expect(result).toMatchObject({ text: current, isEdited: false });
});
