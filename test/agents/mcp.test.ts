import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { apply, scriptor, until } from "../support/commands.js";
import { create, inbox, makeRepo, makeTree, read, snapshot, swap, testedBy } from "../support/files.js";
import { runReadmeExample } from "../support/readme.js";
import { connect } from "./support.js";

const REFUSES_BAD = testedBy("echo noise; if grep -q bad a.txt; then seq 5000; echo a.txt is spoilt; exit 1; fi");

test("a client checks, lands, looks up and undoes a patch", async () => {
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": `${REFUSES_BAD}[hooks]\napplied = ["echo noise"]` });
  const { call, tools } = await connect(root);
  expect(
    tools
      .map(({ name }) => name)
      .sort()
      .join(),
  ).toBe("apply_patch,check_patch,get_verdict,land_worktree,list_patches,revise_file,undo_patch");
  const patch = "a.txt\n<<<<<<< SEARCH\none\n=======\ntwo\n>>>>>>> REPLACE\n";
  expect(await call("check_patch", { patch })).toMatchObject({ status: "verified", tests: "passed", isError: false });
  expect(read(root, "a.txt")).toBe("one\n");

  const { text, isError, ...verdict } = await call("apply_patch", { patch, message: "Count on" });
  expect(verdict).toMatchObject({ status: "applied", via: "mcp", description: "Count on" });
  expect(verdict).toEqual(JSON.parse(read(inbox(), "applied", `${verdict.id}.json`)));
  expect(read(root, "a.txt")).toBe("two\n");
  expect(await call("get_verdict", { id: verdict.id })).toMatchObject(verdict);
  expect(await call("list_patches")).toMatchObject({ total: 1, patches: [{ id: verdict.id }] });
  const log = join(inbox(), "Acta_Scriptoris.log");
  await until(() => existsSync(log) && read(log).includes(`${verdict.id} applied`));

  expect(await call("undo_patch")).toMatchObject({ status: "applied", undoes: verdict.id, via: "mcp" });
  expect(read(root, "a.txt")).toBe("one\n");
  expect(await call("undo_patch")).toMatchObject({ isError: true, text: expect.stringContaining("left to undo") });
});

test("a rejection has the real lines, or the end of the tests' output", async () => {
  const root = makeTree({ "a.txt": "one\n", "b.txt": "top\ntimeout = 30\nend\n", "scriptor.toml": REFUSES_BAD });
  const { call } = await connect(root);
  const stale = "--- a/b.txt\n+++ b/b.txt\n@@ -1,3 +1,3 @@\n top\n-timeout = 5\n+timeout = 6\n end\n";
  const conflict = await call("apply_patch", { patch: stale });
  expect(conflict).toMatchObject({ reason: "conflict", isError: true });
  expect(conflict.text).toContain("from line 1:\n```\ntop\ntimeout = 30\nend\n```");

  const failure = await call("apply_patch", { patch: swap("a.txt", "one", "bad") });
  expect(failure).toMatchObject({ reason: "tests-failed", isError: true });
  expect(failure.text).toContain("a.txt is spoilt");
  expect(failure.text.length).toBeLessThan(5000);
  expect(await call("apply_patch", { patch: "Sorry, no." })).toMatchObject({ reason: "unreadable" });
  expect(await call("apply_patch", {})).toMatchObject({ isError: true, text: expect.stringContaining("patch") });
  expect(await call("list_patches", { status: "rejected", limit: 1 })).toMatchObject({ total: 3, patches: [{}] });
  expect((await call("get_verdict", { id: failure.id })).isError).toBeFalsy();
});

test("revise_file creates and replaces, in order, and keeps mode, line ends, mark and encoding", async () => {
  const latin = Buffer.from("caf\xe9\n", "latin1");
  const root = makeTree({ run: "#!/bin/sh\nold\n", "dos.txt": "\uFEFFa\r\nb\r\n", "latin.txt": latin });
  symlinkSync("run", join(root, "alias"));
  const { call } = await connect(root);
  const revise = (path, content) => call("revise_file", { path, content });
  const verdicts = await Promise.all(["1\n", "2\n", "3\n", "3\n"].map((text) => revise("new dir/é.txt", text)));
  expect(verdicts.map(({ status }) => status)).toEqual(["applied", "applied", "applied", "unchanged"]);
  expect(read(root, "new dir/é.txt")).toBe("3\n");

  await revise(join(root, "alias"), "#!/bin/sh\nnew\n");
  expect([read(root, "run"), statSync(join(root, "run")).mode & 0o111]).toEqual(["#!/bin/sh\nnew\n", 0o111]);
  await revise("./dos.txt", "a\nc\n");
  expect(read(root, "dos.txt")).toBe("\uFEFFa\r\nc\r\n");
  expect((await revise("latin.txt", "thé\n")).text).toContain("not UTF-8");
  expect(readFileSync(join(root, "latin.txt"))).toEqual(latin);
  expect(await revise("new dir", "x\n")).toMatchObject({ status: "rejected" });
  expect(await revise("empty.txt", "")).toMatchObject({ status: "applied" });
});

test("no path leads out of the root, into .git, to the settings or to a protected file", async () => {
  const outside = makeTree({ "secret.txt": "hunter2\n" });
  const root = makeRepo({ "a.txt": "one\n", "spec/a.txt": "one\n", "scriptor.toml": "" });
  symlinkSync(outside, join(root, "out"));
  symlinkSync(join(outside, "secret.txt"), join(root, "secret"));
  symlinkSync(join(outside, "missing.txt"), join(root, "dangling"));
  symlinkSync(".git", join(root, "repo"));
  const before = [snapshot(root), snapshot(outside), read(root, ".git/config")];
  const { call } = await connect(root, "--protect", "spec");
  const paths = [`../${basename(outside)}/secret.txt`, join(outside, "secret.txt"), "out/secret.txt", "out/new.txt"];
  for (const path of [...paths, "secret", "dangling", ".git/config", "repo/config", "scriptor.toml", "spec/a.txt"]) {
    const result = await call("revise_file", { path, content: "# mine\n" });
    expect(result, path).toMatchObject({ status: "rejected", reason: "forbidden" });
    expect(JSON.stringify(result)).not.toContain("hunter2");
  }
  const steered = `--- target: ${outside}\n${swap("secret.txt", "hunter2", "mine")}`;
  expect(await call("apply_patch", { patch: steered })).toMatchObject({ status: "rejected", root });
  expect([snapshot(root), snapshot(outside), read(root, ".git/config")]).toEqual(before);
});

test("other projects' patches cannot be read, listed or undone, nor the user's change of settings", async () => {
  const [other, root] = [makeTree({ "a.txt": "one\n" }), makeTree({ "a.txt": "one\n" })];
  const { id } = await apply(other, swap("a.txt", "one", "two"));
  const { call } = await connect(root);
  const unknown = await call("get_verdict", { id: "none" });
  for (const tool of ["get_verdict", "undo_patch"])
    expect(await call(tool, { id })).toEqual({ isError: true, text: unknown.text.replace("none", id) });
  expect(await call("get_verdict", { id: `../applied/${id}` })).toMatchObject({ isError: true });
  expect(await call("list_patches")).toMatchObject({ total: 0, patches: [] });
  expect(await call("undo_patch")).toMatchObject({ isError: true });
  expect(read(other, "a.txt")).toBe("two\n");

  const settings = await apply(root, create("scriptor.toml", "# settings"));
  expect(await call("undo_patch", { id: settings.id })).toMatchObject({ reason: "forbidden" });
});

test("where patches need approval they are held, and a check runs none of their code", async () => {
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy("touch ran", "[queue]\napprove = true") });
  const { call } = await connect(root);
  const patch = swap("a.txt", "one", "two");
  expect(await call("check_patch", { patch })).toMatchObject({ status: "planned", tests: "skipped" });
  const held = await call("apply_patch", { patch });
  expect(held).toMatchObject({ status: "held", text: expect.stringContaining(`scriptor approve ${held.id}`) });
  expect(readdirSync(root).sort()).toEqual(["a.txt", "scriptor.toml"]);
  expect(read(root, "a.txt")).toBe("one\n");
});

const HANGS = { "a.txt": "one\n", "scriptor.toml": testedBy("if grep -q slow a.txt; then sleep 600; fi") };

test("a long run keeps reporting progress, and cancelling it restores the tree", async () => {
  const root = makeTree(HANGS);
  const { call } = await connect(root);
  const [controller, reports] = [new AbortController(), []];
  const options = { signal: controller.signal, onprogress: (report) => reports.push(report) };
  const slow = call("apply_patch", { patch: swap("a.txt", "one", "slow") }, options).catch(() => "cancelled");
  await until(() => reports.filter(({ message }) => message.startsWith("testing")).length > 1);
  expect(reports.map(({ progress }) => progress)).toEqual(reports.map((_, i) => i + 1));
  controller.abort();
  expect(await slow).toBe("cancelled");
  expect(await call("apply_patch", { patch: swap("a.txt", "one", "two") })).toMatchObject({ status: "applied" });
  expect((await call("list_patches")).patches.map(({ status }) => status)).toEqual(["applied", "rejected"]);
});

test("a server that is ended restores the tree first", async () => {
  const root = makeTree(HANGS);
  const { call, pid } = await connect(root);
  const slow = call("apply_patch", { patch: swap("a.txt", "one", "slow") });
  await until(() => read(root, "a.txt") === "slow\n");
  process.kill(pid);
  await expect(slow).rejects.toThrow("closed");
  expect(read(root, "a.txt")).toBe("one\n");
});

test("it reads past a damaged message, answers what came before the end of its input, and exits", async () => {
  const root = makeTree({ "a.txt": "one\n" });
  const params = { name: "apply_patch", arguments: { patch: swap("a.txt", "one", "two") } };
  const input = `not JSON\n${JSON.stringify({ jsonrpc: "2.0", id: 7, method: "tools/call", params })}\n`;
  const { code, lines } = await scriptor(["mcp", "--root", root], { input });
  expect(code).toBe(0);
  expect(lines()).toMatchObject([{ id: 7, result: { structuredContent: { status: "applied" } } }]);
  expect(await scriptor(["mcp", "--root", join(root, "none")])).toMatchObject({ code: 2, stdout: "" });
  expect(await scriptor(["mcp"], { cwd: root, env: { HOME: root } })).toMatchObject({ code: 2, stdout: "" });
});

test("the README's example runs", async () => {
  const { stdout, root } = await runReadmeExample("mcp");
  expect(JSON.parse(stdout).result.structuredContent.status).toBe("applied");
  expect(read(root, "notes.txt")).toBe("hello\n");
});
