import fc from "fast-check";
import { expect, test } from "vitest";
import { batchSize, firstTry, nextTry } from "../src/batch.js";

/** Searches until every item has a verdict, as a lane does. `fails` judges one run. */
function settle(count, fails) {
  const [kept, blamed] = [[], []];
  const isOpen = (item) => !kept.includes(item) && !blamed.includes(item);
  let runs = 0;
  for (let open = [...Array(count).keys()]; open.length > 0; open = open.filter(isOpen)) {
    for (let search = firstTry(open); search.trying.length > 0; runs++) {
      const tried = search.trying;
      const result = fails(tried, runs) ? (tried.length === 1 ? "blamed" : "failed") : "settled";
      if (result !== "failed") (result === "settled" ? kept : blamed).push(...tried);
      search = nextTry(search, result, tried, isOpen);
    }
  }
  return { kept, blamed, runs };
}

test("exactly the bad ones are blamed, and the others are kept in their order", () => {
  const property = fc.property(fc.array(fc.boolean(), { maxLength: 40 }), (isBad) => {
    const { kept, blamed } = settle(isBad.length, (tried) => tried.some((i) => isBad[i]));
    const all = [...isBad.keys()];
    expect([kept, blamed]).toEqual([all.filter((i) => !isBad[i]), all.filter((i) => isBad[i])]);
  });
  fc.assert(property, { seed: 1 });
});

test("a good batch costs one run, and one bad of 64 at most nine", () => {
  expect(settle(64, () => false).runs).toBe(1);
  const costs = [...Array(64).keys()].map((bad) => settle(64, (tried) => tried.includes(bad)).runs);
  expect(Math.max(...costs)).toBe(9);
});

test("a failure that does not come back blames nobody", () => {
  expect(settle(8, (_, run) => run === 0).blamed).toEqual([]);
});

test("a tree that never stands still is given up on, one patch at a time", () => {
  let [search, tries] = [firstTry(["a", "b"]), 0];
  for (; search.trying.length > 0; tries++) search = nextTry(search, "stale", search.trying, () => true);
  expect([search.givenUp, tries]).toEqual(["a", 6]);
});

test.each([
  [0, 1, 64],
  [90, 2, 30],
  [6, 2, 2],
  [0, 5, 1],
])("after %i passes and %i failures a batch has %i patches", (passed, failed, size) => {
  expect(batchSize(64, passed, failed)).toBe(size);
});
