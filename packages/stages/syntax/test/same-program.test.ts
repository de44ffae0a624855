import { expect, test } from "vitest";
import { isSameProgram } from "../src/index.js";

test.each([
  ["a.py", "x = u'it\\'s' 'a'; y = 0XAB + 1E+5 + .5", 'x = "it\'sa"\ny = 0xAB + 1e5 + 0.5\n'],
  [
    "a.py",
    "for (a, b) in (c):\n\tdel (a), b\n\treturn a, \\\n b",
    "for a, b in c:\n    del a, b\n    return (a, b,)\n",
  ],
  ["a.py", "class A():\n  '''  Doc.\n  More. '''", 'class A:\n    """Doc.\n    More."""\n'],
  ["a.py", "import b, a\nfrom c import e, d", "import a\nimport b\nfrom c import d\nfrom c import e\n"],
  [
    "a.js",
    "x = {'a': 1.50, b: y => new Z}\nif (a && (b && c)) ;",
    "x = { a: 1.5, b: (y) => new Z(), };\nif (a && b && c);",
  ],
  ["a.jsx", "<a b='c'>one <b/> two</a>", '(\n<a b="c">\n  one{" "}\n  <b />{" "}\n  two\n</a>\n)'],
  ["a.ts", "type A = 'a' | (B); css`a:b`", 'type A =\n  | "a"\n  | B;\ncss`\n  a: b;\n`;'],
  [
    "a.rs",
    "use b::{d, c};\nuse a;\nfn f() { match x { A => { g() } B => return, } }",
    "use a;\nuse b::{c, d};\nfn f() { match x { A => g(), B => { return; } } }",
  ],
  [
    "a.go",
    'package a\nimport ("b"; "a")\nfunc f() (int) { if (x) { return 0XA } }\n',
    'package a\nimport (\n"a"\n"b"\n)\nfunc f() int {\nif x {\nreturn 0xA\n}\n}\n',
  ],
  [
    "a.c",
    '#include <b>\n#include <a>\n#define F(x) x\nODD(char*s="ab";)',
    '#include <a>\n#include <b>\n#define F(x) \\\n x\nODD(char *s = "a"\n"b";) // odd',
  ],
  ["a.css", "a{color:#FFF;top:.50em}", "a {\n  color: #fff;\n  top: 0.5em;\n}\n"],
  ["a.yaml", "a:   ['b']", 'a: ["b"]\n'],
])("%s: %j has only another layout than %j", async (path, original, formatted) => {
  expect(await isSameProgram(path, original, formatted)).toBe(true);
});

test.each([
  ["a.py", "if a:\n  b\n  c", "if a:\n  b\nc"],
  ["a.py", "if a:\n  b\n  c", "if a:\n  b\n    c"],
  ["a.py", "a\nb", "a\n  b"],
  ["a.py", "x = 'a  b'", "x = 'a b'"],
  ["a.py", "x = r'\\n'", "x = '\\n'"],
  ["a.py", "x = f'{a}'", "x = '{a}'"],
  ["a.py", "x = (a,)", "x = (a)"],
  ["a.py", "x = a[1,]", "x = a[1]"],
  ["a.py", "x = 10", "x = 10.0"],
  ["a.py", "x = (a + b) * c", "x = a + b * c"],
  ["a.py", "import a\nimport b", "import a"],
  ["a.py", "x = 1  # why", "x = 1"],
  ["a.py", "x = 1", "x = (1"],
  ["a.js", "f('✔')", "f('√')"],
  ["a.js", "a;\n[b] = c", "a\n[b] = c"],
  ["a.js", "x = [a,,b]", "x = [a,b]"],
  ["a.js", "x = `a\n  b`", "x = `a\nb`"],
  ["a.js", "x = (a || b) && c", "x = a || b && c"],
  ["a.jsx", "<a><b/> <c/></a>", "<a><b/>\n<c/></a>"],
  ["a.rs", "fn f() { a }", "fn f() { a; }"],
  ["a.c", "#define A (x)", "#define A(x)"],
  ["a.c", "#define A 1\n+ 2", "#define A 1 + 2"],
  ["a.yaml", "a:\n  b: 1", "a:\nb: 1"],
  ["a.toml", "a = 1", "a = 2"],
])("%s: %j is another program than %j", async (path, original, formatted) => {
  expect(await isSameProgram(path, original, formatted)).toBe(false);
});

test("nothing is said without a parser, or of a text that it cannot read", async () => {
  expect([await isSameProgram("a.sql", "a", "b"), await isSameProgram("a.py", "x = (", "x = 1")]).toEqual([
    undefined,
    undefined,
  ]);
});
