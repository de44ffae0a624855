import { expect, test } from "vitest";
import { compareSides } from "../src/index.js";
import { estimateEffect } from "../src/statistics.js";
import { simulate } from "./simulation.mjs";

const constant = (baseline, patched, options = {}) =>
  compareSides((side) => (side === "baseline" ? baseline : patched), options);

test.each([{}, { drift: 0.5 }])("identical sides are called different about 5% of the time: %o", async (more) => {
  const { better, worse } = await simulate(compareSides, { change: 0, spread: 4, times: 1200, ...more });
  expect(better + worse).toBeGreaterThan(0.035);
  expect(better + worse).toBeLessThan(0.065);
});

test.each([100, -100])("a 5% effect on a baseline of %d is found about 80% of the time", async (baseline) => {
  const { better, worse, covered } = await simulate(compareSides, { baseline, change: -5, spread: 5, times: 1200 });
  expect(better).toBeGreaterThan(0.77);
  expect(better).toBeLessThan(0.84);
  expect(worse).toBeLessThan(0.002);
  expect(covered).toBeGreaterThan(0.93);
});

test("the interval of a large effect allows for the baseline's noise", async () => {
  const { covered } = await simulate(compareSides, { change: 300, spread: 3, times: 600 });
  expect(covered).toBeGreaterThan(0.925);
  expect(covered).toBeLessThan(0.975);
});

test("Student's sleep data give the known paired t-test", () => {
  const { difference, pValue, percent } = estimateEffect({
    baseline: [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2],
    patched: [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4],
  });
  expect(pValue).toBeCloseTo(0.002833, 5);
  expect(difference.low).toBeCloseTo(0.7001, 3);
  expect(difference.high).toBeCloseTo(2.4599, 3);
  expect(percent).toBeNull();
});

test.each([
  [100, 100, "inconclusive", 0],
  [0, 0, "inconclusive", undefined],
  [0.1 + 0.2, 0.3, "inconclusive", 0],
  [0.3, 0.27, "better", -10],
  [100, 101, "worse", 1],
  [0, 3, "worse", undefined],
  [-10, -12, "better", -20],
  [1e-200, 2e-200, "worse", 100],
  [2e300, 1e300, "better", -50],
])("a constant metric that goes from %d to %d is %s", async (baseline, patched, outcome, percent) => {
  const result = await constant(baseline, patched);
  expect(result).toMatchObject({ outcome, runs: result.stoppedEarly ? 10 : 6, capped: false });
  const near = expect.closeTo(percent ?? 0, 6);
  expect(result.percent).toEqual(percent === undefined ? null : { estimate: near, low: near, high: near });
});

test("higherIsBetter turns the outcome round", async () => {
  expect((await constant(1, 2, { higherIsBetter: true })).outcome).toBe("better");
  expect((await constant(2, 1, { higherIsBetter: true })).outcome).toBe("worse");
});

test("a hundredfold gain on a noisy metric stops after ten pairs, and an effect of no interest never does", async () => {
  expect(await simulate(compareSides, { change: -99, spread: 12, times: 200 })).toMatchObject({
    better: 1,
    early: 1,
    runs: 10,
  });
  expect(await simulate(compareSides, { change: -3, spread: 0.1, times: 200 })).toMatchObject({ better: 1, early: 0 });
});

test("a metric that only favours the second run of a pair seldom stops early", async () => {
  let early = 0;
  for (let seed = 0; seed < 1000; seed++) {
    let calls = 0;
    early += Number((await compareSides(() => (calls++ % 2 ? 1 : 100), { seed, maxRuns: 10 })).stoppedEarly);
  }
  expect(early).toBeLessThan(8);
});

test("short of that, the pilot alone fixes the runs, and its values are not used again", async () => {
  let calls = 0;
  const noisy = (side) => (++calls <= 42 ? 100 + 90 * Math.sin(calls ** 2) : side === "patched" ? 99 : 100);
  const result = await compareSides(noisy, { maxRuns: 30 });
  expect(result).toMatchObject({ outcome: "better", runs: 30, capped: true });
  expect(result.power).toBeLessThan(0.5);
  expect(result.samples.patched).toEqual(Array(30).fill(99));
  expect(calls).toBe(42 + 60);
});

test("each pair has both sides, in an order that the seed fixes", async () => {
  const orderOf = async (seed) => {
    const order = [];
    await compareSides((side) => order.push(side[0]) * 0, { seed });
    return order.join("");
  };
  expect(new Set((await orderOf(1)).match(/../g))).toEqual(new Set(["bp", "pb"]));
  expect(await orderOf(1)).toBe(await orderOf(1));
  expect(await orderOf(1)).not.toBe(await orderOf(2));
});

test.each([{ minEffect: 0 }, { minEffect: Number.NaN }, { maxRuns: 2 }])("%o is refused", (options) =>
  expect(constant(1, 2, options)).rejects.toThrow(RangeError),
);
