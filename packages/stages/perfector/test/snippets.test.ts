import { describe, expect, test } from "vitest";
import { fenced, outcome, plan, REFUSED } from "./support.js";

const PY = `import math

LIMIT = 40


class Pump:
    def __init__(self, rate):
        self.rate = rate
        self.level = 0

    def fill(self, litres):
        self.level += litres
        return self.level

    @logged
    def drain(self, litres):
        self.level -= litres
        return self.level


def minutes(litres):
    base = litres / 25
    return math.ceil(base)


def label(name):
    return name.title()
`;
const JS = `import { round } from "./maths.js";

const LIMIT = 40;

export class Pump {
  constructor(rate) {
    this.rate = rate;
    this.level = 0;
  }

  fill(litres) {
    this.level += litres;
    return this.level;
  }

  drain(litres) {
    this.level -= litres;
    return this.level;
  }
}

export function minutes(litres) {
  const base = litres / 25;
  return round(base);
}

export const label = (name) => {
  return name.toUpperCase();
};
`;
const files = { "pump.py": PY, "web/pump.js": JS };
const MINUTES = "def minutes(litres):\n    base = litres / 20\n    return math.ceil(base)\n";
const faster = { "pump.py": PY.replace("25", "20") };
const py = (code, words = "pump.py") => outcome(files, `${words}\n${fenced("python", code)}`);
const js = (code, words = "web/pump.js") => outcome(files, `${words}\n${fenced("js", code)}`);

test.each([
  `## pump.py\n\nDivide by less.\n\n${fenced("python", MINUTES)}`,
  `### 1. Update \`pump.py\`\n${fenced("py", MINUTES)}`,
  `Here's the corrected \`minutes\` function for pump.py:\n\n${fenced("", MINUTES)}`,
  `The bug is in pump.py. The divisor is too large.\n\nIt should be:\n\n${fenced("python", MINUTES)}`,
  `Try this in **pump.py**:\n${fenced("python", MINUTES)}`,
  `You can fix it in \`pump.py\` like this:\n${fenced("python", MINUTES)}`,
  `Ersetze die Funktion in \`pump.py\`:\n${fenced("python", MINUTES)}`,
  `1. In \`pump.py\`:\n\n${fenced("python", MINUTES).replace(/^(?=.)/gm, "   ")}`,
  fenced('python title="pump.py"', MINUTES),
  fenced("python filename=pump.py", MINUTES),
  fenced("pump.py", MINUTES),
  fenced("21:23:pump.py", MINUTES),
  fenced("python", `# File: pump.py\n${MINUTES}`),
  fenced("python", `# pump.py (updated)\n\n${MINUTES}`),
  fenced("python", `# filepath: ./pump.py\n# ...existing code...\n${MINUTES}# ...existing code...\n`),
  `pump.py\n~~~python\n${MINUTES}~~~\n`.replaceAll("\n", "\r\n"),
  `Now \`pump.py\` has:\n${fenced("python", MINUTES.replace("20", "25"))}Make it:\n${fenced("python", MINUTES)}`,
  `In pump.py, replace:\n${fenced("python", "base = litres / 25\n")}with:\n${fenced("python", "base = litres / 20\n")}`,
  `In pump.py, find this line:\n${fenced("python", "    base = litres / 25\n")}\nAnd change it to read:\n${fenced("python", "    base = litres / 20\n")}`,
  `pump.py\n\n**Before:**\n${fenced("python", MINUTES.replace("20", "25"))}\n**After:**\n${fenced("python", MINUTES)}`,
  `pump.py\n${fenced("python", MINUTES)}\nFor example:\n${fenced("python", "from pump import minutes\nprint(minutes(50))\n")}`,
])("ties a definition to its file (%#)", async (reply) => {
  expect(await outcome(files, reply)).toEqual(faster);
});

test.each([
  "# ... existing code ...",
  "# ...",
  "...",
  "# …",
  "// ... existing code ...",
  "# (rest of the file is unchanged)",
  "# Rest of the code stays the same",
  "# [existing code here]",
  "# <unchanged>",
  "# existing code",
  "# other functions omitted for brevity",
  "# -- snip --",
  "# keep everything else as is",
  "# ... restlicher Code ...",
  "# 其余代码保持不变",
  "# resto del código sin cambios",
  '""" ... """',
])("fills the gap %j", async (gap) => {
  const result = await py(`import math\nimport time\n\nLIMIT = 40\n\n${gap}\n\n${MINUTES}\n${gap}\n`);
  expect(result).toEqual({ "pump.py": faster["pump.py"].replace("math\n", "math\nimport time\n") });
});

test.each([
  [
    "a.css",
    "a {\n  color: red;\n}\n\nb {\n  margin: 0;\n  color: blue;\n}\n",
    "/* ... other rules ... */\nb {\n  margin: 1px;\n  color: blue;\n}\n",
    ["margin: 0", "margin: 1px"],
  ],
  [
    "a.html",
    "<body>\n  <h1>Hi</h1>\n  <p>One</p>\n  <hr>\n  <p>End</p>\n</body>\n",
    "<!-- existing markup -->\n  <h1>Hi</h1>\n  <p>Two</p>\n  <hr>\n<!-- ... -->\n",
    ["One", "Two"],
  ],
  [
    "a.sql",
    "CREATE TABLE t (\n  id int,\n  name text,\n  age int\n);\nDROP TABLE u;\n",
    "-- ...\n  id int,\n  name char,\n  age int\n-- rest unchanged\n",
    ["text", "char"],
  ],
  [
    "a.yml",
    "web:\n  image: a\n  port: 80\ndb:\n  image: b\n  port: 54\n",
    "# ...\ndb:\n  image: b\n  port: 55\n",
    ["54", "55"],
  ],
  [
    "a.json",
    '{\n  "name": "a",\n  "scripts": {\n    "test": "x",\n    "lint": "y"\n  },\n  "main": "i"\n}\n',
    '{\n  // ...\n  "scripts": {\n    "test": "z",\n    "lint": "y"\n  },\n  // ...\n}\n',
    ['"x"', '"z"'],
  ],
  [
    "a.go",
    "package a\n\nfunc (p *P) Up() int {\n\treturn 1\n}\n\nfunc (q *Q) Up() int {\n\treturn 2\n}\n",
    "func (q *Q) Up() int {\n    return 3\n}\n",
    ["2", "3"],
  ],
  [
    "a.rs",
    "struct P;\n\nimpl P {\n    fn up(&self) -> u8 {\n        1\n    }\n\n    fn down(&self) -> u8 {\n        2\n    }\n}\n",
    "impl P {\n    // ...\n    fn down(&self) -> u8 {\n        3\n    }\n}\n",
    ["2", "3"],
  ],
  [
    "A.java",
    "class A {\n    int up(int a) {\n        return 1;\n    }\n\n    int up(long a) {\n        return 2;\n    }\n}\n",
    "int up(long a) {\n    return 3;\n}\n",
    ["2", "3"],
  ],
  ["a.rb", "class A\n  def up\n    1\n  end\n\n  def down\n    2\n  end\nend\n", "def down\n  3\nend\n", ["2", "3"]],
  [
    "a.c",
    "#include <a.h>\n\nint up(void)\n{\n\treturn 1;\n}\n\nint down(void)\n{\n\treturn 2;\n}\n",
    "int down(void)\n{\n\treturn 3;\n}\n",
    ["2", "3"],
  ],
  ["a.sh", "#!/bin/sh\nup() {\n  echo 1\n}\n\ndown() {\n  echo 2\n}\nup\n", "down() {\n  echo 3\n}\n", ["2", "3"]],
  [
    "a.lua",
    "local M = {}\n\nfunction M.up()\n  return 1\nend\n\nfunction M.down()\n  return 2\nend\n\nreturn M\n",
    "function M.down()\n  return 3\nend\n",
    ["2", "3"],
  ],
  [
    "a.kt",
    "class A {\n    fun up(): Int {\n        return 1\n    }\n\n    fun down(): Int {\n        val a = 0\n        return 2\n    }\n}\n",
    "fun down(): Int {\n    val a = 0\n    return 3\n}\n",
    ["2", "3"],
  ],
  [
    "a.md",
    "# A\n\nIntro.\n\n## Use\n\nRun it.\n\n## End\n\nBye.\n",
    "<!-- ... -->\n## Use\n\nRun it twice.\n\n## End\n<!-- ... -->\n",
    ["it.", "it twice."],
  ],
  ["crlf.py", PY.replaceAll("\n", "\r\n"), MINUTES, ["25", "20"]],
])("places code in %s", async (path, text, code, [old, fresh]) => {
  expect(await outcome({ [path]: text }, `${path}\n${fenced("", code)}`)).toEqual({ [path]: text.replace(old, fresh) });
});

describe("in a class", () => {
  const capped = (text) => text.replace(/level \+= litres/, "level = LIMIT");
  const STOP = "    def stop(self):\n        self.rate = 0\n";
  test.each([
    ["a method at the margin", "def fill(self, litres):\n    self.level = LIMIT\n    return self.level\n", capped(PY)],
    [
      "a method under its class alone",
      "class Pump:\n    def fill(self, litres):\n        self.level = LIMIT\n        return self.level\n",
      capped(PY),
    ],
    [
      "a method without its decorator",
      "    def drain(self, litres):\n        return 0\n",
      PY.replace("self.level -= litres\n        return self.level", "return 0"),
    ],
    [
      "a method and a function, out of order",
      `${MINUTES}\n# ...\n\n    def fill(self, litres):\n        self.level = LIMIT\n        return self.level\n`,
      capped(faster["pump.py"]),
    ],
    [
      "a gap in a body",
      "    def __init__(self, rate):\n        # ... existing code ...\n        self.level = 0\n        self.on = True\n",
      PY.replace("= 0\n", "= 0\n        self.on = True\n"),
    ],
    [
      "a new last method",
      `class Pump:\n    # ... existing methods ...\n\n${STOP}`,
      PY.replace("\n\ndef minutes", `\n${STOP}\n\ndef minutes`),
    ],
    [
      "bodies that are left out",
      "class Pump:\n    def __init__(self, rate):\n        ...\n\n    def fill(self, litres):\n        self.level = LIMIT\n        return self.level\n\n    @logged\n    def drain(self, litres):\n        # unchanged\n        pass\n",
      capped(PY),
    ],
  ])("lands %s", async (_, code, revised) => {
    expect(await py(code)).toEqual({ "pump.py": revised });
  });

  test.each([
    [
      "between gaps",
      "export class Pump {\n  // ...\n\n  fill(litres) {\n    this.level = LIMIT;\n    return this.level;\n  }\n\n  // ...\n}\n",
    ],
    [
      "beside folded ones",
      "export class Pump {\n  constructor(rate) { /* ... */ }\n\n  fill(litres) {\n    this.level = LIMIT;\n    return this.level;\n  }\n\n  drain(litres) { ... }\n}\n",
    ],
    ["with a gap in it", "fill(litres) {\n  this.level = LIMIT;\n  return this.level;\n}\n/* other methods */\n"],
  ])("lands a method %s", async (_, code) => {
    expect(await js(code)).toEqual({ "web/pump.js": capped(JS) });
  });
});

test.each([
  ["an anchor that stands twice", "# ...\n        log(self)\n        return self.level\n# ...\n"],
  ["no anchor", "# ...\nprint('done')\n# ...\n"],
  ["a new function between gaps", "# ...\ndef idle():\n    pass\n# ...\n"],
  ["a file that stops early", PY.slice(0, PY.indexOf("\n\ndef label")).replace("40", "50")],
  ["a file that stops in a line", `${PY.slice(0, -8).replace("40", "50")}\n`],
  [
    "the start of a function before a gap",
    "class Pump:\n    def __init__(self, rate):\n        self.rate = rate * 2\n        self.on = 1\n        # ...\n",
  ],
  [
    "a neighbour that new lines wrap",
    "# ...\ndef minutes(litres):\n    if litres:\n        base = litres / 25\n    # ...\n",
  ],
  ["marked lines", "def minutes(litres):\n-    base = litres / 25\n+    base = litres / 20\n    bogus()\n"],
])("refuses %s", async (_, code) => {
  expect(await py(code)).toEqual(REFUSED);
});

test.each([
  [
    "a comment in unknown words",
    PY.replace("40", "50").replace(/ {4}def __init[\s\S]*level\n\n\n/, "    # as it stands\n\n\n"),
  ],
  ["a stub", PY.replace("40", "50").replace(/self.level -= litres\n.*/, "pass  # same implementation")],
  [
    "a class that lacks a method",
    "LIMIT = 50\n\n\nclass Pump:\n    def __init__(self, rate):\n        self.rate = rate\n        self.level = 0\n",
  ],
])("deletes nothing for %s", async (_, code) => {
  expect([{ "pump.py": PY.replace("40", "50") }, REFUSED]).toContainEqual(await py(code));
});

test("deletes what stood between the anchors of one piece", async () => {
  const code = "// ...\n    this.level = 0;\n  }\n\n  drain(litres) {\n    this.level -= litres;\n// ...\n";
  expect(await js(code)).toEqual({ "web/pump.js": JS.replace(/ {2}fill[^}]*\}\n\n/, "") });
});

test("names the method, and counts the illustrations", async () => {
  const methodOf = async (code) => (await plan(files, `pump.py\n${fenced("python", code)}`)).method;
  const methods = [faster["pump.py"], MINUTES, `# ...\n${MINUTES}`].map(methodOf);
  expect(await Promise.all(methods)).toEqual(["whole", "definition", "snippet"]);
  const reply = `pump.py\n${fenced("python", MINUTES)}Run:\n${fenced("sh", "pytest\n")}`;
  expect((await plan(files, reply)).illustrations).toBe(1);
});

describe("beside a change that lands", () => {
  const files = { "pump.py": PY };
  const FIRST = `In \`pump.py\`, set:\n${fenced("python", "LIMIT = ceiling(50)\n")}\n`;
  const [OLD, NEW] = ["    return name.title()\n", "    return name.upper()\n"];

  test.each([
    ["a helper that it calls", `where the helper is:\n${fenced("python", "def ceiling(n):\n    return n\n")}`],
    ["an import", `And at the top:\n${fenced("python", "import os\n")}`],
    ["a definition given as the cause", `It had the same problem:\n${fenced("python", `def label(name):\n${NEW}`)}`],
    ["a pair in unknown words", `pump.py\n${fenced("python", OLD)}wordt\n${fenced("python", NEW)}`],
    ["a removal", `Remove this from \`pump.py\`:\n${fenced("python", "import math\n")}`],
    ["an edit that may be an example", `For example:\n${fenced("diff", "--- /dev/null\n+++ b/x.txt\n@@\n+hi\n")}`],
  ])("%s is not dropped", async (_, second) => {
    expect(await outcome(files, FIRST + second)).toEqual(REFUSED);
  });

  test.each([
    ["A test for it might be:", "def test_limit():\n    assert LIMIT == 50\n"],
    ["Callers need no change:", "pump.fill(3)\n"],
    ["`pump.py` rounds here:", "def minutes(litres):\n    base = litres / 25  # <- here\n"],
  ])("%j illustrates", async (words, code) => {
    const reply = `${FIRST}${words}\n${fenced("python", code)}`;
    expect(await outcome(files, reply)).toEqual({ "pump.py": PY.replace("40", "ceiling(50)") });
  });
});

test.each([
  [
    "an import under a gap",
    '// ... existing imports ...\nimport { log } from "./log.js";\n// ...\n',
    JS.replace("\n", '\nimport { log } from "./log.js";\n'),
  ],
  [
    "a last line under a gap",
    "  constructor(rate) {\n    // . . .\n    start(rate);\n  }\n",
    JS.replace("= 0;\n", "= 0;\n    start(rate);\n"),
  ],
  ["a return over a return", "// ...\n    this.level += litres;\n    return round(x);\n// ...\n", undefined],
  ["a stub with a remark", "  constructor(rate) {\n    return; // as it was\n  }\n", undefined],
])("places %s, if it has one reading", async (_, code, revised) => {
  const result = await outcome({ "pump.js": JS }, `\`pump.js:6\`\n${fenced("js", code)}`);
  expect(result).toEqual(revised ? { "pump.js": revised } : REFUSED);
});
