import { join } from "node:path";
import { WRITE_EVENTS } from "../reports/node.js";
import type { Runner } from "../runner.js";

/** Mocha takes one reporter, so this one prints as well. It sees the tests before they run, and selects among them. */
const REPORTER = `
const fs = require("fs");
${WRITE_EVENTS}
const Mocha = require("module").createRequire(fs.realpathSync(process.argv[1]))("mocha");
const selection = require("./selection.json");
const plan = require("./plan.cjs");
const isSelected = (test) => !selection || selection.some(({ name }) => name === test.title || !name);

const fileOf = (test) => test.file || (test.parent || {}).file;

function note(test, status) {
  const name = status === "error" ? undefined : test.title;
  write({ file: fileOf(test), title: test.titlePath().join(" > "), name, status, seconds: test.duration / 1000 });
}

function prepare(suite) {
  suite.bail(false);
  suite.tests = suite.tests.filter((test) => plan.wants(fileOf(test)) && !plan.avoids(fileOf(test), test.title));
  for (const test of suite.tests) if (!isSelected(test)) note(test, "skipped");
  suite.tests = suite.tests.filter(isSelected);
  suite.suites.forEach(prepare);
}

module.exports = class extends (Mocha.default || Mocha).reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    const found = runner.suite.total();
    prepare(runner.suite);
    let left = runner.suite.total();
    if (!options.parallel) write({ planned: left, total: plan.leaveOut.length > 0 ? found : undefined });
    runner.on("pass", (test) => note(test, "passed"));
    runner.on("pending", (test) => note(test, "skipped"));
    runner.on("fail", (test) => {
      note(test, test.type === "hook" ? "error" : "failed");
      if (left === 1 || test.type === "hook" || !plan.stopsAt(fileOf(test), test.title)) return;
      plan.markStopped();
      runner.abort();
    });
    runner.on("test end", (test) => {
      left--;
      if (plan.isOver(fileOf(test))) runner.abort();
    });
    runner.on("end", () => write({ end: true, canList: !options.parallel }));
  }
};
`;

export const mocha: Runner = {
  name: "mocha",
  calls: /^(_|ts-)?mocha(\s|$)/,
  settings: /(^|\/)\.mocharc\.\w+$/,
  can: ["select", "leaveOut", "probe"],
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
