import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { drain, queue, startSpeculator } from "../support/commands.js";
import { create, makeTree, read, swap, testedBy } from "../support/files.js";
import { makeGate } from "../support/gate.js";

/** Drains these patches, and counts the test runs. */
async function burst(patches, { check = "! grep -rq bad --include=*.txt .", files = {}, settings = "" } = {}) {
  const runs = join(makeTree({ runs: "" }), "runs");
  const root = makeTree({ ...files, "scriptor.toml": testedBy(`printf x >> ${runs}; ${check}`, settings) });
  const ids = queue(root, ...patches);
  const all = await drain();
  expect(all).toHaveLength(ids.length);
  const verdicts = ids.map((id) => all.find((verdict) => verdict.id === id));
  return { root, verdicts, reasons: verdicts.map(({ reason }) => reason), runs: read(runs).length };
}

const many = (isBad) => Array.from({ length: 64 }, (_, i) => create(`${i}.txt`, isBad(i) ? "bad" : "good"));

test("64 good patches cost one run, unless batches are off", async () => {
  expect(await burst(many(() => false))).toMatchObject({ runs: 1, reasons: Array(64).fill(null) });
  expect((await burst(many(() => false).slice(0, 3), { settings: "[queue]\nbatch = 1" })).runs).toBe(3);
});

test.each([0, 37, 63])("one bad patch (%i) among 64 costs at most 14 runs, and 63 land", async (bad) => {
  const { runs, reasons, root } = await burst(many((i) => i === bad));
  expect(reasons).toEqual(reasons.map((_, i) => (i === bad ? "tests-failed" : null)));
  expect(readdirSync(root)).toHaveLength(64);
  expect(runs).toBeLessThanOrEqual(14);
});

test.each([1, 2])("with one in %i bad, 64 patches cost at most 96 runs", async (every) => {
  const { runs, reasons } = await burst(many((i) => i % every === 0));
  expect(reasons).toEqual(reasons.map((_, i) => (i % every === 0 ? "tests-failed" : null)));
  expect(runs).toBeLessThanOrEqual(96);
});

test("a suite that writes into its tree is not run twice for each bad patch", async () => {
  const patches = many(() => true).slice(0, 8);
  const still = await burst(patches);
  const writing = await burst(patches, { check: "printf x >> log; ! grep -rq bad --include=*.txt ." });
  expect(writing.reasons).toEqual(Array(8).fill("tests-failed"));
  expect(writing.runs).toBe(still.runs);
});

test("of two that pass alone and fail together, the later is rejected", async () => {
  const { reasons } = await burst(
    ["a", "b", "c"].map((name) => create(name, name)),
    { check: "! [ -e a -a -e c ]" },
  );
  expect(reasons).toEqual([null, null, "tests-failed"]);
});

test("behind a rejection, one that needed it says so, and a correction lands", async () => {
  const patches = [swap("a.txt", "one", "bad"), swap("a.txt", "bad", "bad and more"), swap("a.txt", "one", "right")];
  const { reasons, verdicts, root } = await burst(patches, { files: { "a.txt": "one\n" } });
  expect([reasons, read(root, "a.txt")]).toEqual([["tests-failed", "conflict", null], "right\n"]);
  expect(verdicts[1].message).toContain(`depends on ${verdicts[0].id}`);
});

test("a later patch can mend an earlier one", async () => {
  const { reasons } = await burst([swap("a.txt", "one", "bad"), swap("a.txt", "bad", "mended")], {
    files: { "a.txt": "one\n" },
  });
  expect(reasons).toEqual([null, null]);
});

test.skipIf(availableParallelism() < 2)("a slow suite does not hold up another project (needs two cores)", async () => {
  const gate = makeGate();
  queue(makeTree({ "scriptor.toml": testedBy(gate.command) }), create("a", "a"));
  const daemon = await startSpeculator();
  await gate.reached();
  const [id] = queue(makeTree(), create("b", "b"));
  expect(await daemon.verdictsAfter(1)).toMatchObject([{ id, status: "applied" }]);
});
