import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { makeTree, read, snapshot, writeFiles } from "../../../../test/support/files.js";
import { buildManifest, readState, restoreTree, writeTree } from "../src/index.js";
import { change, file, lines } from "./support.js";

const restore = (root, manifest, copies = []) =>
  restoreTree(root, manifest, { saveCopy: (path, content) => copies.push([path, String(content)]) });

/** Writes a change to one file, lets someone edit it, and restores. */
async function restoreAfterEdit(path, before, after, edited) {
  const root = makeTree(before === null ? {} : { [path]: before });
  const [manifest, copies] = [buildManifest(root, [change(path, before, after)]), []];
  await writeTree(root, manifest);
  writeFiles(root, { [path]: edited });
  return { remnants: await restore(root, manifest, copies), copies, text: snapshot(root)[path]?.slice(4) };
}

test("any write gives the wanted tree, and a restore, also repeated, the original one", async () => {
  const paths = fc.constantFrom("a", "b", "a/b", "a/c/d", "b/a", "e/f/g");
  const tree = fc
    .dictionary(paths, fc.constantFrom("", "one\n", "two"))
    .map((files) => Object.entries(files).filter(([path]) => !Object.keys(files).some((p) => p.startsWith(`${path}/`))))
    .map(Object.fromEntries);
  const property = fc.asyncProperty(tree, tree, async (before, after) => {
    const changes = Object.keys({ ...before, ...after })
      .filter((path) => before[path] !== after[path])
      .map((path) => change(path, before[path] ?? null, after[path] ?? null));
    const root = makeTree(before);
    const [original, manifest] = [snapshot(root), buildManifest(root, changes)];
    expect(await writeTree(root, manifest)).toBe(true);
    expect(snapshot(root)).toEqual(snapshot(makeTree(after)));
    expect([await restore(root, manifest), await restore(root, manifest)]).toEqual([[], []]);
    expect(snapshot(root)).toEqual(original);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("nothing is written over a file that has changed since the plan", async () => {
  const root = makeTree({ a: "one\n", b: "one\n" });
  const manifest = buildManifest(root, [change("a", "one\n", "two\n"), change("b", "one\n", "two\n")]);
  writeFiles(root, { b: "mine\n" });
  expect([await writeTree(root, manifest), read(root, "a"), read(root, "b")]).toEqual([false, "one\n", "mine\n"]);
});

test("an edit elsewhere in the file stays", async () => {
  const ended = await restoreAfterEdit("a", lines(), lines({ 1: "new" }), lines({ 1: "new", 9: "mine" }));
  expect(ended).toEqual({ remnants: [], copies: [], text: lines({ 9: "mine" }) });
});

test("a hunk that was edited stays, and the others go", async () => {
  const after = { 1: "new", 9: "new", 17: "new" };
  const { remnants, text } = await restoreAfterEdit("a", lines(), lines(after), lines({ ...after, 9: "mine" }));
  expect([remnants, text]).toEqual([[{ path: "a", fate: "edited" }], lines({ 9: "mine" })]);
});

test.each([
  ["a.js", "let a = 1;\n", "let a=f('x')\n", 'let a = f(\n  "x",\n);\n'],
  ["a.py", "a = 1\n", "a={'x':1}\n", 'a = {"x": 1}\n'],
  ["new.ts", null, "export const a=1", "export const a = 1;\n"],
])("a new layout of %s goes with the change, and is saved", async (path, before, after, edited) => {
  const ended = await restoreAfterEdit(path, before, after, edited);
  expect(ended).toEqual({ remnants: [], copies: [[path, edited]], text: before ?? undefined });
});

test.each([
  ["a.js", "let a = 1;\n", "let a = 1 + 2 * 3;\n", "let a = (1 + 2) * 3;\n"],
  ["a.js", "let a = 1;\n", "let a = 'x y';\n", "let a = 'x  y';\n"],
  ["a.py", "if a:\n    b()\n", "if a:\n    b()\n    c()\n", "if a:\n    b()\nc()\n"],
])("an edit of %s that only looks like layout stays", async (path, before, after, edited) => {
  expect(await restoreAfterEdit(path, before, after, edited)).toMatchObject({ copies: [], text: edited });
});

test("a file that someone deleted is not made again", async () => {
  const root = makeTree({ a: "one\n" });
  const manifest = buildManifest(root, [change("a", "one\n", "two\n")]);
  await writeTree(root, manifest);
  rmSync(join(root, "a"));
  expect([await restore(root, manifest), snapshot(root)]).toEqual([[{ path: "a", fate: "gone" }], {}]);
});

const many = (text) => Object.fromEntries(Array.from({ length: 130 }, (_, i) => [`d${i % 3}/f${i}`, text(i)]));
const changeMany = () =>
  Object.keys(many(String)).map((path, i) => change(path, lines(), i % 7 ? lines({ 1: "new" }) : null));

test("a large change is restored in groups, around the files that someone edited", async () => {
  const root = makeTree(many(() => lines()));
  const manifest = buildManifest(root, changeMany());
  await writeTree(root, manifest);
  writeFiles(root, { "d1/f1": lines({ 1: "new", 9: "mine" }) });
  expect(await restore(root, manifest)).toEqual([]);
  expect(snapshot(root)).toEqual(snapshot(makeTree(many((i) => lines(i === 1 ? { 9: "mine" } : {})))));
});

test("a large write stops when it is told to, before any file has changed", async () => {
  const root = makeTree(many(() => lines()));
  const [original, manifest, stop] = [snapshot(root), buildManifest(root, changeMany()), new AbortController()];
  const writing = writeTree(root, manifest, stop.signal);
  stop.abort(new Error("stopped"));
  await expect(writing).rejects.toThrow("stopped");
  expect(snapshot(root)).toMatchObject(original);
  await restore(root, manifest);
  expect(snapshot(root)).toEqual(original);
});

test("an edit to the last byte of a large file is seen", async () => {
  const text = "line\n".repeat(500_000);
  const root = makeTree({ a: `${text}1` });
  const manifest = buildManifest(root, [change("a", `${text}1`, "short\n")]);
  writeFiles(root, { a: `${text}2` });
  expect(await writeTree(root, manifest)).toBe(false);
  writeFiles(root, { a: `${text}1` });
  expect(await writeTree(root, buildManifest(root, manifest.entries))).toBe(true);
});

test("a large file that holds one of the likely states is not read into memory again", () => {
  const [one, two] = ["1", "2"].map((digit) => file(digit.repeat(2 ** 21)));
  const root = makeTree({ a: "2".repeat(2 ** 21) });
  expect(readState(root, "a", one, null, two).content === two.content).toBe(true);
  expect(readState(root, "a", one).content.equals(two.content)).toBe(true);
});
