import { describe, expect } from "vitest";
import { testWith } from "../../../../test/support/tools.js";
import { MODULES, makeModules, NUMBERS } from "./modules.js";
import { check, naming } from "./support.js";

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
    expect(await check(root, low(9), { ...options, select: "affected" })).toMatchObject({ newFailures: naming("07") });
  }, 300_000);
});
