import { makePatch } from "@scriptor/patch-format";
import { describe, expect, test } from "vitest";
import { mergeContents } from "../src/index.js";
import { block, file, plan } from "./support.js";

/** In a sketch, «…» is what the file has gained, and ‹…› what the patch adds. All of it together is the merge. */
function sidesOf(sketch) {
  const keep = (ours, theirs) =>
    sketch.replace(/«([^»]*)»/g, ours ? "$1" : "").replace(/‹([^›]*)›/g, theirs ? "$1" : "");
  return { base: keep(), ours: keep(true), theirs: keep(false, true), merged: keep(true, true) };
}

const sealed = (path, base, theirs) => makePatch([{ path, before: file(base), after: file(theirs) }]);

function plain(path, base, theirs) {
  const text = Buffer.from(makePatch([{ path, before: file(base), after: file(theirs) }], { base: false })).toString();
  return `--- a/${path}\n+++ b/${path}\n${text.slice(text.indexOf("@@")).replace(/^#.*\n$(?![\s\S])/m, "")}`;
}

const merge = (path, { base, ours, theirs }, options = {}, make = sealed) =>
  plan({ [path]: ours }, make(path, base, theirs), options);

const ORDER_FREE = [
  [
    "test cases",
    "a.py",
    '@pytest.mark.parametrize(\n    "x",\n    [\n        1,\n«        2,\n»‹        3,\n›    ],\n)\ndef test_a(x):\n    pass\n',
  ],
  [
    "sections with anchors",
    "news.rst",
    "News\n====\n\n«.. _c:\n\nC\n---\n\nText c.\n\n»‹.. _b:\n\nB\n---\n\nText b.\n\n›.. _a:\n\nA\n---\n",
  ],
  ["entries for two lists", "a.md", "Takes:\n\n- a\n«- None\n»\nGives:\n\n- b\n‹- None\n›"],
  [
    "functions with macros",
    "a.c",
    "int a;\n«\nAPI int b(void) {\n  return 1;\n}\n»‹\nAPI int c(void) {\n  return 2;\n}\n›",
  ],
  [
    "records that start alike",
    "a.yml",
    "body:\n  - type: text\n    id: a\n«  - type: text\n    id: b\n»‹  - type: text\n    id: c\n›end: 1\n",
  ],
  ["an import and a class", "A.java", "package a;\n\nimport a.A;\n«import a.B;\n»‹\nclass C {}\n›"],
  ["a class and an import", "a.py", "import a\nimport b\n‹import c\n›«\n\nclass C:\n    pass\n»\n\nrun()\n"],
  [
    "tests that end alike",
    "a.js",
    'test("a", () => {\n  one();\n  two();\n});\n«\ntest.each([1])("b", () => {\n  one();\n  two();\n});\n»‹\ntest("c", () => {\n  one();\n  two();\n});\n›',
  ],
  ["targets", "Makefile", "all:\n\tgo\n\tstop\n«\nb:\n\tgo\n»‹\nc:\n\tgo\n›"],
  ["sentences", "NEWS", "First release.\nOpen the door.\nWarm up faster.\n«Add a timer.\n»‹Show the heat.\n›"],
  ["imports", "a.py", "import math\n«import os\n»‹import time\n›\nLIMIT = 1\n"],
  [
    "functions at the end",
    "a.py",
    "def a():\n    x = 1\n    return x\n«\n\ndef b():\n    return None\n»‹\n\ndef c():\n    return None\n›",
  ],
  ["no final newline", "a.py", "def a():\n    x = 1\n    return x«\n\n\ndef b():\n    pass»‹\n\n\ndef c():\n    pass›"],
  [
    "decorated methods",
    "a.py",
    "class A:\n    x = 1\n\n«    @property\n    def b(self):\n        return 1\n\n»‹    @property\n    def c(self):\n        return 1\n\n›    @property\n    def z(self):\n        return 1\n",
  ],
  [
    "a method and a function",
    "a.py",
    "class A:\n    def a(self):\n        pass\n‹\n    def b(self):\n        pass\n›«\n\ndef c():\n    pass\n»",
  ],
  ["a statement and a function", "a.py", "def a():\n    x()\n    y()\n«    z()\n»‹\n\ndef c():\n    pass\n›"],
  ["keys with comments", "a.py", 'T = {\n    "a": 1,  # one\n«    "b": 2,  # two\n»‹    # three\n    "c": 3,\n›}\n'],
  ["entries", "a.py", '__all__ = [\n    "alpha"«,\n    "b"»‹,\n    "c"›\n]\n'],
  ["constants", "a.py", "FIRST = 1\n«TIMEOUT = 5\n»‹RETRIES = 5\n›\nrun()\n"],
  ["names of one import", "a.py", "import os\nfrom x import a«, b»‹, c›\n\nrun()\n"],
  [
    "functions with comments",
    "a.js",
    "/** Does. */\nfunction a() {\n  return 1;\n}\n\n«/** Does. */\nfunction b() {\n  return 1;\n}\n\n»‹/** Does. */\nexport function c() {\n  return 3;\n}\n\n›/** Ends. */\nfunction z() {}\n",
  ],
  [
    "tests",
    "a.test.js",
    'describe("a", () => {\n  it("one", () => {\n    ok();\n  });\n«\n  it("two", () => {\n    ok();\n  });\n»‹\n  it.skip(`three`, () => {\n    ok();\n  });\n›});\n',
  ],
  ["exports", "a.cjs", "module.exports = {\n  alpha«,\n  b»‹,\n  c() {}›\n};\n"],
  ["named imports", "a.ts", 'import { a«, b»‹, type C› } from "./a.js";\n\nrun();\n'],
  ["members", "a.ts", "interface A {\n  a: string;\n«  b: string;\n»‹  c(): void;\n›}\n"],
  [
    "a getter and a setter",
    "a.ts",
    "class A {\n  size = 1;\n«  get a() {\n    return 1;\n  }\n»‹  set a(x) {\n    use(x);\n  }\n›}\n",
  ],
  ["imports", "a.go", 'package a\n\nimport (\n\t"fmt"\n«\t"io"\n»‹\t"os"\n›)\n'],
  [
    "methods of two types",
    "a.go",
    "package a\n\nfunc a() {\n\tx()\n}\n«\nfunc (o *O) Run() {\n\tx()\n}\n»‹\nfunc (p P) Run() {\n\tx()\n}\n›",
  ],
  ["two inits", "a.go", "package a\n\nvar x = 1\n«\nfunc init() {\n\ta()\n}\n»‹\nfunc init() {\n\tb()\n}\n›"],
  ["fields", "a.go", "package a\n\ntype A struct {\n\tA int\n«\tB int // b\n»‹\tC int // c\n›}\n"],
  ["constants", "a.go", 'package a\n\nconst (\n\tA = "a"\n«\tB = "b"\n»‹\tC = "c"\n›)\n'],
  [
    "tests",
    "a.rs",
    "mod tests {\n    #[test]\n    fn a() {\n        ok();\n    }\n«\n    #[test]\n    fn b() {\n        ok();\n    }\n»‹\n    #[test]\n    fn c() {\n        ok();\n    }\n›}\n",
  ],
  ["uses", "a.rs", "use std::fmt;\n«use std::io;\n»‹use std::{env, fs};\npub mod c;\n›\nfn main() {}\n"],
  ["variants", "a.rs", "enum Kind {\n    A,\n«    /// B.\n    B(u8),\n»‹    C { x: u8 },\n›}\n"],
  ["fields", "a.rs", "struct Oven {\n    a: u8«,\n    b: u8»‹,\n    pub c: u8›\n}\n"],
  [
    "two blocks for one type",
    "a.rs",
    "struct Oven;\n\nfn a() {}\n«\nimpl Oven {\n    fn b() {}\n}\n»‹\nimpl Oven {\n    fn c() {}\n}\n›",
  ],
  [
    "overloads",
    "A.java",
    "class A {\n    int a() {\n        return 1;\n    }\n«\n    @Override\n    int b(int x) {\n        return 1;\n    }\n»‹\n    @Override\n    int b(String x) {\n        return 1;\n    }\n›}\n",
  ],
  ["imports", "A.java", "import java.io.File;\n«import java.util.List;\n»‹import java.util.Map;\n›\nclass A {}\n"],
  ["constants", "A.java", "enum Kind {\n    ALPHA«,\n    B»‹,\n    C›;\n\n    int x;\n}\n"],
  [
    "includes and functions",
    "a.c",
    '#include <stdio.h>\n«#include <math.h>\n»‹#include "c.h"\n›\nint a(void) {\n  return 0;\n}\n«\nint b(void) {\n  return 0;\n}\n»‹\nstatic char *c(void) {\n  return 0;\n}\n›',
  ],
  ["prototypes", "a.h", "#ifndef A_H\n#define A_H\nint a(void);\n«int b(void);\n»‹struct c { int x; };\n›#endif\n"],
  ["methods", "a.rb", "class A\n  def a\n    1\n  end\n«\n  def b\n    1\n  end\n»‹\n  def c\n    1\n  end\n›end\n"],
  [
    "keys",
    "a.json",
    '{\n  "a": {\n    "flour": 1«,\n    "b": {\n      "x": 1\n    }»‹,\n    "c": {\n      "x": 1\n    }›\n  }\n}\n',
  ],
  ["first keys", "a.json", '{\n«  "é": 1,\n»‹  "c": 1,\n›  "zeta": 1\n}\n'],
  ["entries", "a.json", '[\n  {\n    "id": 1\n  }«,\n  {\n    "id": 2\n  }»‹,\n  {\n    "id": 3\n  }›\n]\n'],
  ["keys", "a.yml", "top:\n  a: 1 # one\n«  b:\n    x: 1 # two\n»‹  c:\n    x: 1\n›# next\nnext: 1\n"],
  [
    "entries",
    "a.yaml",
    "steps:\n  - name: a\n    shell: sh\n«  - name: b\n    shell: sh\n»‹  - name: c\n    shell: sh\n›",
  ],
  ["keys", "a.toml", '[deps]\na = "1"\n«b = "1"\n»‹c = { v = "1" }\n›\n[other]\nb = 1\n'],
  ["a key and a table", "a.toml", '[deps]\na = "1"\nz = "1"\n‹c = "1"\n›«\n[other]\nc = 1\n»'],
  [
    "arrays of tables",
    "a.toml",
    '[[bin]]\nname = "a"\ntest = true\n«\n[[bin]]\nname = "b"\ntest = true\n»‹\n[[bin]]\nname = "c"\ntest = true\n›',
  ],
  ["entries", "a.toml", 'needs = [\n  "a>=1",\n«  "b>=1",\n»‹  "c>=1",\n›]\n'],
  [
    "bullets",
    "CHANGELOG.md",
    "## New\n\n- One.\n«- Add a timer,\n  at last.\n»‹- Add a light,\n  at last.\n›\n## Old\n",
  ],
  ["sections", "README.md", "# A\n\nText.\n«\n## B\n\n```sh\n# run\n```\n»‹\n## C\n\n```sh\n# run\n```\n›"],
  ["a bullet and a section", "CHANGES.rst", "New\n---\n\n- One.\n‹- Two.\n›«\nOld\n---\n\n- Zero.\n»"],
  ["rows", "a.md", "| a | b |\n|---|---|\n| 1 | x |\n«| 2 | x |\n»‹| 3 | x |\n›"],
  ["lines", ".gitignore", "dist/\nbuild/\n.cache\n«*.log\n»‹.env\n›"],
  ["lines", "requirements.txt", "attrs\nblack\nflask==1\n«rich==1\n»‹click\n›"],
  ["keys", "setup.cfg", "[a]\nx = 1\n«y = 1\n»‹z = 1\n›\n[b]\ny = 2\n"],
];

const ORDERED = [
  ["statements that end like those above", "a.py", "a()\nx()\ny()\nz()\n«b()\nx()\ny()\nz()\n»‹c()\n›d()\ne()\nf()\n"],
  ["branches", "a.py", "if x == 1:\n    a()\n«elif x == 2:\n    b()\n»‹elif x == 3:\n    c()\n›else:\n    z()\n"],
  [
    "branches",
    "a.js",
    "if (x === 1) {\n  a();\n«} else if (x === 2) {\n  b();\n»‹} else if (x === 3) {\n  c();\n›} else {\n  z();\n}\n",
  ],
  [
    "last branches",
    "a.go",
    "package a\n\nfunc a() {\n\tif x {\n\t\ta()\n«\t} else if y {\n\t\tb()\n»‹\t} else if z {\n\t\tc()\n›\t}\n}\n",
  ],
  ["entries of an unknown language", "a.lua", "sizes = {\n  alpha = 1«,\n  b = 2»‹,\n  c = 3›\n}\n"],
  ["statements", "a.py", "def a(x):\n    x = x / 2\n«    x += 5\n»‹    x *= 2\n›    return x\n"],
  ["statements at the end", "a.py", "import a\n\na.one()\n«a.two()\n»‹a.three()\n›"],
  ["a variable set again", "a.py", "total = 1\n«total = total + 1\n»‹total = total * 2\n›print(total)\n"],
  [
    "blocks with one last line",
    "a.js",
    "function a(x) {\n  start();\n«  if (x.b) {\n    return;\n  }\n  log();\n»‹  if (x.c) {\n    return;\n  }\n  log();\n›  end();\n}\n",
  ],
  ["arguments", "a.py", "def a():\n    return run(1«, b=2»‹, c=3›)\n"],
  ["parameters", "a.ts", "// Runs.\nfunction a(x: number«, b = 1»‹, c = 2›) {\n  run();\n}\n"],
  ["entries within a line", "a.js", "// Sizes.\nconst a = [1«, 2»‹, 3›];\nrun();\n"],
  [
    "cases",
    "a.go",
    "package a\n\nfunc a() {\n\tswitch x {\n\tcase 1:\n\t\ta()\n«\tcase 2:\n\t\ta()\n»‹\tcase 3:\n\t\ta()\n›\t}\n}\n",
  ],
  ["statements", "a.rs", "fn a() {\n    let x = 1;\n«    let x = x + 1;\n»‹    let x = x * 2;\n›    run(x);\n}\n"],
  [
    "statements",
    "A.java",
    "class A {\n    void a() {\n        x();\n«        int b = 1;\n»‹        int c = 1;\n›    }\n}\n",
  ],
  ["statements", "a.c", "void a(void) {\n  x();\n«  b();\n»‹  c();\n›}\n"],
  [
    "an unknown language",
    "a.kt",
    "fun a() {\n    x()\n}\n«\nfun b() {\n    z()\n}\n»‹\nfun c() {\n    y()\n}\n›\nval z = 1\n",
  ],
  ["steps", "Dockerfile", "FROM a\n«RUN b\n»‹RUN c\n›CMD z\n"],
];

const FILLER = { py: "A = 1\nB = 7\nC = 3\nD = 9\n", js: "a();\nb();\nc();\nd();\n" };

const DOUBLES = [
  [
    "a method, in a class that gains a decorator",
    "a.py",
    "‹@final\n›class T:\n    z = 0\n«    def f(self): ...\n»    a = 1\n    b = 5\n    c = 3\n    d = 9\n‹    def f(self): pass\n›",
  ],
  ["a function", "a.py", "import a\n«def f():\n    return 1\n»‹def f(x):\n    return 2\n›"],
  ["a function, apart", "a.py", `«def f():\n    return 1\n»${FILLER.py}‹@cached\ndef f():\n    return 2\n›`],
  ["a function, above", "a.py", `import a\n‹def f():\n    return 1\n›${FILLER.py}«def f():\n    return 2\n»`],
  [
    "a method, apart",
    "a.py",
    "class T:\n«    def test_new(self):\n        a()\n»    a = 1\n    b = 5\n    c = 3\n    d = 9\n‹    def test_new(self):\n        b()\n›",
  ],
  ["a constant, apart", "a.py", `«LIMIT = 1\n»${FILLER.py}‹LIMIT = 2\n›`],
  ["a function and a class", "a.py", `«class f:\n    pass\n»${FILLER.py}‹def f():\n    pass\n›`],
  ["a name from two modules", "a.py", "import os\n«from a import x\n»‹from b import x\n›\nrun()\n"],
  ["a key", "a.py", 'T = {\n«    "k": 1,\n»    "a": 1,\n    "b": 1,\n    "c": 1,\n    "d": 1,\n‹    \'k\': 2,\n›}\n'],
  ["an argument", "a.py", "def a():\n    return run(1«, b=2»‹, b=3›)\n"],
  ["the next number", "a.py", "class Kind(Enum):\n    A = 1\n    B = 2\n«    C = 3\n»‹    D = 3\n›"],
  ["a docstring", "a.py", 'def a():\n«    """One."""\n»‹    """Two."""\n›    run()\n'],
  ["a function and a constant", "a.js", `«function f() {}\n»${FILLER.js}‹export const f = () => 1;\n›`],
  ["a test", "a.js", `«test("new", () => a());\n»${FILLER.js}‹test('new', () => b());\n›`],
  ["an export", "a.js", `«exports.f = () => 1;\n»${FILLER.js}‹exports.f = () => 2;\n›`],
  ["a type", "a.ts", `«interface A {\n  a: 1;\n}\n»${FILLER.js}‹interface A {\n  a: 2;\n}\n›`],
  ["a method", "a.go", "package a\n\nvar x = 1\n«func (o *O) Run() {}\n»‹func (p O) Run(x int) {}\n›"],
  [
    "a method in two blocks",
    "a.rs",
    "impl O {\n«    fn f() {}\n»    fn a() {}\n    fn b() {}\n    fn c() {}\n}\n‹impl O {\n    fn f(x: u8) {}\n}\n›",
  ],
  [
    "a signature",
    "A.java",
    "class A {\n    int a;\n«    int f(int x) { return 1; }\n»‹    long f(final int y) { return 2; }\n›}\n",
  ],
  ["a function", "a.c", "int a;\n«int f(int x) { return 1; }\n»‹int f(char *x) { return 2; }\n›"],
  ["a macro", "a.h", "int a;\n«#define MAX 10\n»‹#define MAX 20\n›"],
  ["a key, apart", "a.json", '{\n«  "k": 1,\n»  "a": 1,\n  "b": 1,\n  "c": 1,\n  "d": 1‹,\n  "k": 2›\n}\n'],
  ["a key, apart", "a.yml", "top:\n«  k: 1\n»  a: 1\n  b: 1\n  c: 1\n  d: 1\n‹  k: 2\n›"],
  ["a key", "a.toml", "[a]\nx = 1\n«k = 1\n»‹k = 2\n›"],
  ["a table, apart", "a.toml", "«[k]\nx = 1\n»[a]\nx = 1\n[b]\nx = 1\n‹[k]\nx = 2\n›"],
  ["a requirement", "requirements.txt", "flask==1\n«rich==1\n»‹Rich>=2\n›"],
  ["a setting", ".env", "FIRST=1\n«K=1\n»‹K=2\n›"],
];

describe.each([
  ["with its base", sealed],
  ["as a plain diff", plain],
])("a patch %s", (_, make) => {
  test.each(ORDER_FREE)("keeps both sides' %s in %s", async (_, path, sketch) => {
    const sides = sidesOf(sketch);
    const result = await merge(path, sides, {}, make);
    expect(result.text ?? result.message).toBe(sides.merged);
    const again = await merge(path, { ...sides, ours: sides.merged }, {}, make);
    expect(again.changes ?? again.message).toEqual([]);
  });

  test.each(ORDERED)("keeps both sides' %s in %s only with tests", async (_, path, sketch) => {
    const sides = sidesOf(sketch);
    expect(await merge(path, sides, {}, make)).toMatchObject({
      reason: "conflict",
      message: expect.stringMatching(/only tests/),
    });
    const result = await merge(path, sides, { willTest: true }, make);
    expect(result.text ?? result.message).toBe(sides.merged);
    expect(result).toMatchObject({ method: "both-added", unlessTested: { reason: "conflict" } });
  });

  test.each(DOUBLES)("refuses %s that both define in %s", async (_, path, sketch) => {
    const result = await merge(path, sidesOf(sketch), { willTest: true }, make);
    expect(result.message ?? result.text).toMatch(/a second time|defined twice/);
    expect(result.reason).toBe("conflict");
  });

  test.each([
    [
      "its own overloads",
      "a.py",
      `«import b\n»${FILLER.py}‹@overload\ndef f(x: int): ...\n@overload\ndef f(x: str): ...\ndef f(x): ...\n›`,
    ],
    [
      "its own overloads",
      "a.ts",
      `«b();\n»${FILLER.js}‹function f(x: 1): 1;\nfunction f(x: 2): 2;\nfunction f(x) {}\n›`,
    ],
    ["an older duplicate", "a.py", `def f(): ...\ndef f(): pass\n«def g(): ...\n»‹def h(): f()\n›${FILLER.py}`],
    [
      "a setter for a getter",
      "a.py",
      "class A:\n    @property\n    def x(self): ...\n«    b = 1\n»‹    @x.setter\n    def x(self, v): ...\n›",
    ],
    [
      "a name in two scopes",
      "a.py",
      `class A:\n    a = 1\n«    def f(self): ...\n»${FILLER.py}class B:\n    a = 1\n‹    def f(self): ...\n›`,
    ],
    [
      "a key in two entries",
      "a.json",
      '[\n  {\n«    "k": 1,\n»    "a": 1\n  },\n  {\n    "b": 1,\n‹    "k": 2,\n›    "c": 1\n  }\n]\n',
    ],
    [
      "a prototype and its function",
      "a.c",
      "«int f(void);\n»int a;\nint b;\nint c;\nint d;\n‹int f(void) { return 1; }\n›",
    ],
  ])("accepts %s in %s", async (_, path, sketch) => {
    const sides = sidesOf(sketch);
    const result = await merge(path, sides, {}, make);
    expect(result.text ?? result.message).toBe(sides.merged);
  });

  test.each([
    ["an import", "a.py", "import a\n%\nrun()\n", "import b\n", "import c\nimport b\n", "import b\nimport c\n"],
    [
      "a function",
      "a.js",
      "run();\n%",
      "function f() {}\nfunction g() {}\n",
      "function f() {}\nfunction h() {}\n",
      "function f() {}\nfunction g() {}\nfunction h() {}\n",
    ],
    [
      "a key",
      "a.json",
      '{\n  "alpha": 1%\n}\n',
      ',\n  "b": 1,\n  "c": 1',
      ',\n  "d": 1,\n  "b": 1',
      ',\n  "b": 1,\n  "c": 1,\n  "d": 1',
    ],
    [
      "a heading",
      "NEWS.md",
      "# News\n\n%## 1.0\n",
      "## Next\n\n- A.\n\n",
      "## Next\n\n- B.\n\n",
      "## Next\n\n- A.\n- B.\n\n",
    ],
    [
      "the brackets",
      "a.json",
      '{\n  "alpha": {%},\n  "z": 1\n}\n',
      '\n    "b": 1\n  ',
      '\n    "c": 1\n  ',
      '\n    "b": 1,\n    "c": 1\n  ',
    ],
  ])("has %s that both added once in %s", async (_, path, frame, ours, theirs, merged) => {
    const fill = (text) => frame.replace("%", text);
    const result = await merge(path, { base: fill(""), ours: fill(ours), theirs: fill(theirs) }, {}, make);
    expect(result.text ?? result.message).toBe(fill(merged));
  });

  test.each([
    ["code after a return", "a.py", "def a():\n    x()\n«    return 1\n»‹    y()\n›\n\nz()\n"],
    ["two comments on one function", "a.js", "a();\n\n«// One.\n»‹// Two.\n›function f() {}\n"],
    ["lines of one string", "a.py", 'A = """\none\n«two\n»‹three\n›"""\n'],
    ["two wordings of one entry", "NEWS.md", "- One.\n«- Fix the oven door.\n»‹- Fix the oven door again.\n›\nEnd.\n"],
    ["two entries with one number", "a.md", "1. One.\n«2. Two.\n»‹2. Other.\n›\nEnd.\n"],
    ["two dates for one release", "NEWS.md", "# News\n\n«## 1.1 (May)\n\n- A.\n\n»‹## 1.1 (soon)\n\n- B.\n\n›## 1.0\n"],
    ["two comments beside one entry", "a.yml", "list:\n  - first\n«  - b # one\n»‹  - b # two\n›end: 1\n"],
    ["operands", "a.py", "def a():\n    return x« + b»‹ * c›\n"],
  ])("refuses %s in %s, tests or not", async (_, path, sketch) => {
    const result = await merge(path, sidesOf(sketch), { willTest: true }, make);
    expect(result.reason ?? result.text).toBe("conflict");
  });
});

test("names the method and the place, and keeps the file's line ends", async () => {
  const sides = sidesOf("import a\r\n«import b\r\n»‹import c\r\nimport d\r\n›\r\nrun()\r\n");
  const { text, files } = await merge("a.py", sides);
  expect(text).toBe(sides.merged);
  expect(files).toMatchObject([{ method: "both-added", bothAdded: [{ line: 2, last: 4 }] }]);
});

test("an import, a key or an entry that both added, in two places, stands once", async () => {
  const imports = sidesOf(
    '«import { x } from "x";\n»import a from "a";\nimport b from "b";\n‹import { x } from "x";\n›\nrun();\n',
  );
  expect((await merge("a.js", imports)).changes).toEqual([]);
  const keys = sidesOf('{\n«  "k": 1,\n»  "a": 1,\n  "b": 1‹,\n  "k": 1›\n}\n');
  expect((await merge("a.json", keys)).changes).toEqual([]);
  const entries = sidesOf("«- Cy\n»- Ann\n- Bob\n‹- Cy\n›");
  for (const path of ["AUTHORS", "NEWS.md"]) expect((await merge(path, entries)).changes).toEqual([]);
});

test("a line that one side changes takes no addition from the other", async () => {
  const sides = { base: "run(a, 1)\n", ours: "run(a, 2)\n", theirs: "run(a, 1, c)\n" };
  expect(await merge("a.py", sides, { willTest: true })).toMatchObject({ reason: "conflict" });
});

test("a statement that ends an edit of the line above needs tests too", async () => {
  const sides = { base: "a(1)\nz()\n", ours: "a(1)\nb()\nz()\n", theirs: "a(2)\nc()\nz()\n" };
  expect(await merge("a.py", sides)).toMatchObject({ reason: "conflict" });
  expect((await merge("a.py", sides, { willTest: true })).text).toBe("a(2)\nb()\nc()\nz()\n");
});

test("fields that each side has aligned anew are kept", async () => {
  const struct = (fields) => `package a\n\ntype A struct {\n${fields}}\n`;
  const [base, ours, theirs] = ["\tA int\n", "\tA   int\n\tBee int\n", "\tA    int\n\tCeee int\n"].map(struct);
  expect((await merge("a.go", { base, ours, theirs })).text).toBe(struct("\tA   int\n\tBee int\n\tCeee int\n"));
});

test("a change that both made does not hide the other's beside it", async () => {
  const sides = { base: "one\ntwo\nthree\n", ours: "ONE\nTWO\nthree\n", theirs: "one\nTWO\nTHREE\n" };
  expect(await merge("a.txt", sides)).toMatchObject({ method: "merge", text: "ONE\nTWO\nTHREE\n" });
  expect(await merge("a.txt", { ...sides, theirs: "one\nTwo\nTHREE\n" })).toMatchObject({ reason: "conflict" });
});

test("an import lands beside one that is gone, but not in the place of one that both replaced", async () => {
  const imports = (names) => `${names.map((name) => `import ${name}\n`).join("")}\nrun()\n`;
  const [base, ours, theirs] = [["a", "b"], ["a"], ["a", "b", "c"]].map(imports);
  expect((await merge("a.py", { base, ours, theirs })).text).toBe(imports(["a", "c"]));
  const rivals = { base, ours: imports(["a", "x", "y"]), theirs: imports(["a", "z"]) };
  expect(await merge("a.py", rivals)).toMatchObject({ reason: "conflict" });
});

test("a hunk that lacks closing context is not taken for the file's end where a person may have cut it short", async () => {
  const cut = (path, body, header) => `--- a/${path}\n+++ b/${path}\n${header}\n${body}`;
  const short = await plan({ "a.txt": "one\ntwo\nthree\n" }, cut("a.txt", " one\n+new\n", "@@ -1 +1,2 @@"));
  expect(short.text).toBe("one\nnew\ntwo\nthree\n");
  const top = "import a\nimport b\nimport c\n";
  const imports = cut("a.py", " import a\n import b\n import c\n+import d\n", "@@ -1,3 +1,4 @@");
  expect((await plan({ "a.py": `${top}import e\n\nrun()\n` }, imports)).text).toBe(
    `${top}import d\nimport e\n\nrun()\n`,
  );
});

test.each([
  ["NEWS.md", "## 2.0\n\n- A.\n«- Fix the door of the oven.\n»\n## 1.0\n\n- B.\n‹- Fix the door of the oven.\n›"],
  ["a.yml", "«- repo: x\n  rev: 1\n»- repo: a\n- repo: b\n‹- repo: x\n  rev: 2\n›"],
])("an entry that the sides put in two places or ways is a conflict in %s", async (path, sketch) => {
  expect((await merge(path, sidesOf(sketch))).message).toMatch(/a second time/);
});

test("a name that a patch takes out of one class is still checked in another", async () => {
  const classes = (a, b, c) => `class A:\n${a}    x = 1\n\n\n${FILLER.py}class B:\n${b}    x = 1\n    y = 5\n${c}`;
  const [one, two] = ["    def keys(self): ...\n", "    def keys(self): pass\n"];
  const sides = { base: classes(one, "", ""), ours: classes(one, one, ""), theirs: classes("", "", two) };
  expect((await merge("a.py", sides)).message).toMatch(/defines keys a second time/);
});

test("a file that is nested too deeply to read is merged by its lines", async () => {
  const sides = sidesOf(`${"[".repeat(30_000)}\n«1,\n»2,\n3,\n‹1,\n›4${"]".repeat(30_000)}\n`);
  expect((await merge("a.json", sides)).text).toBe(sides.merged);
});

test("either side's addition can be taken out again", async () => {
  const { base, ours, theirs, merged } = sidesOf('{\n  "a": 1«,\n  "b": 1»‹,\n  "c": 1›\n}\n');
  expect((await merge("a.json", { base: ours, ours: merged, theirs: base })).text).toBe(theirs);
});

test("a patch that knows of a definition may add another", async () => {
  const sides = sidesOf(`«import b\n»def f(): ...\n${FILLER.py}‹def f(): pass\n›`);
  expect((await merge("a.py", sides)).text).toBe(sides.merged);
});

test("blocks may move a function by adding it first", async () => {
  const moves = `a.py\n${block("D = 9\n", "D = 9\ndef f(): pass\n")}\na.py\n${block("def f(): ...\nA = 1\n", "A = 1\n")}`;
  expect((await plan({ "a.py": `def f(): ...\n${FILLER.py}` }, moves)).text).toBe(`${FILLER.py}def f(): pass\n`);
});

test.each([
  ["file", "def f(): ...\n"],
  ["patch", "def f(): pass\n"],
])("a name that both define is resolved for the %s", async (answer, kept) => {
  const sides = sidesOf(`«def f(): ...\n»${FILLER.py}‹def f(): pass\nE = 5\n›`);
  const result = await merge("a.py", sides, { resolve: async () => answer });
  expect(result).toMatchObject({ method: "resolved", text: `${kept}${FILLER.py}E = 5\n` });
});

test("mergeContents, which knows no language, still finds a conflict", () => {
  const { base, ours, theirs } = sidesOf("import a\n«import b\n»‹import c\n›");
  expect(mergeContents(...[base, ours, theirs].map((text) => Buffer.from(text)))).toBeUndefined();
});
