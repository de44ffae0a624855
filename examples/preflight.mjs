// `node preflight.mjs PATCH`, in a project: prints the diff that the patch would become, and the tests that cover it.
// It is built on the four stages alone, and writes nothing.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { checkSyntax, formatFiles } from "@scriptor/ornator";
import { makePatch, readPatch } from "@scriptor/patch-format";
import { planPatch } from "@scriptor/perfector";
import { findRoot, findSuites } from "@scriptor/probator";

const root = findRoot(process.cwd());

const patch = readPatch(readFileSync(process.argv[2] ?? 0));
if (patch.problems.length > 0) refuse(patch.problems[0].message);

const plan = await planPatch(patch, entryAt);
if (!plan.ok) refuse(plan.message);

const written = plan.changes.filter(({ after }) => after);
const files = written.map(({ path, before, after }) => ({ path, before: before?.content, content: after.content }));
const formatted = await formatFiles(files, { root, scope: "changed" });
for (const [i, { content }] of formatted.entries()) written[i].after = { ...written[i].after, content };

const revised = files.map(({ path, before }, i) => ({ path, before: before ?? null, after: formatted[i].content }));
const broken = (await checkSyntax(revised, { root })).find(({ status }) => status === "broken");
if (broken) refuse(`${broken.path} would no longer parse`);

process.stdout.write(makePatch(plan.changes, { base: false }));
const paths = plan.changes.map(({ path }) => path);
for (const { command } of findSuites(root, paths)) console.error(`test it with: ${command}`);

function entryAt(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats) return null;
  if (stats.isDirectory()) return "folder";
  return { content: readFileSync(join(root, path)), mode: stats.mode & 0o100 ? 0o100755 : 0o100644 };
}

function refuse(why) {
  console.error(why);
  process.exit(1);
}
