// Projects of 32 modules whose suites wait for about 20 s. Module n has a test file of its own, and is also the only
// user of `deep n`, through `helper n`: a patch to that reaches one test, three imports away.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeTree } from "./support.mjs";

export const MODULES = 32;
const TESTS = 4;

const numbers = Array.from({ length: MODULES }, (_, i) => String(i).padStart(2, "0"));
const each = (filesOf) => Object.assign({}, ...numbers.map(filesOf));
const tests = (write) => Array.from({ length: TESTS }, (_, i) => write(i, i === TESTS - 1)).join("\n");
const swap = (path, from, to) => `--- a/${path}\n+++ b/${path}\n@@ -1 +1 @@\n-${from}\n+${to}\n`;
// The names share nothing, so that only the imports lead from one to the other.
const deep = (n) => `d${(Number(n) * 7 + 3) % MODULES}x`;

/** `patch(i, from, to)` changes the value deep under module i. Its last test fails if that is negative. */
export const SUITES = {
  pytest: {
    command: "pytest -q -p no:cacheprovider",
    make: (seconds) =>
      makeTree({
        "pyproject.toml": '[tool.pytest.ini_options]\npythonpath = ["."]\n',
        "shop/__init__.py": "",
        ...each((n) => ({
          [`shop/${deep(n)}.py`]: "BASE = 1\n",
          [`shop/helper${n}.py`]: `from shop.${deep(n)} import BASE\n\nSTEP = BASE\n`,
          [`shop/m${n}.py`]: `from shop.helper${n} import STEP\n\nVALUE = STEP\n`,
          [`tests/test_m${n}.py`]: `import time\n\nfrom shop.m${n} import VALUE\n\n${tests(
            (i, checks) =>
              `def test_${i}():\n    time.sleep(${seconds / MODULES / TESTS})\n    assert VALUE ${checks ? "> 0" : "!= 0"}\n`,
          )}`,
        })),
      }),
    patch: (i, from, to) => swap(`shop/${deep(i)}.py`, `BASE = ${from}`, `BASE = ${to}`),
  },
  vitest: {
    command: "npm test",
    make(seconds) {
      // Starting a file takes vitest about a quarter of its share.
      const wait = `await new Promise((done) => setTimeout(done, ${Math.round((seconds * 750) / MODULES / TESTS)}));`;
      const root = makeTree({
        "package.json": JSON.stringify({ type: "module", scripts: { test: "vitest run --maxWorkers=1 --no-cache" } }),
        ...each((n) => ({
          [`src/${deep(n)}.js`]: "export const base = 1;\n",
          [`src/helper${n}.js`]: `import { base } from "./${deep(n)}.js";\nexport const step = base;\n`,
          [`src/m${n}.js`]: `import { step } from "./helper${n}.js";\nexport const value = step;\n`,
          [`test/m${n}.test.js`]: `import { expect, test } from "vitest";\nimport { value } from "../src/m${n}.js";\n${tests(
            (i, checks) =>
              `test("t${i}", async () => { ${wait} expect(value ${checks ? "> 0" : "!== 0"}).toBe(true); });`,
          )}\n`,
        })),
      });
      symlinkSync(fileURLToPath(new URL("../node_modules", import.meta.url)), join(root, "node_modules"));
      return root;
    },
    patch: (i, from, to) => swap(`src/${deep(i)}.js`, `export const base = ${from};`, `export const base = ${to};`),
  },
};
