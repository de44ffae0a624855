import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { applyPatch } from "../../packages/core/operarius/src/index.js";
import { makeTree, snapshot } from "../support/files.js";

const FIXTURES = fileURLToPath(new URL("../fixtures", import.meta.url));
const cases = ["replies", "model-diffs", "snippets"].flatMap((kind) =>
  readdirSync(join(FIXTURES, kind)).map((name) => `${kind}/${name}`),
);
// A checkout's modes depend on its umask.
const shape = (tree) =>
  Object.entries(snapshot(tree)).map(([path, entry]) => [path, entry.replace(/^(\d)\d\d /, "$1 ")]);

// Faults reported against other tools, or seen in models' replies. The expected results are model-labelled.
test.each(cases)("%s", async (name) => {
  const [folder, root] = [join(FIXTURES, name), makeTree()];
  cpSync(join(folder, "before"), root, { recursive: true });
  const { status } = await applyPatch(readFileSync(join(folder, "change.patch")), { root, format: false, test: false });
  const isRefused = existsSync(join(folder, "refuse"));
  expect([status, shape(root)]).toEqual([
    isRefused ? "rejected" : "applied",
    shape(join(folder, isRefused ? "before" : "after")),
  ]);
});
