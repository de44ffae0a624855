// For each runner, a project of twelve modules with a test file each. Only m07 imports `low`, and its test fails once
// low's value is above 5. Every test writes its number to a log.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeTree } from "../../../../test/support/files.js";
import { makeNodeTree, manifest, tool } from "./support.js";

export const NUMBERS = Array.from({ length: 12 }, (_, i) => String(i).padStart(2, "0"));

const each = (filesOf) => Object.assign({}, ...NUMBERS.map(filesOf));

const python = (log) => ({
  low: (value) => ({ "low.py": `VALUE = ${value}\n` }),
  files: each((n) => ({
    [`m${n}.py`]: n === "07" ? "from low import VALUE\n" : "VALUE = 1\n",
    [`test_m${n}.py`]: `import unittest, m${n}\nclass Cases(unittest.TestCase):\n    def test_${n}(self):
        with open("${log}", "a") as log: log.write("${n} ")\n        assert m${n}.VALUE < 5\n`,
  })),
});

const javascript = (script, header) => (log) => {
  const isModule = header.startsWith("import");
  const load = (names, path) =>
    isModule ? `import { ${names} } from "${path}";` : `const { ${names} } = require("${path}");`;
  const give = (value) => `${isModule ? "export const " : "exports."}value = ${value};\n`;
  const relay = isModule ? 'export * from "./low.js";\n' : 'module.exports = require("./low.js");\n';
  return {
    low: (value) => ({ "low.js": give(value) }),
    files: {
      "package.json": manifest(script, isModule ? { type: "module" } : {}),
      ...each((n) => ({
        [`m${n}.js`]: n === "07" ? relay : give(1),
        [`test/m${n}.test.js`]: `${header}\n${load("appendFileSync", "fs")}\n${load("value", `../m${n}.js`)}
test("is_${n}", () => { appendFileSync("${log}", "${n} "); if (value > 5) throw new Error("too big"); });\n`,
      })),
    },
  };
};

const go = (log) => ({
  low: (value) => ({ "low/low.go": `package low\nconst Value = ${value}\n` }),
  files: {
    "go.mod": "module lib\n",
    ...each((n) => ({
      [`m${n}/m.go`]: `package m\n${n === "07" ? 'import "lib/low"\nvar Value = low.Value' : "var Value = 1"}\n`,
      [`m${n}/m_test.go`]: `package m\nimport ("os"; "testing")\nfunc Test_${n}(t *testing.T) {
log, _ := os.OpenFile("${log}", os.O_APPEND|os.O_WRONLY, 0)\nlog.WriteString("${n} ")\nif Value > 5 { t.Fatal("too big") } }\n`,
    })),
  },
});

/** `probes` is set where the suite keeps its order, so that the likely tests of a good change run twice. */
export const MODULES = {
  pytest: { make: python, needs: ["pytest"], probes: true },
  unittest: { make: python, needs: ["python3"], probes: true, isBare: true },
  vitest: { make: javascript("vitest --maxWorkers=1", 'import { test } from "vitest";'), needs: [] },
  Jest: { make: javascript("jest -i", ""), needs: [tool("runners/node_modules/.bin/jest")] },
  Mocha: {
    make: javascript("mocha", "const test = it;"),
    needs: [tool("runners/node_modules/.bin/mocha")],
    probes: true,
  },
  "Node's runner": { make: javascript("node --test", 'const test = require("node:test");'), needs: [], probes: true },
  Go: { make: go, needs: ["go"], options: { command: "go test -p 1 -vet=off -count=1 ./..." } },
};

/** `ran` gives the numbers of the tests that have run since it was last asked. */
export function makeModules({ make, isBare = false }, more = {}) {
  const log = join(makeTree({ log: "" }), "log");
  const { files, low } = make(log);
  const root = (files["package.json"] ? makeNodeTree : makeTree)({ ...files, ...low(1), ...more });
  if (isBare) execFileSync("python3", ["-m", "venv", "--without-pip", join(root, ".venv")]);
  const ran = () => {
    const numbers = readFileSync(log, "utf8").split(" ").filter(Boolean);
    writeFileSync(log, "");
    return numbers;
  };
  return { root, low, ran };
}
