import { join } from "node:path";
import { selectByName, WRITE_EVENTS } from "../reports/node.js";
import type { Runner } from "../runner.js";

const REPORTER = String.raw`
import fs from "node:fs";
import plan from "./plan.cjs";
${WRITE_EVENTS}
const STATUSES = { pass: "passed", fail: "failed" };
/** How long a stopped run waits for the tests that are under way. */
const PATIENCE_MS = 200;

/** Once a run is stopped, the tasks that had ended by then. The others may fail for being cut short. */
let trusted;

function visit(task, file, groups) {
  const { state, errors = [], duration } = ((!trusted || trusted.has(task.id)) && task.result) || {};
  const title = groups.join(" > ");
  if (!task.tasks) return write({ file, title, name: task.name, status: STATUSES[state] || "skipped", seconds: duration / 1000 });
  if (state === "fail" && errors.length > 0) write({ file, title, status: "error" });
  for (const child of task.tasks) visit(child, file, [...groups, child.name]);
}

const titlesOf = (task) => (!task || task.filepath ? [] : [...titlesOf(task.suite), task.name]);
const hasEnded = (task) => (task.tasks ? task.tasks.every(hasEnded) : task.mode !== "run" || /pass|fail|skip/.test((task.result || {}).state));

export default class {
  onInit(vitest) {
    const reporter = Object.assign(this, { vitest, told: new Set(), files: 0 });
    const { sequence } = vitest.config;
    const Sequencer = sequence.sequencer;
    const isShared = (config) => config.isolate === false || /"(isolate":false|single(Fork|Thread)":true)/.test(JSON.stringify(config.poolOptions || {}));
    const isOrderFree = Sequencer.name === "BaseSequencer" && !(vitest.projects || [vitest]).some(({ config }) => isShared(config));
    const fileOf = (spec) => spec.moduleId || spec[1] || spec;
    const isRelated = async (spec) => {
      const used = await (vitest.specifications || vitest).getTestDependencies(spec);
      return plan.changed.some((file) => used.has(file));
    };
    sequence.sequencer = class extends Sequencer {
      async sort(specs) {
        const arranged = await plan.arrange(await super.sort(specs), fileOf, isOrderFree, isRelated);
        reporter.files = arranged.length;
        return arranged;
      }
    };
  }
  onTaskUpdate(updates) {
    for (const [id, { state } = {}] of updates) {
      const task = this.vitest.state.idMap.get(id);
      const isTest = task && !task.tasks;
      if (!task || this.told.has(id) || !(STATUSES[state] || state === "skip")) continue;
      if (!isTest && !(task.filepath && task.tasks.length === 0 && state === "fail")) continue;
      this.told.add(id);
      const [file, name] = isTest ? [task.file.filepath, task.name] : [task.filepath];
      write({ isEarly: true, file, title: titlesOf(task).join(" > "), name, status: isTest ? STATUSES[state] || "skipped" : "error" });
      if (state === "fail" && plan.stopsAt(file, name) && this.hasTestsLeft()) this.stop(plan.markStopped);
      else if (plan.isOver(file)) this.stop();
    }
  }
  hasTestsLeft() {
    const files = this.vitest.state.getFiles();
    return files.length < this.files || !files.every((file) => (file.tasks.length > 0 ? hasEnded(file) : STATUSES[(file.result || {}).state]));
  }
  stop(mark = () => {}) {
    if (this.isStopping || !this.vitest.cancelCurrentRun) return;
    this.isStopping = true;
    trusted = new Set(this.told);
    mark();
    // What a run that is cut short says of its files would change the order of the project's own next one.
    if (this.vitest.cache) this.vitest.cache.results.writeToCache = async () => {};
    const cancel = () => this.vitest.cancelCurrentRun("test-failure").catch(() => {});
    cancel();
    // Asked a second time, version 4 ends its workers.
    setTimeout(() => this.isDone || cancel(), PATIENCE_MS).unref();
  }
  onFinished(files = [], errors = []) {
    if (this.isDone) return;
    this.isDone = true;
    const key = (file) => [file.filepath, file.projectName].join();
    for (const file of [...files].sort((a, b) => key(a).localeCompare(key(b)))) visit(file, file.filepath, []);
    for (const error of this.isStopping ? [] : errors) write({ title: "unhandled error: " + String(error.message).split("\n")[0], status: "error" });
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
  can: ["select", "reorder", "leaveOut", "probe"],
  listen(session) {
    const selection = selectByName(session, (path) => path);
    const isPart = selection.length > 0 || session.probe !== undefined || session.leaveOut !== undefined;
    const change = {
      drop: ["--bail", "--watch", "-w", "--passWithNoTests", ...(isPart ? ["--coverage", "--coverage.enabled"] : [])],
      dropWithValue: selection.length > 0 ? ["-t", "--testNamePattern"] : [],
      add: [
        "--bail=0",
        "--passWithNoTests=true",
        ...selection,
        ...(isPart ? ["--coverage.enabled=false"] : []),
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
