import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeTree } from "../../../../test/support/files.js";
import { makePatch } from "../src/index.js";

const state = (content) => ({ content: Buffer.from(content), mode: 0o100644 });
const change = (before, after) => [{ path: "a", before: state(before), after: state(after) }];
const lines = (count, name = "line") => Array.from({ length: count }, (_, i) => `${name} ${i} ${"x".repeat(90)}\n`);
const LONG = lines(12_000);
const SAME = "again and again\n".repeat(20_000);

test.each([
  ["both ends", LONG, ["first\n", ...LONG.slice(1, -1), "last"], 2000],
  ["every 1000th line", LONG, LONG.map((line, i) => (i % 1000 ? line : "other\n")), 12_000],
  ["a long insertion", LONG, ["first\n", ...LONG.toSpliced(8000, 0, lines(12_000, "new").join("")), "last\n"], 1.3e6],
  ["lines that are all alike", [SAME, "a\n", SAME], ["b\n", SAME, "c\n", SAME, "d\n"], 2000],
  ["one long line", ["a".repeat(2e6)], ["a".repeat(2e6), "b"], 4.1e6],
])("a change to %s of a long file makes a small patch that git applies", (_, before, after, most) => {
  const input = makePatch(change(before.join(""), after.join("")), { base: false });
  const cwd = makeTree({ a: before.join("") });
  execFileSync("git", ["apply"], { cwd, input });
  expect(readFileSync(join(cwd, "a"), "utf8") === after.join("")).toBe(true);
  expect(input.length).toBeLessThan(most);
});

test.each([
  ["text", "a\n", "b\n".repeat(5000)],
  ["binary data", "a\n", Buffer.concat([Buffer.alloc(1), randomBytes(5000)])],
  ["the original", `${randomBytes(5000).toString("hex")}\n\n\n\na\n`, undefined],
])("%s counts towards maxBytes", (_, before, after) => {
  expect(() => makePatch(change(before, after ?? `${before}b\n`), { maxBytes: 4000 })).toThrow("is over");
});
