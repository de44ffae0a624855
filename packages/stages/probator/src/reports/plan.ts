import { join } from "node:path";
import { realRootOf } from "../files.js";
import type { Listener, Session } from "../runner.js";
import type { TestCase } from "../suite.js";

/** Files in the scratch folder by which a runner says that it stopped at a failure, and that its order is free. */
export const STOPPED = "stopped";
export const FREE_ORDER = "free-order";

/** What a runner's JavaScript gets from `require("./plan.cjs")`. reports/python.ts has the same for Python. */
const FOR_NODE = `
const fs = require("fs");
const plan = require("./plan.json");
const places = new Map(plan.first.map((file, place) => [file, place]));
const leftOut = new Set(plan.leaveOut);
const has = (tests, file, name = "") => tests.some((test) => test.file === file && test.name === name);
const placeOf = (file) => (places.has(file) ? places.get(file) : places.size);
const mark = (name) => fs.writeFileSync(__dirname + "/" + name, "");
const now = Date.now;

module.exports = {
  ...plan,
  wants: (file) => (plan.onlyIn ? plan.onlyIn.includes(file) : !leftOut.has(file)),
  avoids: (file, name) => plan.probe !== null && has(plan.probe.avoid, file, name),
  isOver: (file) =>
    plan.probe !== null && placeOf(file) >= plan.probe.least && now() > plan.started + plan.probe.seconds * 1000,
  stopsAt: (file, name) => plan.stopUnless !== null && !has(plan.stopUnless, file, name),
  markStopped: () => mark("${STOPPED}"),
  /** Steers a runner that takes whole files. \`isRelated\` is its own word on whether one imports a changed file. */
  async arrange(items, fileOf, isOrderFree, isRelated) {
    if (isOrderFree) mark("${FREE_ORDER}");
    const asksForOrder = isOrderFree && !items.some((item) => places.has(fileOf(item)));
    const related = new Set();
    for (const item of plan.changed.length > 0 && !plan.onlyIn ? items : []) {
      if (!asksForOrder && !leftOut.has(fileOf(item))) continue;
      if (await isRelated(item).catch(() => true)) related.add(item);
    }
    const kept = items.filter((item) => related.has(item) || this.wants(fileOf(item)));
    const key = (item) => placeOf(fileOf(item)) - (related.has(item) ? 0.5 : 0);
    return isOrderFree || plan.probe ? kept.sort((a, b) => key(a) - key(b)) : kept;
  },
};
`;

/** Hands a run's steering to the runners. They know files by their real paths. */
export function planFor({ suite, started, only, first, leaveOut, changed, probe, stopUnless }: Session): Listener {
  const root = realRootOf(suite);
  const paths = (files: readonly string[] = []): string[] => files.map((file) => join(root, file));
  const tests = (cases: readonly TestCase[]): object[] =>
    cases.map(({ file = "", name = "" }) => ({ file: join(root, file), name }));
  const selected = only && !only.listOthers && only.tests.length > 0 ? only.tests.map(({ file = "" }) => file) : [""];
  const plan = {
    isListing: only?.listOthers === true,
    // The other files need not even be loaded.
    onlyIn: probe ? paths(first) : selected.every(Boolean) ? paths([...new Set(selected)]) : null,
    started,
    first: paths(first),
    leaveOut: paths(leaveOut),
    changed: paths(changed),
    probe: probe ? { ...probe, avoid: tests(probe.avoid) } : null,
    stopUnless: stopUnless ? tests(stopUnless) : null,
  };
  return { files: { "plan.json": JSON.stringify(plan), "plan.cjs": FOR_NODE } };
}

/** A runner that has only a flag for it can stop at a failure if none is expected. */
export const stopsAtAny = ({ stopUnless }: Session): boolean => stopUnless?.length === 0;
