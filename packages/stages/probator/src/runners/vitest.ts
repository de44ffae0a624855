import { join } from "node:path";
import { selectByName, WRITE_EVENTS } from "../reports/node.js";
import type { Runner } from "../runner.js";

const REPORTER = String.raw`
import fs from "node:fs";
${WRITE_EVENTS}
const STATUSES = { pass: "passed", fail: "failed" };

function visit(task, file, groups) {
  const { state, errors = [] } = task.result || {};
  const title = groups.join(" > ");
  if (!task.tasks) return write({ file, title, name: task.name, status: STATUSES[state] || "skipped" });
  if (state === "fail" && errors.length > 0) write({ file, title, status: "error" });
  for (const child of task.tasks) visit(child, file, [...groups, child.name]);
}

export default class {
  onFinished(files = [], errors = []) {
    if (this.isDone) return;
    this.isDone = true;
    const key = (file) => [file.filepath, file.projectName].join();
    for (const file of [...files].sort((a, b) => key(a).localeCompare(key(b)))) visit(file, file.filepath, []);
    for (const error of errors) write({ title: "unhandled error: " + String(error.message).split("\n")[0], status: "error" });
    write({ end: true, canList: true });
  }
  // Version 3 and later.
  onTestRunEnd(modules, errors) {
    this.onFinished(modules.map(({ task }) => task), errors);
  }
}
`;

export const vitest: Runner = {
  name: "vitest",
  calls: /^(node \S*)?vitest(\.mjs)?(\s|$)/,
  settings: /(^|\/)vite(st)?\.(config|workspace)\.\w+$/,
  listen(session) {
    const selection = selectByName(session, (path) => path);
    const change = {
      drop: [
        "--bail",
        "--watch",
        "-w",
        "--passWithNoTests",
        ...(selection.length > 0 ? ["--coverage", "--coverage.enabled"] : []),
      ],
      dropWithValue: selection.length > 0 ? ["-t", "--testNamePattern"] : [],
      add: [
        "--bail=0",
        "--passWithNoTests=true",
        ...selection,
        ...(selection.length > 0 ? ["--coverage.enabled=false"] : []),
        `--reporter=${join(session.scratch, "vitest-reporter.mjs")}`,
      ],
    };
    return {
      files: { "vitest-reporter.mjs": REPORTER },
      node: String.raw`
if (/\/vitest\/vitest\.mjs$/.test(script) && !/^(bench|list|init)$/.test(process.argv[2]) && begin("vitest")) {
  if (!process.argv.some((arg) => arg.startsWith("--reporter"))) changeArgs(process.argv, { add: ["--reporter=default"] });
  changeArgs(process.argv, ${JSON.stringify(change)});
}`,
    };
  },
};
