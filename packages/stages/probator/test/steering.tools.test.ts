import { join } from "node:path";
import { describe, expect } from "vitest";
import { makeTree } from "../../../../test/support/files.js";
import { makeGate } from "../../../../test/support/gate.js";
import { testWith } from "../../../../test/support/tools.js";
import { failuresOf, findSuites, runTests } from "../src/index.js";
import { MODULES, makeModules, NUMBERS } from "./modules.js";
import { check, makeNodeTree, manifest, naming, tool } from "./support.js";

describe.each(Object.entries(MODULES))("%s", (_, project) => {
  const { options = {}, probes } = project;
  const test = testWith(...project.needs);

  test("the test that reaches a bad change runs first, ends the run, and alone runs without the change", async () => {
    const { root, low, ran } = makeModules(project);
    const bad = await check(root, low(9), options);
    expect(bad, bad.run.output).toMatchObject({
      newFailures: naming("07"),
      baselines: ["part"],
      run: { isStopped: true },
    });
    expect(bad.run.output).toMatch(/too big|assert/);
    const numbers = ran();
    expect([numbers[0], numbers.at(-1)]).toEqual(["07", "07"]);
    expect(numbers.length).toBeLessThan(NUMBERS.length);
  }, 300_000);

  test("a good change passes every test", async () => {
    const { root, low, ran } = makeModules(project);
    const good = await check(root, low(2), options);
    expect(good, good.run.output).toMatchObject({
      noNewFailures: true,
      run: { status: "passed", cases: { length: 12 } },
    });
    expect(ran().sort()).toEqual([...NUMBERS, ...(probes ? ["07"] : [])].sort());
  }, 300_000);

  test("the affected tests are enough where that is asked for", async () => {
    const { root, low, ran } = makeModules(project);
    const good = await check(root, low(2), { ...options, select: "affected" });
    expect(good, good.run.output).toMatchObject({ noNewFailures: true, share: { ran: 1, total: 12 } });
    expect(ran()).toEqual(["07"]);
    expect(good.memory.runs).toEqual([]);
    expect(await check(root, low(9), { ...options, select: "affected" })).toMatchObject({ newFailures: naming("07") });
  }, 300_000);
});

const SIDE_BY_SIDE = [
  ["vitest --maxWorkers=2 --testTimeout=900000", 'import { test } from "vitest";\n'],
  ["jest -w 2 --no-cache --testTimeout=900000", ""],
  ["node --test --test-concurrency=2", 'const test = require("node:test");\n'],
];

for (const [script, header] of SIDE_BY_SIDE)
  testWith(tool("runners/node_modules/.bin/jest"))(
    `${script.split(" ")[0]} neither waits for a test that is under way, nor takes it for a failure`,
    async () => {
      const started = join(makeTree(), "started");
      const fs = 'process.getBuiltinModule("fs")';
      const root = makeNodeTree({
        "package.json": manifest(script),
        "a.test.js": `${header}test("fails", async () => {
        while (!${fs}.existsSync("${started}")) await new Promise((done) => setTimeout(done, 20));
        throw new Error("no");
      });`,
        "b.test.js": `${header}test("endless", () => new Promise(() => { ${fs}.writeFileSync("${started}", ""); setInterval(() => {}, 99); }));`,
      });
      const run = await runTests(findSuites(root)[0], { stopUnless: [], timeout: 100 });
      expect([run.isStopped, failuresOf(run)], run.output).toEqual([true, ["a.test.js::fails"]]);
    },
  );

testWith()("progress tells how much is left where an earlier run does", async () => {
  const gate = makeGate();
  const [suite] = findSuites(makeTree(), [], { command: gate.command });
  const told = [];
  const onProgress = (progress) => told.push(progress) && gate.open();
  await runTests(suite, { onProgress, like: { seconds: 5000, cases: Array(7).fill({}) } });
  expect(told[0]).toMatchObject({ done: 0, total: 7, secondsLeft: expect.closeTo(5000, -3) });
});
