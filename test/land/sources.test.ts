import { chmodSync, mkdirSync, renameSync, rmSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { landWork, undoPatch } from "../../packages/core/operarius/src/index.js";
import { git, makeRepo, makeTree, read, snapshot, writeFiles } from "../support/files.js";
import { commit, land, lines, worktree } from "./support.js";

test("commits, uncommitted and untracked files of every kind land, and can be undone", async () => {
  const root = makeRepo({
    "a.txt": lines(),
    "old name": lines({}, "old"),
    run: "x\n",
    gone: "y\n",
    kind: "z\n",
    ".gitignore": "*.log\n",
  });
  const source = commit(worktree(root, "agent"), "First", { "a.txt": lines({ 2: "two" }) });
  renameSync(join(source, "old name"), join(source, "né w"));
  commit(source, "Second\n\nIts body", { "né w": lines({ 1: "one" }, "old"), picture: Buffer.from([0, 1, 255]) });
  for (const name of ["gone", "kind"]) rmSync(join(source, name));
  chmodSync(join(source, "run"), 0o755);
  symlinkSync("a.txt", join(source, "link"));
  writeFiles(source, { "kind/inner": "now a folder\n", empty: "", "debug.log": "noise\n" });
  const [before, theirs, ourGit] = [snapshot(root), snapshot(source), snapshot(join(root, ".git"))];

  const verdict = await land(root, source);
  expect(verdict).toMatchObject({ status: "applied", description: "First\nSecond", warnings: [] });
  expect(verdict.files).toContainEqual(expect.objectContaining({ oldPath: "old name", path: "né w", added: 1 }));
  expect(snapshot(root)).toEqual({ ...theirs, "debug.log": undefined });
  expect([snapshot(source), snapshot(join(root, ".git"))]).toEqual([theirs, ourGit]);
  expect((await land(root, source)).status).toBe("unchanged");
  await undoPatch(verdict.id);
  expect(snapshot(root)).toEqual(before);
});

test("an edit follows a file that the other side has renamed", async () => {
  const root = makeRepo({ "a.txt": lines({}, "a"), "b.txt": lines({}, "b") });
  const source = worktree(root, "agent", { "b.txt": lines({ 2: "theirs" }, "b") });
  git(source, "mv", "a.txt", "c.txt");
  renameSync(join(root, "b.txt"), join(root, "d.txt"));
  writeFiles(root, { "a.txt": lines({ 9: "mine" }, "a") });
  expect((await land(root, source)).status).toBe("applied");
  await land(root, writeFiles(source, { "b.txt": lines({ 2: "revised" }, "b") }));
  expect(snapshot(root)).toEqual(
    snapshot(makeTree({ "c.txt": lines({ 9: "mine" }, "a"), "d.txt": lines({ 2: "revised" }, "b") })),
  );
});

test("a clone lands without a fetch, a branch without its worktree's uncommitted work, and a commit", async () => {
  const root = makeRepo({ "docs/a.txt": lines() });
  const clone = join(makeTree(), "odd: name");
  git(root, "clone", "-q", "--depth=1", `file://${root}`, clone);
  writeFiles(commit(clone, "Cloned", { "docs/a.txt": lines({ 1: "clone" }) }), { "new.txt": "new\n" });
  const source = commit(worktree(root, "docs"), "Early", { "early.txt": "early\n" });
  const early = git(source, "rev-parse", "--short", "HEAD").trim();
  writeFiles(commit(source, "Late", { "early.txt": "late\n" }), { "draft.txt": "draft\n" });
  commit(root, "Moved on", { "docs/a.txt": lines({ 12: "main" }) });

  const verdicts = await landWork([clone, early, "docs"], { root, cwd: root });
  expect(verdicts.map(({ description }) => description)).toEqual(["Cloned", "Early", "Late"]);
  expect(verdicts[2].warnings).toEqual([expect.stringContaining(`uncommitted work in ${source}`)]);
  const wanted = { "docs/a.txt": lines({ 1: "clone", 12: "main" }), "new.txt": "new\n", "early.txt": "late\n" };
  expect(snapshot(root)).toEqual(snapshot(makeTree(wanted)));
});

test("files are compared as a checkout has them", async () => {
  const crlf = (text) => text.replaceAll("\n", "\r\n");
  const root = makeRepo({ ".gitattributes": "*.bat eol=crlf\n", "a.bat": crlf(lines()), "b.bat": crlf(lines()) });
  const source = commit(worktree(root, "agent"), "One", { "a.bat": crlf(lines({ 1: "one" })) });
  const { files } = await land(root, writeFiles(source, { "b.bat": lines({ 1: "one" }) }));
  expect(files.map(({ added }) => added)).toEqual([1, 1]);
  expect([read(root, "a.bat"), read(root, "b.bat")]).toEqual(Array(2).fill(crlf(lines({ 1: "one" }))));
});

test("a borrowed node_modules and a repository inside are left out", async () => {
  const root = makeRepo({ ".gitignore": "node_modules/\n" });
  mkdirSync(join(root, "node_modules"));
  const source = worktree(root, "agent", { "a.txt": "a\n", "inner/b.txt": "b\n" });
  symlinkSync(join(root, "node_modules"), join(source, "node_modules"));
  git(join(source, "inner"), "init", "-q");
  expect(await land(root, source)).toMatchObject({
    files: [{ path: "a.txt" }],
    warnings: [expect.stringContaining("inner")],
  });
});

test("installed packages and Python's caches are no work, even where git does not ignore them", async () => {
  const root = makeRepo({ "a.txt": "a\n" });
  const litter = ["env/pyvenv.cfg", "env/bin/pip", "web/node_modules/x/index.js", "tool/__pycache__/a.pyc"];
  const source = worktree(root, "agent", Object.fromEntries([...litter, "tool/venv/a.py"].map((path) => [path, ""])));
  expect(await land(root, source)).toMatchObject({
    files: [{ path: "tool/venv/a.py" }],
    warnings: [expect.stringMatching(/^env /), expect.stringMatching(/^web\/node_modules /)],
  });
});

test("work that moves a submodule lands only once the project has moved it too", async () => {
  const [library, root] = [makeRepo({ v: "1\n" }), makeRepo({ "a.txt": "a\n" })];
  const submodule = (folder, ...args) => git(folder, "-c", "protocol.file.allow=always", "submodule", "-q", ...args);
  submodule(root, "add", library, "lib");
  const source = worktree(commit(root, "Add lib"), "agent", { "a.txt": "b\n" });
  expect((await land(root, source)).status).toBe("applied");
  commit(library, "Two", { v: "2\n" });
  submodule(writeFiles(source, { "a.txt": "c\n" }), "update", "--init", "--remote");
  expect(await land(root, source)).toMatchObject({
    reason: "unreadable",
    message: expect.stringContaining("submodule"),
  });
  const adding = worktree(root, "adding", { "b.txt": "b\n" });
  mkdirSync(join(adding, "more"));
  git(adding, "update-index", "--add", "--cacheinfo", `160000,${git(library, "rev-parse", "HEAD").trim()},more`);
  expect((await land(root, adding)).reason).toBe("unreadable");
  submodule(root, "update", "--remote");
  expect([(await land(root, source)).status, read(root, "a.txt")]).toEqual(["applied", "c\n"]);
});

test("a source that no patch can hold is rejected, and stops no other", async () => {
  const root = makeRepo({ "a.txt": "a\n" });
  const [huge, merging] = [
    worktree(root, "huge", { blob: "" }),
    commit(worktree(root, "merging"), "B", { "a.txt": "b\n" }),
  ];
  truncateSync(join(huge, "blob"), 2 ** 33);
  commit(root, "C", { "a.txt": "c\n" });
  expect(() => git(merging, "merge", "main")).toThrow();
  const verdicts = await landWork([huge, merging, worktree(root, "good", { "b.txt": "b\n" })], { root });
  expect(verdicts.map(({ reason }) => reason)).toEqual(["too-large", "unreadable", null]);
});

test("a name that is no source is an error before anything lands", async () => {
  const root = makeRepo({ "lib/a.txt": "a\n" });
  const good = worktree(root, "good", { "b.txt": "b\n" });
  for (const name of ["nothing", "", "--all", root, makeTree(), makeRepo({ other: "" }), join(good, "lib")])
    await expect(landWork([good, name], { root }), name).rejects.toMatchObject({ code: "bad-source" });
  expect(git(root, "status", "--porcelain")).toBe("");
});
