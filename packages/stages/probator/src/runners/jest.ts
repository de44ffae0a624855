import { join } from "node:path";
import { literally } from "../files.js";
import { selectByName, WRITE_EVENTS } from "../reports/node.js";
import type { Runner } from "../runner.js";

const REPORTER = `
const fs = require("fs");
${WRITE_EVENTS}
const plan = require("./plan.cjs");
module.exports = class {
  onTestResult(_, { testFilePath: file, testResults, testExecError }, { numTotalTestSuites }) {
    if (testExecError) write({ file, status: "error" });
    for (const { ancestorTitles, title: name, status, duration } of testResults) {
      const title = [...ancestorTitles, name].join(" > ");
      write({ file, title, name, status: status === "passed" || status === "failed" ? status : "skipped", seconds: duration / 1000 });
    }
    this.ended = (this.ended || 0) + 1;
    const failed = [...testResults.filter(({ status }) => status === "failed"), ...(testExecError ? [{}] : [])];
    if (this.ended < numTotalTestSuites && failed.some(({ title }) => plan.stopsAt(file, title))) require("./jest-steering.cjs").stop();
  }
  onRunComplete() {
    write({ end: true, canList: true });
  }
};
`;

/** Jest's own sequencer and watcher are changed in place, which leaves a project's own sequencer in force. */
const STEERING = `
const { createRequire } = require("module");
const plan = require("./plan.cjs");
let watcher;

exports.steer = (script) => {
  const from = (path, names) => names.reduce((each, name) => createRequire(each).resolve(name), path);
  const core = from(script, /jest-cli/.test(script) ? ["@jest/core"] : ["jest", "jest-cli", "@jest/core"]);
  const { prototype: watching } = require(from(core, ["jest-watcher"])).TestWatcher;
  const { isInterrupted } = watching;
  watching.isInterrupted = function () {
    watcher = this;
    return isInterrupted.call(this);
  };

  const Sequencer = require(from(core, ["jest-config", "@jest/test-sequencer"])).default;
  const { sort } = Sequencer.prototype;
  const related = new Map();
  const isRelated = async ({ path, context }) => {
    if (!related.has(context)) related.set(context, new (require(core).SearchSource)(context).findRelatedTests(new Set(plan.changed), false));
    return (await related.get(context)).tests.some((test) => test.path === path);
  };
  Sequencer.prototype.sort = function (tests) {
    const sorted = sort.call(this, tests);
    return this.constructor === Sequencer ? plan.arrange(sorted, (test) => test.path, true, isRelated) : sorted;
  };
};

exports.stop = () => {
  if (!watcher || watcher.isInterrupted()) return;
  plan.markStopped();
  watcher.setState({ interrupted: true });
};
`;

export const jest: Runner = {
  name: "jest",
  calls: /^(jest|react-scripts test)(\s|$)/,
  settings: /(^|\/)jest\.config\.\w+$/,
  can: ["select", "reorder", "leaveOut"],
  listen(session) {
    const selection = selectByName(session, literally);
    const change = {
      drop: ["--bail", "-b", "--watch", "--watchAll"],
      dropWithValue: selection.length > 0 ? ["-t", "--testNamePattern"] : [],
      add: [
        // Jest takes a `bail` of 0 from its arguments as none given.
        `--bail=${Number.MAX_SAFE_INTEGER}`,
        "--passWithNoTests=true",
        ...selection,
        ...(selection.length > 0 || session.leaveOut ? ["--coverage=false"] : []),
        "--reporters=default",
        `--reporters=${join(session.scratch, "jest-reporter.cjs")}`,
      ],
    };
    const script = /\/(jest(-cli)?\/bin\/jest|react-scripts\/scripts\/test)\.js$/;
    return {
      files: { "jest-reporter.cjs": REPORTER, "jest-steering.cjs": STEERING },
      node: `
if (${script}.test(script) && begin("jest")) {
  changeArgs(process.argv, ${JSON.stringify(change)});
  // A version that is laid out differently runs every test, in its own order.
  try { require("./jest-steering.cjs").steer(script); } catch {}
}`,
    };
  },
};
