import fc from "fast-check";
import { expect, test } from "vitest";
import { findCulprit } from "../src/culprit.js";

/** Searches `count` items, of which those in `needed` together break the tests. */
async function search(count, needed, likely, { isIndependent = false } = {}) {
  let [runs, blamed] = [0, undefined];
  const suspicion = {
    items: [...Array(count).keys()],
    likely,
    isIndependent: () => isIndependent,
    canStandAlone: () => true,
  };
  const found = await findCulprit(suspicion, async (items) => {
    runs++;
    if (!needed.every((item) => items.includes(item))) return "passes";
    if (items.length === 1) [blamed] = items;
    return items.length === 1 ? "blamed" : "fails";
  });
  return { found, blamed, runs };
}

test("whatever is suspected, the culprit is the item with which the tests begin to fail", async () => {
  const indexes = (minLength, maxLength) => fc.uniqueArray(fc.nat(30), { minLength, maxLength });
  const property = fc.asyncProperty(indexes(1, 3), indexes(0, 31), async (needed, likely) => {
    const { found, blamed, runs } = await search(31, needed, likely);
    expect([found, blamed]).toEqual(needed.length === 1 ? ["blamed", needed[0]] : [Math.max(...needed), undefined]);
    expect(runs).toBeLessThanOrEqual(11);
  });
  await fc.assert(property, { seed: 1 });
});

test("a right guess costs three runs, and one if no earlier item can matter", async () => {
  expect(await search(31, [17], [17, 3])).toMatchObject({ blamed: 17, runs: 3 });
  expect(await search(31, [17], [17], { isIndependent: true })).toMatchObject({ blamed: 17, runs: 1 });
});

test("tests that do not fail by themselves point to nobody", async () => {
  expect((await search(31, [99], [17])).found).toBe("unknown");
});
