import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, parse } from "node:path";
import { expect } from "vitest";
import { makeTree, snapshot } from "../../../../test/support/files.js";
import { formatFiles } from "../src/index.js";

/** A project that has Prettier and Biome, or the Biome of another node_modules. */
export function nodeProject(files, biomeFrom = "node_modules") {
  const root = makeTree(files);
  mkdirSync(join(root, "node_modules/.bin"), { recursive: true });
  for (const tool of ["node_modules/prettier/bin/prettier.cjs", `${biomeFrom}/@biomejs/biome/bin/biome`])
    symlinkSync(new URL(`../../../../${tool}`, import.meta.url), join(root, "node_modules/.bin", parse(tool).name));
  return root;
}

/** Formats a patch that gives files these contents, or replaces `[from, to]` in them. The project must stay as it is. */
export async function formatPatch(project, revisions, options = {}) {
  const root = typeof project === "string" ? project : makeTree(project);
  const untouched = snapshot(root);
  const files = Object.entries(revisions).map(([path, revision]) => {
    const before = path in untouched ? readFileSync(join(root, path)) : null;
    const text = Array.isArray(revision) ? before.toString().replace(revision[0], () => revision[1]) : revision;
    return { path, before, content: Buffer.from(text) };
  });
  const results = await formatFiles(files, { root, scope: "changed", ...options });
  expect(snapshot(root)).toEqual(untouched);
  return {
    texts: results.map(({ content }) => Buffer.from(content).toString()),
    warnings: results.flatMap(({ warnings }) => warnings),
  };
}

/** What a patch gives that draws no warning. */
export const quietly = (...texts) => ({ texts, warnings: [] });

export const hook = (id, more = "") =>
  `repos:\n- repo: https://example.com/hooks\n  rev: v1\n  hooks:\n  - id: ${id}\n${more.replace(/^(?=.)/gm, "    ")}\n`;
