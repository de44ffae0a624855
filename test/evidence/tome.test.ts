import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { gatherStory, renderStory } from "../../packages/tools/tome/src/index.js";
import { scriptor } from "../support/commands.js";
import { create, git, inbox, makeRepo, makeTree, read, swap, writeFiles } from "../support/files.js";
import { runReadmeExample } from "../support/readme.js";
import { land, makeHistory } from "./landing.js";

const tome = (cwd, ...args) => scriptor(["tome", ...args], { cwd });
const idsIn = async (...args) => (await tome(...args, "--json")).json().changes.map(({ id }) => id);

test("patches make one story in order, whatever the order of the ids", async () => {
  const { root, first, second } = await makeHistory();
  await land(root, swap("other.txt", "a", "b"), "Unrelated");
  await land(makeTree({ "limit.txt": "x\n" }), swap("limit.txt", "a", "b"), "Unrelated");
  const { stdout, code } = await tome(root, second.id, first.id);
  const parts = [
    "## Change 1: Raise the limit",
    "> The map server is slow.",
    "-limit 5\n+limit 30",
    "**The tests passed.**",
    "#### Rejected: Wait for ever",
    "**Rejected (tests-failed):**",
    "+limit never",
    "\na limit must be a number\n",
    "## Change 2: Edited name.txt",
  ];
  expect(parts.filter((part) => !stdout.includes(part))).toEqual([]);
  expect(parts.toSorted((a, b) => stdout.indexOf(a) - stdout.indexOf(b))).toEqual(parts);
  expect([code, /Unrelated|inference/i.test(stdout)]).toEqual([0, false]);
});

test("a small change gets a small tome, in which nothing is empty or said twice", async () => {
  const { root, second } = await makeHistory();
  const { id } = await land(root, swap("name.txt", "globe", "map"), "Call it a map");
  const headingsOf = async (each) => (await tome(root, each)).stdout.match(/^(#|\*\*Contents|\||>).*/gm);
  expect(await headingsOf(id)).toEqual(["# Call it a map", "## What changed", "## Test evidence"]);
  expect(await headingsOf(second.id)).toEqual(["# Edited name.txt", "## What changed", "## Test evidence"]);
  expect((await tome(root, id, "--title", "Names")).stdout).toContain("## Why\n\n> Call it a map\n");
});

test("a signal ends the reading and the writing of a story", async () => {
  await makeHistory();
  const [story, signal] = [await gatherStory({ inbox: inbox() }), AbortSignal.abort("stop")];
  await expect(gatherStory({ inbox: inbox(), signal })).rejects.toBe("stop");
  for (const format of ["markdown", "html"]) await expect(renderStory(story, format, signal)).rejects.toBe("stop");
});

test("without ids it takes this project's patches, or outside a project all", async () => {
  const { root, first, second } = await makeHistory();
  const other = await land(makeTree(), create("a.txt", "a"));
  expect(await idsIn(root)).toEqual([first.id, second.id]);
  expect(await idsIn(makeTree(), "--since", "1h")).toEqual([first.id, second.id, other.id]);
  expect((await tome(root, "-o", "-")).stdout).toMatch(/^# Changes to/);
  expect(await idsIn(root, "--since", second.finished)).toEqual([second.id]);
  expect(await tome(root, "--since", "2999-01-01")).toMatchObject({ code: 0, stdout: "" });
  expect((await tome(root, other.id)).stdout).toContain("**No tests ran: none were found in the project.**");
});

test("a commit has test evidence only if it is exactly a patch that landed", async () => {
  const { root, first, rejected } = await makeHistory();
  git(root, "commit", "-qm", "Be patient", "limit.txt");
  writeFiles(root, { "name.txt": "sphere\n" });
  git(root, "commit", "-qam", "Rename\n\nIt is round.");
  expect((await tome(root, "--git", "HEAD~2..HEAD", "--json")).json().changes).toMatchObject([
    { message: "Be patient", evidence: { id: first.id, tests: "passed" }, attempts: [{ id: rejected.id }] },
    { message: "Rename\n\nIt is round.", evidence: null, attempts: [], files: [{ path: "name.txt", added: 1 }] },
  ]);
});

test("renames, binary files, long diffs and undoings are told as such", async () => {
  const root = makeRepo({ "old.txt": "a\nb\nc\nd\ne\n" });
  git(root, "mv", "old.txt", "new.txt");
  writeFiles(root, { "new.txt": "a\nb\nc\nd\nE\n", "logo.png": "\0\x01", "long.txt": "line\n".repeat(2500) });
  git(root, "add", "-A");
  const patch = git(root, "diff", "--cached", "--binary");
  git(root, "reset", "-q", "--hard");
  const { id } = await land(root, patch);
  await scriptor(["undo", id], { cwd: root });
  const { stdout } = await tome(root, id);
  expect(stdout).toContain("| `new.txt` | Renamed from `old.txt` | +1\u00a0-1 |");
  expect(stdout).toContain("| `logo.png` | Added | binary |");
  expect(stdout).toContain(`Left out: 2100 more lines. See \`scriptor show ${id}\`.`);
  expect(stdout).toContain("It was later undone by");
});

test("an agent's words are marked as inference, and no secret goes to it or comes from it", async () => {
  const { root } = await makeHistory();
  await land(root, create("keys.txt", 'password = "swordfish"'), "Log in with swordfish");
  const prompt = join(makeTree(), "prompt");
  const agent = `cat > ${prompt}; echo It waits longer.; cat keys.txt; echo swordfish; echo Glossary; echo "limit: a bound"`;
  const { stdout } = await tome(root, "--agent", agent, "--audience", "beginner");
  expect(stdout).toMatch(/## Explanation \(inference\)\n\n\*\*Inference\.\*\*.*\n\n> It waits longer\./);
  expect(stdout).toMatch(/## Glossary \(inference\)[\s\S]*\| limit \| a bound \|/);
  expect(read(prompt)).toMatch(/Audience: beginner[\s\S]*\+limit 30/);
  expect(stdout + read(prompt)).not.toContain("swordfish");

  const failed = await tome(root, "--adr", "--agent", "echo swordfish is refused >&2; exit 4");
  expect(failed.stderr).toContain("the agent exited with 4: [masked] is refused; nothing was written");
  expect([failed.code, existsSync(join(root, "docs"))]).toEqual([3, false]);
});

test("decision records are numbered and linked, and never rewritten", async () => {
  const { root, first } = await makeHistory();
  const folder = join(root, "docs/adr");
  expect((await tome(makeTree(), first.id, "--adr")).stdout).toBe(`Wrote ${folder}/0001-raise-the-limit.md\n`);
  const record = read(folder, "0001-raise-the-limit.md");
  expect(record).toMatch(
    /^# 1\. Raise the limit\n.*## Context.*is slow.*## Decision.*\+limit 30.*## Alternatives.*Wait for ever.*## Consequences.*tests passed/s,
  );
  await Promise.all(["A", "B"].map((title) => tome(root, first.id, "--adr", "--supersedes", "1", "--title", title)));
  expect((await tome(root, "--adr", "--supersedes", "9")).code).toBe(2);
  expect((await tome(root, "-o", "docs/adr/0001-raise-the-limit.md")).code).toBe(2);
  const names = readdirSync(folder).sort();
  expect(names.map((name) => name.slice(0, 4))).toEqual(["0001", "0002", "0003"]);
  expect(read(folder, names[1])).toContain("Supersedes [1. Raise the limit](0001-raise-the-limit.md)");
  expect(read(folder, names[0])).toBe(record);
});

test("a project's own folder and numbering of decisions are followed", async () => {
  const { root } = await makeHistory();
  writeFiles(root, { "doc/adr/ADR-007-maps.md": "# Maps\n", "doc/adr/README.md": "" });
  const { adr } = (await tome(root, "--adr", "--json", "-o", "copy.html")).json();
  expect(adr).toEqual({ number: 8, path: join(root, "doc/adr/ADR-008-raise-the-limit.md") });
  expect(read(root, "copy.html")).toContain("<h1>8. Raise the limit");
});

test("bad usage is named", async () => {
  const { root, rejected } = await makeHistory();
  const cases = [
    [[rejected.id], "is quarantined, not applied"],
    [["--since", "2025-02-30"], "--since must be a date"],
    [["--git", "nowhere..HEAD"], 'git cannot list "nowhere..HEAD"'],
    [["--git=--all"], 'git cannot list "--all"'],
    [["-o", "tome.txt"], ".md, .html, .docx or .pdf"],
    [["--supersedes", "1"], "--supersedes needs --adr"],
  ];
  for (const [args, message] of cases)
    expect(await tome(root, ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test("the README's example runs", async () => {
  await makeHistory();
  const { root, stdout } = await runReadmeExample("tome");
  expect(stdout).toContain("Raise the limit");
  expect(read(root, "changes.html")).toContain("Wait for ever");
});
