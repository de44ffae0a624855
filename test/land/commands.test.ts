import { join } from "node:path";
import { expect, test } from "vitest";
import { connect } from "../agents/support.js";
import { apply, compara, drain, scriptor, start } from "../support/commands.js";
import { create, git, makeRepo, makeTree, read, snapshot, swap, testedBy, writeFiles } from "../support/files.js";
import { makeGate } from "../support/gate.js";
import { commit, lines, worktree } from "./support.js";

test("five agents work beside a person, one badly: one command lands four, and reverts nothing", async () => {
  const root = makeRepo({ "shared.txt": lines(), "scriptor.toml": testedBy("! grep bad *.txt") });
  const agents = [1, 2, 3, 4, 5].map((n) => {
    const folder = worktree(root, `agent${n}`, { "shared.txt": lines({ [2 * n]: `by ${n}` }) });
    if (n % 2 === 1) commit(folder, `Task ${n}`);
    return writeFiles(folder, { [`own${n}.txt`]: n === 3 ? "bad\n" : "good\n" });
  });
  writeFiles(root, { "shared.txt": lines({ 12: "by the person" }), "notes.txt": "mine\n" });
  const [before, sources] = [snapshot(root), agents.map((folder) => snapshot(folder))];
  const run = async (...flags) => {
    const { code, lines } = await scriptor(["land", ...agents, "--json", ...flags], { cwd: root });
    return [code, ...lines().map(({ status, reason }) => reason ?? status)];
  };

  expect(await run("--check")).toEqual([1, "verified", "verified", "tests-failed", "verified", "verified"]);
  expect(snapshot(root)).toEqual(before);
  expect(await run()).toEqual([1, "applied", "applied", "tests-failed", "applied", "applied"]);
  expect(read(root, "shared.txt")).toBe(lines({ 2: "by 1", 4: "by 2", 8: "by 4", 10: "by 5", 12: "by the person" }));
  expect(git(root, "ls-files", "--others")).toBe("notes.txt\nown1.txt\nown2.txt\nown4.txt\nown5.txt\n");
  expect(agents.map((folder) => snapshot(folder))).toEqual(sources);
  expect(await run()).toEqual([1, "unchanged", "unchanged", "tests-failed", "unchanged", "unchanged"]);
});

test("several are tested as one batch, and after Ctrl-C none lands later", async () => {
  const gate = makeGate();
  const root = makeRepo({ "scriptor.toml": testedBy(gate.command) });
  const args = ["land", ...["a", "b"].map((name) => worktree(root, name, { [name]: "new\n" })), "--json"];
  const running = start("scriptor", args, { cwd: root });
  await gate.reached();
  running.child.kill("SIGINT");
  expect([(await running.done).code, await drain(), git(root, "status", "--porcelain")]).toEqual([130, [], ""]);
  gate.open();
  expect((await scriptor(args, { cwd: root })).lines().map(({ testRun }) => testRun.batch)).toEqual([2, 2]);
});

test("compara on two worktrees takes its base from their common ancestor, and says so", async () => {
  const root = makeRepo({ "lib/a.txt": lines() });
  const source = worktree(root, "agent", { "lib/a.txt": lines({ 2: "theirs" }) });
  writeFiles(commit(root, "Mine", { "lib/b.txt": "b\n" }), { "lib/a.txt": lines({ 9: "mine" }) });
  for (const folder of [".", "lib"]) {
    const { stderr } = await compara([join(root, folder), join(source, folder), "--delete"]);
    expect(stderr).toContain("common ancestor");
  }
  expect((await drain()).map(({ status }) => status)).toEqual(["applied", "unchanged"]);
  expect([read(root, "lib/a.txt"), read(root, "lib/b.txt")]).toEqual([lines({ 2: "theirs", 9: "mine" }), "b\n"]);
});

test("over MCP, only the project's own worktrees and branches land, with a remote sender's rights", async () => {
  const root = makeRepo({ "a.txt": "a\n" });
  const [clone, { call }] = [makeTree(), await connect(root)];
  git(root, "clone", "-q", root, clone);
  const land = (what) => call("land_worktree", { what });
  expect(await land(writeFiles(clone, { "b.txt": "b\n" }))).toMatchObject({
    isError: true,
    text: expect.stringContaining("bad-source"),
  });
  expect((await land(worktree(root, "sly", { "scriptor.toml": "" }))).reason).toBe("forbidden");
  commit(worktree(root, "good"), "Good", { "a.txt": "b\n" });
  expect([(await land("good")).status, read(root, "a.txt")]).toEqual(["applied", "b\n"]);
});

test("revise_file never undoes what someone else has landed: it refuses, or merges from a base", async () => {
  const root = makeRepo({ "a.txt": lines() });
  const { call } = await connect(root);
  const revise = (content, base = undefined) => call("revise_file", { path: "a.txt", content, base });
  await apply(root, swap("a.txt", "line 1", "other"));
  const present = lines({ 1: "other" });
  expect(await revise(lines({ 9: "mine" }))).toMatchObject({
    reason: "conflict",
    present,
    text: expect.stringContaining(present),
  });
  expect((await revise(lines({ 1: "mine" }), lines())).reason).toBe("conflict");
  expect((await revise(lines(), lines())).status).toBe("unchanged");
  expect((await revise(lines({ 9: "mine" }), lines())).status).toBe("applied");
  expect((await revise(lines({ 1: "other", 2: "next to it" }))).status).toBe("applied");
  await revise(lines({ 1: "meant" }), read(root, "a.txt"));
  await revise(lines({ 1: "again" }));
  expect(read(root, "a.txt")).toBe(lines({ 1: "again" }));
});

test("undo_patch without an id means the connection's own last patch", async () => {
  const root = makeTree();
  const { call } = await connect(root);
  await call("apply_patch", { patch: create("mine", "a") });
  await apply(root, create("other", "b"));
  expect((await call("undo_patch")).status).toBe("applied");
  expect((await call("undo_patch", { id: "last" })).text).toContain("nothing-to-undo");
  expect(Object.keys(snapshot(root))).toEqual(["other"]);
});
