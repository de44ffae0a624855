import { expect, test } from "vitest";
import { block, fenced, outcome, REFUSED } from "./support.js";

const GO =
  'package gate\n\nfunc Open(n int) string {\n\tif n < 3 && n > 0 {\n\t\treturn "few"\n\t}\n\treturn "many"\n}\n';
const OLD = '\tif n < 3 && n > 0 {\n\t\treturn "few"\n\t}\n';
const NEW = `${OLD}\tif n < 9 && n > 5 {\n\t\treturn "some" + 'x'\n\t}\n`;
const PY = GO.replaceAll("\t", "    ");
const spaced = (text) => text.replaceAll("\t", "    ");
const numbered = (format) => (text) =>
  text.replace(/.+/g, (line, at) => format(4 + text.slice(0, at).split("\n").length - 1) + line);
const asDiff = (old, fresh) =>
  `--- a/gate.go\n+++ b/gate.go\n@@ -4,3 +4,6 @@\n${old.replace(/^(?=.)/gm, " ")}${fresh.slice(old.length).replace(/^(?=.)/gm, "+")}`;
const entities = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

const DAMAGE = [
  ["entities", GO, (text) => entities(text).replaceAll('"', "&quot;").replaceAll("'", "&#x27;")],
  ["non-breaking spaces", PY, (text) => text.replaceAll(" ", "\u00a0")],
  ["every other space non-breaking", PY, (text) => text.replaceAll("  ", "\u00a0 ")],
  ["curly quotes", GO, (text) => text.replace(/"(\w+)"/g, "“$1”").replace(/'(\w+)'/g, "‘$1’")],
  ["four spaces for a tab", GO, spaced],
  ["two spaces for a tab", GO, (text) => text.replaceAll("\t", "  ")],
  ["tabs for spaces", PY, (text) => text.replaceAll("    ", "\t")],
  ["a gutter with a bar", GO, numbered((n) => `${n} | `)],
  ["a gutter of cat -n", GO, numbered((n) => `${String(n).padStart(6)}\t`)],
  ["a gutter with an arrow", GO, numbered((n) => `   ${n}→`)],
  ["a gutter with a colon", GO, numbered((n) => `${n}: `)],
  ["a gutter of spaces", GO, numbered((n) => `${n}  `)],
  ["a gutter with dots", GO, numbered((n) => `${n}. `)],
  ["a gutter with an L", GO, numbered((n) => `L${n}: `)],
];

test.each(DAMAGE)("undoes %s in the added lines too", async (_, text, damage) => {
  const [old, fresh] = text === GO ? [OLD, NEW] : [spaced(OLD), spaced(NEW)];
  const call = { name: "Edit", input: { file_path: "gate.go", old_string: damage(old), new_string: damage(fresh) } };
  for (const patch of [
    `gate.go\n${block(damage(old), damage(fresh))}`,
    asDiff(damage(old), damage(fresh)),
    JSON.stringify(call),
  ])
    expect(await outcome({ "gate.go": text }, patch)).toEqual({ "gate.go": text.replace(old, fresh) });
});

// A whole file that is indented by tabs may well mean them.
test.each(DAMAGE.filter(([name]) => name !== "tabs for spaces"))(
  "never lands %s from a code block",
  async (_, text, damage) => {
    const revised = text === GO ? GO.replace(OLD, NEW) : spaced(GO.replace(OLD, NEW));
    const result = await outcome({ "gate.go": text }, `gate.go\n${fenced("go", damage(revised))}`);
    expect([{ "gate.go": revised }, REFUSED]).toContainEqual(result);
  },
);

test("undoes what a page did to the markers as well", async () => {
  const patch = entities(`gate.go\n${block(OLD, NEW)}`);
  expect([{ "gate.go": GO.replace(OLD, NEW) }, REFUSED]).toContainEqual(await outcome({ "gate.go": GO }, patch));
  const flat = asDiff(spaced(OLD), spaced(NEW)).replace(/^[ +] +/gm, (lead) => lead.replaceAll(" ", "\u00a0"));
  expect(await outcome({ "gate.go": PY }, flat)).toEqual({ "gate.go": spaced(GO.replace(OLD, NEW)) });
});

test.each([
  [
    "numbers in the new lines alone",
    "a = 1\nb = 2\nc = 3\n",
    "b = 2\n",
    "2: b = 2 + a\n3: d = 4\n",
    "a = 1\nb = 2 + a\nd = 4\nc = 3\n",
  ],
  ["a file in NFD", "thé: 2\n".normalize("NFD"), "thé: 2\n", "thé: 3\ncafé: 2\n", "thé: 3\ncafé: 2\n".normalize("NFD")],
  ["a patch in NFD", "차: 2\n", "차: 2\n".normalize("NFD"), "차: 3\n".normalize("NFD"), "차: 3\n"],
  [
    "plain marks for typographic ones",
    "It’s “open” – come in.\n",
    `It's "open" - come in.\n`,
    `It's "open" - walk in.\n`,
    "It’s “open” – walk in.\n",
  ],
  [
    "a recipe's tab",
    "all:\n\tcc a.c\n",
    "all:\n    cc a.c\n",
    "all:\n    cc a.c\n    strip a\n",
    "all:\n\tcc a.c\n\tstrip a\n",
  ],
  [
    "columns",
    "a\t1\tx\nb\t2\ty\n",
    "b       2       y\n",
    "b       2       y\nlong    3       z\n",
    "a\t1\tx\nb\t2\ty\nlong\t3\tz\n",
  ],
  ["meant entities", "<p>a &amp; b</p>\n", "<p>a &amp; b</p>\n", "<p>a &lt; b</p>\n", "<p>a &lt; b</p>\n"],
  ["meant numbers", "1: wake\n2: wash\n", "2: wash\n", "2: wash\n3: eat\n", "1: wake\n2: wash\n3: eat\n"],
  ["meant signs", "total:\n  4\n", "  4\n", "  4\n+ 5\n- 2\n", "total:\n  4\n+ 5\n- 2\n"],
  [
    "a new underline",
    "Intro\n=====\n\ntext\n",
    "text\n",
    "text\n\nUsage\n=====\n",
    "Intro\n=====\n\ntext\n\nUsage\n=====\n",
  ],
  ["part of a line", "call(a, retries=3, b)\n", "retries=3\n", "retries=5\n", "call(a, retries=5, b)\n"],
])("gets %s right", async (_, before, search, replace, after) => {
  expect(await outcome({ "f.txt": before }, `f.txt\n${block(search, replace)}`)).toEqual({ "f.txt": after });
});

test("undoes a terminal's tab stops", async () => {
  const patch = "--- a/Makefile\n+++ b/Makefile\n@@ -1,2 +1,3 @@\n all:\n+       mkdir out\n        cc a.c\n";
  expect(await outcome({ Makefile: "all:\n\tcc a.c\n" }, patch)).toEqual({ Makefile: "all:\n\tmkdir out\n\tcc a.c\n" });
});
