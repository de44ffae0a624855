import { expect, test } from "vitest";
import { narrow } from "../src/lines/narrow.js";

/** In `patched`, a line that starts with + is the patch's, and one that starts with - was taken out by it. */
function narrowed(patched, formatted) {
  const side = (kept, dropped) =>
    patched.replace(new RegExp(`^[${dropped}].*\r?\n`, "gm"), "").replace(new RegExp(`^[${kept}]`, "gm"), "");
  const sides = [side("-", "+"), side("+", "-"), formatted].map((text) => Buffer.from(text));
  return Buffer.from(narrow(...sides).content).toString();
}

const rows = (count, row) => Array.from({ length: count }, (_, i) => row(i)).join("");

test.each([
  ["one of a run of untidy lines", "a=1\n+b=2\nc=3\n", "a = 1\nb = 2\nc = 3\n", "a=1\nb = 2\nc=3\n"],
  ["a statement that is joined", "a=1\nf(b,\n+  c)\nd=2\n", "a = 1\nf(b, c)\nd = 2\n", "a=1\nf(b, c)\nd=2\n"],
  [
    "a statement that is broken up",
    "a=1\nf(b,\n+  c,\n  d)\n",
    "a = 1\nf(\n    b,\n    c,\n    d,\n)\n",
    "a=1\nf(\n    b,\n    c,\n    d,\n)\n",
  ],
  [
    "the spacing around new code",
    "a=1\n+def f(): 0\nb=2\n",
    "a = 1\n\ndef f(): 0\n\nb = 2\n",
    "a=1\n\ndef f(): 0\n\nb=2\n",
  ],
  [
    "not the spacing around an edited line",
    "a=1\n-def e(): 0\n+def f(): 0\n",
    "a = 1\n\ndef f(): 0\n",
    "a=1\ndef f(): 0\n",
  ],
  ["the spacing that a deletion leaves", "a=1\n\n-b=2\n\nc=3\n", "a = 1\n\nc = 3\n", "a=1\n\nc=3\n"],
  [
    "both ends of a move",
    "+use c;\nuse a;\nuse b;\nx( );\n",
    "use a;\nuse b;\nuse c;\nx();\n",
    "use a;\nuse b;\nuse c;\nx( );\n",
  ],
  [
    "the author's line ends and BOM",
    "\ufeffa=1\r\n+b=2;c=3\r\n",
    "a = 1\nb = 2\nc = 3\n",
    "\ufeffa=1\r\nb = 2\r\nc = 3\r\n",
  ],
  [
    "the indentation of the lines that stay",
    "f {\n\ta;\n+      g {b;}\n}\n",
    "f {\n  a;\n  g {\n    b;\n  }\n}\n",
    "f {\n\ta;\n\tg {\n\t\tb;\n\t}\n}\n",
  ],
  [
    "the file's indentation for a new block",
    "f()\n{\n    a;\n}\n+g() {b;}\n",
    "f() {\n  a;\n}\ng() {\n  b;\n}\n",
    "f()\n{\n    a;\n}\ng() {\n    b;\n}\n",
  ],
])("it takes %s", (_, patched, formatted, expected) => {
  expect(narrowed(patched, formatted)).toBe(expected);
});

test("a long statement is not laid out anew for the sake of one line", () => {
  const [hanging, nested] = ["  ", "    "].map((indent) => rows(30, (i) => `${indent}item${i},\n`));
  const formatted = `f(\n    "a",\n${nested}    "b",\n    c,\n)\n`;
  expect(narrowed(`+f('a',\n${hanging}+  'b',\n  c)\n`, formatted)).toBe(`f('a',\n${hanging}  "b",\n  c)\n`);
});

test("the lines of a string say nothing of how code is indented", () => {
  const text = (indent, quote) => `${indent}x = """\n    a\n        b\n    """\n${indent}y = ${quote}y${quote}\n`;
  const added = `def b():\n${text("  ", "'")}`.replace(/^(?=.)/gm, "+");
  const formatted = `def a():\n${text("    ", '"')}def b():\n${text("    ", '"')}`;
  expect(narrowed(`def a():\n${text("  ", "'")}${added}`, formatted)).toBe(
    `def a():\n${text("  ", "'")}def b():\n${text("  ", '"')}`,
  );
});
