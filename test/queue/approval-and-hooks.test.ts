import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { apply, queue, scriptor, start, startSpeculator } from "../support/commands.js";
import { create, inbox, makeTree, read, testedBy } from "../support/files.js";
import { makeGate } from "../support/gate.js";

test("with approve = true a queued patch is held, unrun, until it is approved", async () => {
  const root = makeTree({ "scriptor.toml": testedBy("touch ran", "[queue]\napprove = true") });
  const daemon = await startSpeculator();
  const sender = start("scriptor", ["submit", "-", "--root", root, "--wait"], { input: create("a", "to be read") });
  const [{ id, status }] = await daemon.verdictsAfter(1);
  expect([status, readdirSync(root)]).toEqual(["held", ["scriptor.toml"]]);
  expect((await scriptor(["show", id])).stdout).toContain("+to be read");
  expect((await scriptor(["retry", id])).code).toBe(2);
  expect((await apply(root, create("own", "own"))).status).toBe("applied");
  expect((await scriptor(["approve", id.slice(0, 4), "--json"])).json()).toMatchObject({ id, status: "applied" });
  expect((await sender.done).code).toBe(0);
});

test("hooks get the verdict on stdin, in the root, and a failing one undoes nothing", async () => {
  const root = makeTree({
    "scriptor.toml": '[hooks]\napplied = ["exit 7", "cat > yes.json"]\nrejected = ["cat > no.json"]\n',
  });
  const verdicts = [await apply(root, create("a", "a")), await apply(root, "nonsense")];
  expect(["yes.json", "no.json"].map((name) => JSON.parse(read(root, name)))).toEqual(verdicts);
  expect([read(root, "a"), read(inbox(), "Acta_Scriptoris.log")]).toEqual([
    "a\n",
    expect.stringMatching(/hook `exit 7`.*7/),
  ]);
});

test("a patch that landed gets its hook although the rest of its batch is interrupted", async () => {
  const gate = makeGate();
  const command = `test ! -e bad.txt || { mkdir ${makeTree()}/failed && exit 1; ${gate.command}; }`;
  const root = makeTree({ "scriptor.toml": testedBy(command, '[hooks]\napplied = ["cat > hook.json"]\n') });
  const [id] = queue(root, create("good.txt", "a"), create("bad.txt", "a"));
  const daemon = start("speculator", []);
  await gate.reached();
  daemon.child.kill("SIGTERM");
  await daemon.done;
  expect(JSON.parse(read(root, "hook.json")).id).toBe(id);
});
