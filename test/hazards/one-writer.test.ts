import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apply, drain, queue, scriptor, start, startSpeculator, until } from "../support/commands.js";
import { create, makeTree, testedBy } from "../support/files.js";
import { makeGate } from "../support/gate.js";

test("two daemons and several apply calls never test a project at the same time", async () => {
  const busy = join(makeTree(), "busy");
  const root = makeTree({ "scriptor.toml": testedBy(`mkdir ${busy} && sleep 0.1 && rmdir ${busy}`) });
  const other = join(makeTree(), "inbox");
  const daemons = [await startSpeculator(), await startSpeculator(["--inbox", other])];
  queue(root, create("a.txt", "a"));
  const applied = ["b", "c", "d"].map((name) => apply(root, create(`${name}.txt`, name)));
  await scriptor(["submit", "-", "--root", root, "--inbox", other], { input: create("e.txt", "e") });
  const verdicts = (await Promise.all([...applied, ...daemons.map((daemon) => daemon.verdictsAfter(1))])).flat();
  expect(verdicts.map(({ tests }) => tests)).toEqual(Array(5).fill("passed"));
});

test("a paused holder keeps the lock, and a killed one loses it", async () => {
  const gate = makeGate();
  const root = makeTree({ "scriptor.toml": testedBy(gate.command) });
  const first = start("scriptor", ["apply", "-", "--root", root], { input: create("a.txt", "a") });
  await gate.reached();
  first.child.kill("SIGSTOP");
  const second = start("scriptor", ["apply", "-", "--root", root], { input: create("b.txt", "b") });
  await until(() => second.stderr.includes("waiting for other work"));
  expect(existsSync(join(root, "b.txt"))).toBe(false);
  gate.open();
  first.child.kill("SIGKILL");
  expect((await second.done).code).toBe(0);
  expect(existsSync(join(root, "a.txt"))).toBe(false);
  await drain();
  expect(readdirSync(root)).toEqual(["a.txt", "b.txt", "scriptor.toml"]);
});
