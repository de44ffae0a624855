import { goal, readme, settings } from "./common.js";

export const NODE: Record<string, string> = {
  "README.md": readme("npm test                      # run the tests\n"),
  "GOAL.md": goal("src/index.js", "goal/check.js"),
  "scriptor.toml": settings('verify = "node goal/check.js"\nprotect = ["./GOAL.md", "./goal"]'),
  ".gitignore": "node_modules/\ncoverage/\n",
  ".prettierrc.json": '{\n  "printWidth": 100\n}\n',

  "package.json": `{
  "name": "{{name}}",
  "version": "0.1.0",
  "private": true,
  "author": "{{user}}",
  "type": "module",
  "exports": "./src/index.js",
  "scripts": {
    "test": "node --test",
    "format": "prettier --write ."
  },
  "devDependencies": {
    "prettier": "^3.0.0"
  }
}
`,

  "src/index.js": `export function greet(name) {
  return \`Hello, \${name}!\`;
}
`,

  "test/index.test.js": `import assert from "node:assert/strict";
import { test } from "node:test";
import { greet } from "../src/index.js";

test("greet names the person", () => {
  assert.equal(greet("world"), "Hello, world!");
});
`,

  "goal/check.js": `// Passes once GOAL.md is reached. It is outside test/, since it fails until then.
import assert from "node:assert/strict";
import { farewell } from "../src/index.js";

assert.equal(farewell("world"), "Goodbye, world!");
`,
};
