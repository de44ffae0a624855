import { join } from "node:path";
import { literally } from "../files.js";
import { selectByName, WRITE_EVENTS } from "../reports/node.js";
import type { Runner } from "../runner.js";

const REPORTER = `
const fs = require("fs");
${WRITE_EVENTS}
module.exports = class {
  onTestResult(_, { testFilePath: file, testResults, testExecError }) {
    if (testExecError) write({ file, status: "error" });
    for (const { ancestorTitles, title: name, status } of testResults) {
      const title = [...ancestorTitles, name].join(" > ");
      write({ file, title, name, status: status === "passed" || status === "failed" ? status : "skipped" });
    }
  }
  onRunComplete() {
    write({ end: true, canList: true });
  }
};
`;

export const jest: Runner = {
  name: "jest",
  calls: /^(jest|react-scripts test)(\s|$)/,
  settings: /(^|\/)jest\.config\.\w+$/,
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
        ...(selection.length > 0 ? ["--coverage=false"] : []),
        "--reporters=default",
        `--reporters=${join(session.scratch, "jest-reporter.cjs")}`,
      ],
    };
    const script = /\/(jest(-cli)?\/bin\/jest|react-scripts\/scripts\/test)\.js$/;
    return {
      files: { "jest-reporter.cjs": REPORTER },
      node: `if (${script}.test(script) && begin("jest")) changeArgs(process.argv, ${JSON.stringify(change)});`,
    };
  },
};
