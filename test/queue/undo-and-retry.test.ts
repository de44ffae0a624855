import { randomBytes } from "node:crypto";
import { appendFileSync, chmodSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apply, drain, queue, scriptor, start, startSpeculator } from "../support/commands.js";
import { create, inbox, makeTree, read, snapshot, swap, testedBy, writeFiles } from "../support/files.js";
import { makeGate } from "../support/gate.js";

const LINES = "one\n2\n3\n4\n5\n6\n7\nlast\n";

test("undo takes out this project's last patch, then the one before, and keeps later edits", async () => {
  const cwd = makeTree({ "a.txt": LINES });
  await apply(cwd, swap("a.txt", "one", "two"));
  const { id } = await apply(cwd, create("new/b.txt", "b"));
  await apply(makeTree(), create("other", "x"));
  appendFileSync(join(cwd, "a.txt"), "mine\n");
  expect((await scriptor(["undo", "--json"], { cwd })).json()).toMatchObject({ status: "applied", undoes: id });
  expect((await scriptor(["undo"], { cwd })).code).toBe(0);
  expect([readdirSync(cwd), read(cwd, "a.txt")]).toEqual([["a.txt"], `${LINES}mine\n`]);
  expect(await scriptor(["undo"], { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Nothing to undo/),
  });
  expect((await scriptor(["undo", "last", "--json"], { cwd })).json().status).toBe("unchanged");
});

test("a small patch is undone, although its file would not fit in a patch", async () => {
  const large = `${LINES}${randomBytes(20_000).toString("hex").replace(/.{80}/g, "$&\n")}`;
  const cwd = makeTree({ "a.txt": large, "scriptor.toml": "[limits]\npatch_mib = 0.01\n" });
  expect((await apply(cwd, swap("a.txt", "one", "two"))).status).toBe("applied");
  expect((await scriptor(["undo", "--json"], { cwd })).json().status).toBe("applied");
  expect(read(cwd, "a.txt")).toBe(large);
});

test("an undoing must pass the tests, and must fit", async () => {
  const root = makeTree({ "a.txt": LINES, "scriptor.toml": testedBy("grep two a.txt") });
  const { id } = await apply(root, swap("a.txt", "one", "two"));
  expect((await scriptor(["undo", id, "--json"])).json().reason).toBe("tests-failed");
  writeFiles(root, { "a.txt": LINES.replace("one", "two and mine") });
  expect((await scriptor(["undo", id, "--json", "--no-test"])).json().reason).toBe("conflict");
});

test("retry runs quarantined patches under their own ids, and discard drops them", async () => {
  const root = makeTree({ "scriptor.toml": testedBy("[ -e ready ]") });
  const ids = queue(root, create("a", "a"), create("b", "b"), create("c", "c"));
  await drain();
  expect((await scriptor(["retry", ids[0]])).code).toBe(1);
  expect((await scriptor(["discard", ids[1], "unknown"])).code).toBe(2);
  expect((await scriptor(["discard", ids[2]])).code).toBe(0);
  writeFiles(root, { ready: "" });
  await startSpeculator();
  const { code, lines } = await scriptor(["retry", "--all", "--json"]);
  expect([code, lines()]).toMatchObject([0, ids.slice(0, 2).map((id) => ({ id, status: "applied" }))]);
  expect([readdirSync(join(inbox(), "quarantine")), existsSync(join(root, "c"))]).toEqual([[], false]);
});

test("an interrupted retry leaves the verdict as it was", async () => {
  const [gate, root] = [makeGate(), makeTree({ "scriptor.toml": testedBy("false") })];
  const verdict = await apply(root, create("a", "a"));
  writeFiles(root, { "scriptor.toml": testedBy(gate.command) });
  const { child, done } = start("scriptor", ["retry", verdict.id]);
  await gate.reached();
  child.kill("SIGINT");
  expect([(await done).code, existsSync(join(root, "a"))]).toEqual([130, false]);
  expect((await scriptor(["show", verdict.id, "--json"])).json()).toEqual(verdict);
});

test("replay exits 1 when a known-bad patch passes, keeps nothing, and can accept", async () => {
  const root = makeTree({ "scriptor.toml": testedBy("[ ! -e a -a ! -e b ]") });
  const [id] = queue(root, create("a", "a"), create("b", "b"), "<nonsense>");
  await drain();
  expect((await scriptor(["replay"])).code).toBe(0);
  writeFiles(root, { "scriptor.toml": testedBy("[ ! -e b ]") });
  const junit = join(makeTree(), "out/replay.xml");
  expect(await scriptor(["replay", "--junit", junit])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("no longer catch"),
  });
  expect(read(junit)).toMatch(new RegExp(`tests="3" failures="1".*name="${id}"[^>]*><failure`, "s"));
  expect([(await scriptor(["replay", "--accept"])).code, (await scriptor(["replay"])).code]).toEqual([0, 0]);
  expect(readdirSync(root)).toEqual(["scriptor.toml"]);
});

test("undo takes later edits back to a renamed file's old name, and a private file comes back private", async () => {
  const root = makeTree({ "old.txt": "one\n", key: "secret\n" });
  chmodSync(join(root, "key"), 0o600);
  const rename = "diff --git a/old.txt b/new.txt\nrename from old.txt\nrename to new.txt\n";
  await apply(root, `--- a/key\n+++ /dev/null\n@@ -1 +0,0 @@\n-secret\n${rename}`);
  writeFiles(root, { "new.txt": "one\ntwo\n" });
  await scriptor(["undo", "--root", root]);
  expect(snapshot(root)).toEqual({ key: "600 secret\n", "old.txt": "644 one\ntwo\n" });
});

test("one project's broken settings stop no other's retry or replay, and a retry skips no approval", async () => {
  const [broken, other] = [makeTree({ "scriptor.toml": "typo = 1\n" }), makeTree()];
  queue(broken, create("a.txt", "a"));
  queue(other, swap("b.txt", "a", "b"));
  await drain();
  for (const args of [["replay"], ["retry", "--all"]]) {
    const { code, lines } = await scriptor([...args, "--json"]);
    expect([code, lines().map(({ root }) => root)]).toEqual([2, [other]]);
  }
  writeFiles(broken, { "scriptor.toml": "[queue]\napprove = true\n" });
  expect((await scriptor(["retry", "--all", "--json"])).lines()).toContainEqual(
    expect.objectContaining({ root: broken, status: "held" }),
  );
});

test("status points out a patch that a crash left in the tree, and discard takes it out", async () => {
  const gate = makeGate();
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy(gate.command) });
  const running = start("scriptor", ["apply", "-", "--root", root], { input: swap("a.txt", "one", "two") });
  await gate.reached();
  running.child.kill("SIGKILL");
  await running.done;
  const [{ id, warnings }] = (await scriptor(["status", "--json"])).json().waiting;
  expect(warnings).toEqual([expect.stringContaining("may be in the tree")]);
  await scriptor(["discard", id]);
  expect(read(root, "a.txt")).toBe("one\n");
});
