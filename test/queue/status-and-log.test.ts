import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apply, drain, queue, scriptor, start, startSpeculator, until } from "../support/commands.js";
import { create, inbox, makeTree, read, testedBy, writeUserSettings } from "../support/files.js";
import { makeGate } from "../support/gate.js";

test("status shows what runs, waits and is quarantined, with or without a daemon", async () => {
  const gate = makeGate();
  const root = makeTree({ "scriptor.toml": testedBy(gate.command) });
  const { id: bad } = await apply(root, "nonsense");
  const [id] = queue(root, create("a", "a"));
  expect((await scriptor(["status", "--json"])).json()).toMatchObject({
    daemon: { running: false },
    waiting: [{ id }],
    held: [],
    quarantined: [{ id: bad }],
  });
  const watch = start("scriptor", ["status", "--watch"]);
  await until(() => watch.stdout.includes("not running"));
  const { child } = await startSpeculator();
  await until(() => watch.stdout.includes(`testing ${id} for `));
  expect((await scriptor(["status", "--json"])).json()).toMatchObject({
    daemon: { running: true, pid: child.pid },
    working: [{ ids: [id], stage: "testing" }],
    waiting: [],
  });
});

test("log lists verdicts newest first, by project and status", async () => {
  const [one, two] = [makeTree(), makeTree()];
  writeUserSettings(`[projects]\natlas = "${two}"`);
  const [a, b, c] = [
    await apply(one, create("a", "a")),
    await apply(two, create("b", "b")),
    await apply(one, "nonsense"),
  ];
  const log = async (...flags) => (await scriptor(["log", "--json", ...flags])).lines();
  expect(await log()).toEqual([c, b, a]);
  expect(await log("--project", one)).toEqual([c, a]);
  expect(await log("--project", "atlas")).toEqual([b]);
  expect(await log("--status", "applied", "-n", "1")).toEqual([b]);
  expect((await scriptor(["log", "--status", "nice"])).code).toBe(2);
});

test("show takes a unique prefix, and keeps the formatter's changes apart", async () => {
  const root = makeTree({ "scriptor.toml": '[[format.rule]]\nfiles = ["*.txt"]\ncommand = ["tr", "a-z", "A-Z"]\n' });
  const [id] = queue(root, create("a.txt", "quiet"), create("b.txt", "b"));
  const [verdict] = await drain();
  expect((await scriptor(["show", id])).stdout).toMatch(
    /author's changes.*\+quiet.*formatter's changes.*-quiet\n\+QUIET/s,
  );
  expect(await scriptor(["show", "2"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("part of 2 ids"),
  });
  await scriptor(["undo"], { cwd: root });
  expect((await scriptor(["show", id, "--json"])).json()).toEqual(verdict);
});

test("control characters reach neither the terminal nor the log", async () => {
  const root = makeTree({ "scriptor.toml": testedBy("[ ! -e a* ] || { printf '\\033]0;title\\007'; false; }") });
  const applied = await scriptor(["apply", "-", "-m", "why\x1b[2J"], {
    cwd: root,
    input: create("a\x1b[31m", "\x1b[1m\x9b"),
  });
  const id = (await scriptor(["log", "--json"])).json().id;
  const others = await Promise.all(
    [["show", id], ["show", id, "--json"], ["log"], ["status"], ["replay"]].map((args) => scriptor(args)),
  );
  const text =
    [applied, ...others].map(({ stdout, stderr }) => stdout + stderr).join("") + read(inbox(), "Acta_Scriptoris.log");
  expect(text).toContain("a\\x1b[31m");
  expect(text).not.toMatch(/[^\P{Cc}\n\t]/u);
});

test("applied/ is bounded by a setting, and quarantine is not", async () => {
  writeUserSettings("[queue]\nkeep = 2");
  const ids = queue(makeTree(), ...["a", "b", "c"].map((name) => create(name, name)), "bad", "bad", "bad");
  await drain();
  expect(
    (await scriptor(["log", "--json"]))
      .lines()
      .map(({ id }) => id)
      .toSorted(),
  ).toEqual(ids.slice(1));
});

test("status --watch ends once its reader has gone", async () => {
  const watch = start("scriptor", ["status", "--watch"]);
  watch.child.stdout.destroy();
  expect((await watch.done).code).toBe(0);
});

test("the log goes on after the inbox is deleted", async () => {
  const [root, daemon] = [makeTree(), await startSpeculator()];
  const log = join(inbox(), "Acta_Scriptoris.log");
  for (const name of ["a", "b"]) {
    const [id] = queue(root, create(name, name));
    await until(
      () => existsSync(log) && read(log).includes(`${id} applied`),
      () => daemon.stderr,
    );
    rmSync(inbox(), { recursive: true, maxRetries: 5 });
  }
  expect(daemon.stderr).not.toContain("cannot be written");
});
