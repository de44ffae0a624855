// Scriptor beside git and GNU patch. A refusal is a safe miss; WRONG is any other file, or success where refusing was right.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyPatch } from "../packages/core/operarius/dist/index.js";
import { makeCases } from "./accuracy-cases.mjs";
import { makeHome, makeTree, record } from "./support.mjs";

const PER_KIND = 200;
Object.assign(process.env, makeHome());
const root = makeTree();
const succeeds = (input, file, ...args) => spawnSync(file, args, { cwd: root, input }).status === 0;

const TOOLS = {
  scriptor: async (patch) => (await applyPatch(patch, { root, format: false, test: false })).status !== "rejected",
  git: (patch) =>
    succeeds(patch, "git", "apply") || succeeds(patch, "git", "apply", "--recount", "--ignore-whitespace"),
  patch: (patch) => succeeds(patch, "patch", "-p1", "--batch", "--forward", "--no-backup-if-mismatch", "-r", "-"),
};

async function judge(tool, { before, patch, after }) {
  writeFileSync(join(root, "f.js"), before);
  const isDone = await TOOLS[tool](patch);
  const got = readFileSync(join(root, "f.js"), "utf8");
  if (after === undefined) return !isDone && got === before ? "right" : "wrong";
  return got === after ? "right" : !isDone && got === before ? "refused" : "wrong";
}

const tallies = {};
for (const each of makeCases(PER_KIND)) {
  tallies[each.kind] ??= Object.fromEntries(
    Object.keys(TOOLS).map((tool) => [tool, { right: 0, refused: 0, wrong: 0 }]),
  );
  for (const tool of Object.keys(TOOLS)) tallies[each.kind][tool][await judge(tool, each)]++;
}
for (const [kind, tools] of Object.entries(tallies)) {
  const scores = Object.entries(tools).map(
    ([tool, { right, wrong }]) => `${tool} ${(100 * right) / PER_KIND}% right, ${wrong} WRONG`,
  );
  record(kind, scores.join("; "), "0 WRONG", tools.scriptor.wrong === 0);
}
