import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { planResolution, retryPatch, undoPatch } from "../../packages/core/operarius/src/index.js";
import { git, makeRepo, makeTree, read, snapshot, testedBy, writeFiles } from "../support/files.js";
import { commit, land, lines, worktree } from "./support.js";

const FIRST = { "a.txt": lines({ 2: "first" }), "b.txt": "b1\nb2\nb3\nb4\n" };
const SETTINGS = { "scriptor.toml": testedBy("! grep -r --include=*.txt bad .") };

/** A project in which a worktree's first work has landed. */
async function landed({ isCommitted = true, files = FIRST, settings = SETTINGS } = {}) {
  const root = makeRepo({ "a.txt": lines(), ...settings });
  const source = worktree(root, "agent", files);
  if (isCommitted) commit(source, "First");
  const { id, status } = await land(root, source);
  expect(status).toBe("applied");
  const has = (wanted) => expect(snapshot(root)).toEqual(snapshot(makeTree({ ...settings, ...wanted })));
  return { root, source, id, has };
}

const HISTORIES = {
  "nothing else happened": () => {},
  "it was amended": (_, source) => git(source, "commit", "-q", "--amend", "-m", "Again"),
  "it was squashed": (_, source) => git(source, "reset", "-q", "--soft", "HEAD~"),
  "it was rebased": (root, source) =>
    git(root, "commit", "-qm", "On", "--allow-empty") + git(source, "rebase", "-q", "main"),
  "the project committed it": (root) => commit(root, "Take it"),
  "it was merged back": (root, source) => commit(root, "Take it") + git(source, "merge", "-q", "--no-edit", "main"),
  "its branch was merged": (root) => git(root, "stash", "-qu") + git(root, "merge", "-q", "agent"),
};

test.each(Object.keys(HISTORIES))("only new work lands, and may revise the old, after %s", async (history) => {
  const { root, source, has } = await landed();
  HISTORIES[history](root, source);
  writeFiles(root, { "b.txt": "mine\nb2\nb3\nb4\n" });
  expect((await land(root, source)).status).toBe("unchanged");
  const { files } = await land(root, commit(source, "Second", { "a.txt": lines({ 2: "second" }) }));
  expect(files.map(({ path }) => path)).toEqual(["a.txt"]);
  has({ "a.txt": lines({ 2: "second" }), "b.txt": "mine\nb2\nb3\nb4\n" });
});

test("uncommitted work is revised and taken back, and its branch alone takes back nothing", async () => {
  const { root, source, has } = await landed({ isCommitted: false });
  expect((await land(root, "agent")).status).toBe("unchanged");
  git(writeFiles(source, { "a.txt": lines({ 2: "second" }) }), "commit", "-qam", "Second");
  await land(root, "agent");
  has({ ...FIRST, "a.txt": lines({ 2: "second" }) });
  rmSync(join(source, "b.txt"));
  expect((await land(root, source)).warnings).toEqual([expect.stringContaining("b.txt, so this takes it back")]);
  has({ "a.txt": lines({ 2: "second" }) });
});

test.each([
  ["reset", true, (source) => git(source, "reset", "-q", "--hard", "main"), "a.txt"],
  ["switched to a new branch", true, (source) => git(source, "switch", "-qc", "next", "main"), "a.txt"],
  ["stashed", false, (source) => git(source, "stash", "-qu"), "a.txt"],
  ["cleaned out", false, (source) => git(source, "restore", ".") + git(source, "clean", "-fq"), "c.txt"],
])("a worktree that was %s for another task reverts nothing", async (_, isCommitted, restart, path) => {
  const { root, source, has } = await landed({ isCommitted });
  restart(source);
  for (const word of ["next", "revised"]) await land(root, writeFiles(source, { [path]: lines({ 9: word }) }));
  has({ ...FIRST, [path]: lines({ 9: "revised", ...(path === "a.txt" && { 2: "first" }) }) });
});

test("an older commit of what has landed reverts nothing, and a branch on top of it may revise it", async () => {
  const { root, source, has } = await landed();
  await land(root, commit(source, "More", { "c.txt": "c\n" }));
  expect((await land(root, "agent~1")).status).toBe("unchanged");
  await land(root, worktree(root, "other", { "a.txt": lines({ 2: "other" }) }, "agent"));
  has({ ...FIRST, "a.txt": lines({ 2: "other" }), "c.txt": "c\n" });
});

test("what was undone, stashed or rejected lands again", async () => {
  const { root, source, id, has } = await landed();
  await undoPatch(id);
  expect((await land(root, source)).status).toBe("applied");
  git(root, "stash", "-qu");
  expect((await land(root, source)).warnings).toEqual([expect.stringContaining("lands again")]);
  const bad = commit(source, "Bad", { "a.txt": lines({ 2: "bad" }), "c.txt": "c\n" });
  expect((await land(root, bad)).reason).toBe("tests-failed");
  expect((await land(root, commit(source, "Mend", { "a.txt": lines({ 2: "good" }) }))).description).toBe("Bad\nMend");
  has({ ...FIRST, "a.txt": lines({ 2: "good" }), "c.txt": "c\n" });
});

test("a file that the person removed does not come back with new work", async () => {
  const { root, source, has } = await landed({ files: { "b.txt": "b\n" } });
  rmSync(join(root, "b.txt"));
  await land(root, writeFiles(source, { "c.txt": "c\n" }));
  has({ "a.txt": lines(), "c.txt": "c\n" });
});

test("what the formatter changed is revised and deleted all the same", async () => {
  const settings = { "scriptor.toml": '[[format.rule]]\nfiles = ["*.txt"]\ncommand = ["sed", "s/  */ /g"]\n' };
  const { root, source, has } = await landed({
    settings,
    files: { "a.txt": lines({ 2: "x  =  1" }), "b.txt": "y  =  1\n" },
  });
  expect((await land(root, source)).status).toBe("unchanged");
  rmSync(join(source, "b.txt"));
  await land(root, writeFiles(source, { "a.txt": lines({ 2: "x  =  2" }) }));
  has({ "a.txt": lines({ 2: "x = 2" }) });
});

test("a conflict is resolved once", async () => {
  const { root, source, has } = await landed();
  writeFiles(root, { "a.txt": lines({ 2: "mine" }) });
  const { id, reason } = await land(root, writeFiles(source, { "a.txt": lines({ 2: "theirs" }) }));
  expect(reason).toBe("conflict");
  await retryPatch(id, { resolution: (await planResolution(id, async () => ["ours"])).changes });
  expect([(await land(root, source)).status, read(source, "a.txt")]).toEqual(["unchanged", lines({ 2: "theirs" })]);
  has({ ...FIRST, "a.txt": lines({ 2: "ours" }) });
});
