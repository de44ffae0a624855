import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scriptor, start, until } from "../support/commands.js";
import { makeTree, read, testedBy } from "../support/files.js";
import { isRunning } from "../support/gate.js";
import { arcArguments, outcomes } from "./support.js";

/** A run of two rounds. Where `stall` stands, the second hangs for as long as the file `stall` exists. */
function stalledRun(stage) {
  const notes = makeTree({ stall: "" });
  const stall = `if [ -e ${notes}/stall ] && grep -q ${stage === "agent" ? 1 : 2} a.txt; then
    echo $$ > ${notes}/p; mv ${notes}/p ${notes}/pid; sleep 600; fi`;
  const at = (each) => (each === stage ? stall : "true");
  const root = makeTree({ "a.txt": "0\n", "scriptor.toml": testedBy(at("tests")) });
  const agent = `${at("agent")}; echo $SCRIPTOR_ARC_ROUND | tee a.txt >> ${notes}/rounds`;
  return { root, notes, args: arcArguments(root, agent, `${at("verify")}; grep 2 a.txt`, "--json") };
}

test.each([
  ["SIGKILL", "agent"],
  ["SIGKILL", "tests"],
  ["SIGKILL", "verify"],
  ["SIGINT", "tests"],
])("after %s during the %s, the same command goes on where it was", async (signal, stage) => {
  const { root, notes, args } = stalledRun(stage);
  const first = start("scriptor", args);
  await until(() => existsSync(join(notes, "pid")));
  if (stage === "agent") expect((await scriptor(args)).stderr).toContain("another arc is working");
  first.child.kill(signal);
  expect((await first.done).code).toBe(signal === "SIGINT" ? 130 : null);
  rmSync(join(notes, "stall"));

  const { code, json } = await scriptor(args);
  expect([code, outcomes(json()), json().landed.length]).toEqual([0, ["applied", "applied"], 2]);
  expect([read(root, "a.txt"), read(notes, "rounds")]).toEqual(["2\n", "1\n2\n"]);
  expect(isRunning(Number(read(notes, "pid")))).toBe(false);
});

test("a held patch stops the run until the user has approved or discarded it", async () => {
  const root = makeTree({ "a.txt": "0\n", "scriptor.toml": "[queue]\napprove = true\n" });
  const args = arcArguments(root, "echo $SCRIPTOR_ARC_ROUND > a.txt", "grep 2 a.txt", "--json");
  const run = async () => (await scriptor(args)).json();
  const first = await run();
  expect(first).toMatchObject({ status: "stopped", reason: "held", landed: [] });
  expect((await run()).rounds).toEqual(first.rounds);
  await scriptor(["discard", first.rounds[0].verdict.id]);

  const second = await run();
  expect([outcomes(second), read(root, "a.txt")]).toEqual([["forbidden", "held"], "0\n"]);
  const { id } = second.rounds[1].verdict;
  await scriptor(["approve", id]);
  expect(await run()).toMatchObject({ status: "done", landed: [id] });
});
