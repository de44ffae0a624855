import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inbox, makeTree, read, swap, testedBy, writeUserSettings } from "../../../../test/support/files.js";
import { applyPatch, findLastLanded, retryPatch, ScriptorError, undoPatch } from "../src/index.js";

const PATCH = swap("a.txt", "one", "two");

test("settings go over the project's own, key by key", async () => {
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy("false", "timeout = 0.2\n") });
  const verdict = await applyPatch(PATCH, { root, inbox: false, settings: { test: { command: "sleep 5" } } });
  expect(verdict).toMatchObject({ reason: "timeout", message: expect.stringContaining("sleep 5") });
});

test("without an inbox, none is made and the user's file is not read", async () => {
  writeUserSettings("not TOML");
  const [root, seen] = [makeTree({ "a.txt": "one\n" }), []];
  const { status } = await applyPatch(PATCH, { root, inbox: false, hooks: { applied: [({ id }) => seen.push(id)] } });
  expect([status, read(root, "a.txt"), seen.length, existsSync(inbox())]).toEqual(["applied", "two\n", 1, false]);
});

test("with one, a patch can be retried and undone", async () => {
  const root = makeTree({ "a.txt": "one\n" });
  const { id, reason } = await applyPatch(PATCH, { root, settings: { test: { command: "false" } } });
  expect([reason, (await retryPatch(id)).status, (await findLastLanded(root)).id]).toEqual([
    "tests-failed",
    "applied",
    id,
  ]);
  expect([(await undoPatch(id)).status, read(root, "a.txt")]).toEqual(["applied", "one\n"]);
  expect(await findLastLanded(root)).toBeUndefined();
});

test.each([
  ["ENOENT", (root) => applyPatch(PATCH, { root: join(root, "missing") })],
  ["not-a-project", (root) => applyPatch(PATCH, { root: join(root, "a.txt") })],
  ["bad-settings", (root) => applyPatch(PATCH, { root, settings: { test: { timeout: -1 } } })],
  ["bad-usage", (root) => applyPatch(PATCH, { root, mode: "dry-run" })],
  ["bad-usage", (root) => applyPatch(PATCH, { root, runners: [{ name: "bats" }] })],
  ["bad-usage", (root) => applyPatch(null, { root })],
  ["bad-usage", () => applyPatch(PATCH)],
  ["inbox-is-url", (root) => applyPatch(PATCH, { root, inbox: "http://127.0.0.1:1" })],
  ["nothing-to-undo", () => undoPatch("none")],
  ["unknown-id", () => retryPatch("none")],
])("%s is a ScriptorError with a hint", async (code, call) => {
  const error = await call(makeTree({ "a.txt": "one\n" })).catch((thrown) => thrown);
  expect([error instanceof ScriptorError, error.code, error.hint]).toEqual([true, code, expect.stringMatching(/\w/)]);
});
