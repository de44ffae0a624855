// `node bench/merge.bench.mjs REPOSITORY… [--merges N] [--keep FOLDER]` redoes the merges on which git conflicts, and
// compares each file with the one that was committed. `--keep` writes out those that differ. No tests are run.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { makePatch, readPatch } from "../packages/stages/patch-format/dist/index.js";
import { planPatch } from "../packages/stages/perfector/dist/index.js";
import { conflictedFiles } from "./merge-cases.mjs";
import { record } from "./support.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { merges: { type: "string", default: "2000" }, keep: { type: "string" } },
});
if (!/^[1-9]\d*$/.test(values.merges)) fail("--merges takes a number of merge commits");
if (positionals.length === 0) note("merges", "not run: `node bench/merge.bench.mjs REPOSITORY…`");

const newTally = () => ({ same: 0, "same but for order": 0, different: 0, refused: 0, "left to tests": 0 });
const total = newTally();
for (const repository of positionals) {
  const tally = newTally();
  try {
    for (const file of conflictedFiles(repository, values.merges)) {
      const [kind, result] = await judge(file);
      for (const each of [tally, total]) each[kind]++;
      if (kind === "different" && values.keep) keep(file, result);
    }
  } catch (error) {
    if (!error.stderr && error.code !== "ENOENT") throw error;
    fail(`${repository} cannot be read as a git repository: ${error.stderr ?? "no such folder, or no git"}`.trim());
  }
  note(resolve(repository), describe(tally));
}

const files = Object.values(total).reduce((sum, count) => sum + count, 0);
const landed = total.same + total["same but for order"] + total.different;
if (files > 0) {
  note("all", describe(total));
  record("land", `${landed} of ${files} (${percent(landed, files)})`, "35%", landed >= 0.35 * files);
  // People also edit a file while they merge it, so whether these are wrong takes reading.
  note("differ", `${total.different} of ${landed} (${percent(total.different, landed)})`, "under 2% wrong: read them");
}

async function judge({ path, base, ours, theirs, committed }) {
  const state = (content) => (content ? { content, mode: 0o100644 } : null);
  const patch = readPatch(makePatch([{ path, before: state(base), after: state(theirs) }]));
  const plan = await planPatch(patch, (name) => (name === path ? state(ours) : null), { willTest: true, force: true });
  if (!plan.ok) return ["refused"];
  if (plan.unlessTested) return ["left to tests"];
  const result = Buffer.from(plan.changes[0]?.after.content ?? ours);
  if (linesOf(result).join("\n") === linesOf(committed).join("\n")) return ["same"];
  return [wordsOf(result) === wordsOf(committed) ? "same but for order" : "different", result];
}

/** Blank lines and spaces at a line's end do not count. */
function linesOf(bytes) {
  return bytes.toString("latin1").split(/\s*\n/).filter(Boolean);
}

/** The lines in any order, and the members of a list within a line too. */
function wordsOf(bytes) {
  const sortLine = (line) =>
    line
      .match(/[^\s,]+?\b|[^\s,]/g)
      ?.sort()
      .join(" ");
  return linesOf(bytes).map(sortLine).sort().join("\n");
}

function keep({ commit, path, ...sides }, result) {
  const folder = join(values.keep, `${commit.slice(0, 10)}-${basename(path)}`);
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of Object.entries({ ...sides, result })) writeFileSync(join(folder, name), bytes ?? "");
}

/** A figure that is neither met nor missed. */
function note(work, figure, target = "") {
  console.log(`| ${work} | ${figure} | ${target} | |`);
}

function describe(tally) {
  return Object.entries(tally)
    .map(([kind, count]) => `${count} ${kind}`)
    .join(", ");
}

function percent(part, whole) {
  return `${((100 * part) / (whole || 1)).toFixed(1)}%`;
}

function fail(message) {
  console.error(message);
  process.exit(2);
}
