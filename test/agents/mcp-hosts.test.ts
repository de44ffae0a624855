import { expect, test } from "vitest";
import { scriptor } from "../support/commands.js";
import { create, makeTree, read, swap, testedBy } from "../support/files.js";
import { makeGate } from "../support/gate.js";
import { connect } from "./support.js";

test("no schema names a dialect", async () => {
  expect(JSON.stringify((await connect(makeTree())).tools)).not.toContain("$schema");
});

test("the agent is told what the formatter changed, and each patch's message", async () => {
  const rule = '[[format.rule]]\nfiles = ["*.txt"]\ncommand = ["sed", "s/  */ /g"]\n';
  const { call } = await connect(makeTree({ "scriptor.toml": rule }));
  const { text, formatting } = await call("apply_patch", { patch: create("a.txt", "é   =  1"), message: "Add one" });
  expect(formatting).toBe("--- a/a.txt\n+++ b/a.txt\n@@ -1,1 +1,1 @@\n-é   =  1\n+é = 1");
  expect(text).toContain(formatting);
  expect((await call("get_verdict", { id: "last" })).formatting).toBe(formatting);
  expect((await call("list_patches")).text).toContain('"Add one"');
});

test("a call returns early, also before its turn, and is asked about later", async () => {
  const gate = makeGate();
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy(gate.command) });
  const { call } = await connect(root, "--wait", "1");
  const first = await call("apply_patch", { patch: swap("a.txt", "one", "two") });
  const second = await call("check_patch", { patch: swap("a.txt", "two", "three"), wait: 0 });
  for (const early of [first, second, await call("get_verdict", { id: first.id })])
    expect(early).toMatchObject({ status: "queued", text: expect.stringContaining("get_verdict") });
  gate.open();
  expect(await call("get_verdict", { id: second.id, wait: 60 })).toMatchObject({ status: "verified" });
  expect(await call("get_verdict", { id: first.id })).toMatchObject({ status: "applied", tests: "passed" });
  expect(read(root, "a.txt")).toBe("two\n");
});

test("a message of any size is answered as too large, and the next is served", async () => {
  const root = makeTree({ "scriptor.toml": "[limits]\npatch_mib = 1\n" });
  const paramsOf = (patch) => ({ name: "apply_patch", arguments: { patch } });
  const [common, huge] = [{ jsonrpc: "2.0", method: "tools/call" }, paramsOf('{"id":9}'.repeat(3e6))];
  const messages = [
    { ...common, id: "before", params: huge },
    { params: huge, id: 2, ...common },
    { ...common, id: 3, params: paramsOf(create("a", "a")) },
  ];
  const input = messages.map((message) => `${JSON.stringify(message)}\n`).join("");
  const { code, lines } = await scriptor(["mcp", "--root", root], { input });
  expect([code, ...lines().map(({ id, result }) => [id, result.structuredContent.reason])]).toEqual([
    0,
    ["before", "too-large"],
    [2, "too-large"],
    [3, null],
  ]);
});
