import { existsSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { makeTree, writeFiles } from "../../../../test/support/files.js";
import { checkChange, findSuites, fingerprints, runTests } from "../src/index.js";

/** A path among the tools that .ci/install brought. */
export const tool = (path) => fileURLToPath(new URL(`../../../../.tools/${path}`, import.meta.url));

export const manifest = (test, more = {}) => JSON.stringify({ scripts: { test }, ...more });

/** A tree in which a JavaScript runner is installed. */
export function makeNodeTree(files) {
  const root = makeTree(files);
  const own = fileURLToPath(new URL("../../../../node_modules", import.meta.url));
  symlinkSync(/vitest/.test(files["package.json"]) ? own : tool("runners/node_modules"), join(root, "node_modules"));
  return root;
}

/**
 * What the suite says of giving some files these contents, where undefined deletes one. The tree is left as it was.
 * `baselines` tells of each run without the change whether it was of the whole suite or a part.
 */
export async function check(root, files, { memory = undefined, select = undefined, ...findOptions } = {}) {
  const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined);
  const edits = Object.entries(files).map(([path, after]) => ({ path, before: read(path), after }));
  const [suite] = findSuites(root, Object.keys(files), findOptions);
  const put = (side) => {
    for (const edit of edits) {
      if (edit[side] === undefined) rmSync(join(root, edit.path), { force: true });
      else writeFiles(root, { [edit.path]: edit[side] });
    }
  };
  const baselines = [];
  const result = await checkChange({
    suite,
    edits,
    memory,
    select,
    trees: await fingerprints(
      root,
      new Map(edits.map(({ path, after }) => [path, after === undefined ? null : Buffer.from(after)])),
    ),
    async withChange(options) {
      put("after");
      return runTests(suite, options).finally(() => put("before"));
    },
    withoutChange(options) {
      baselines.push(options.only ? "part" : "whole");
      return runTests(suite, options);
    },
  });
  return { ...result, baselines };
}

/** A memory in which this run is of the tree as it is now. */
export async function rememberAsItIs(root, run) {
  return { runs: [{ tree: (await fingerprints(root, new Map())).before, run }] };
}

export const naming = (word) => [expect.stringContaining(word)];
