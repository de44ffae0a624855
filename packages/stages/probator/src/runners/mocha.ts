import { join } from "node:path";
import { WRITE_EVENTS } from "../reports/node.js";
import type { Runner } from "../runner.js";

/** Mocha takes one reporter, so this one prints as well. It sees the tests before they run, and selects among them. */
const REPORTER = `
const fs = require("fs");
${WRITE_EVENTS}
const Mocha = require("module").createRequire(fs.realpathSync(process.argv[1]))("mocha");
const selection = require("./selection.json");
const isSelected = (test) => !selection || selection.some(({ name }) => name === test.title || !name);

function note(test, status) {
  const file = test.file || (test.parent || {}).file;
  write({ file, title: test.titlePath().join(" > "), name: status === "error" ? undefined : test.title, status });
}

function prepare(suite) {
  suite.bail(false);
  for (const test of suite.tests) if (!isSelected(test)) note(test, "skipped");
  suite.tests = suite.tests.filter(isSelected);
  suite.suites.forEach(prepare);
}

module.exports = class extends (Mocha.default || Mocha).reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    prepare(runner.suite);
    runner.on("pass", (test) => note(test, "passed"));
    runner.on("pending", (test) => note(test, "skipped"));
    runner.on("fail", (test) => note(test, test.type === "hook" ? "error" : "failed"));
    runner.on("end", () => write({ end: true, canList: !options.parallel }));
  }
};
`;

export const mocha: Runner = {
  name: "mocha",
  calls: /^(_|ts-)?mocha(\s|$)/,
  settings: /(^|\/)\.mocharc\.\w+$/,
  listen({ scratch }) {
    const change = {
      drop: ["--bail", "-b", "--watch", "-w"],
      dropWithValue: ["--reporter", "-R"],
      add: ["--no-bail", `--reporter=${join(scratch, "mocha-reporter.cjs")}`],
    };
    const script = /\/mocha\/bin\/_?mocha(\.c?js)?$/;
    return {
      files: { "mocha-reporter.cjs": REPORTER },
      node: `if (${script}.test(script) && begin("mocha")) changeArgs(process.argv, ${JSON.stringify(change)});`,
    };
  },
};
