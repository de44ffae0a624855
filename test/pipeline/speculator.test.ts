import { appendFileSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { compara, drain, queue, scriptor, start, startSpeculator } from "../support/commands.js";
import { create, inbox, makeTree, read, swap, writeFiles } from "../support/files.js";

const drop = (name, content) => writeFiles(inbox(), { [name]: content });

test("broken patches are each quarantined with a reason, and the next one lands", async () => {
  const lines = Array.from({ length: 30 }, (_, i) => `line ${i}\n`).join("");
  const root = makeTree({ "a.txt": lines });
  const { stdout: whole } = await compara(["a.txt", "-", "--stdout"], { cwd: root, input: `first\n${lines}last\n` });
  drop("missing.patch", `--- target: ${root}/gone.txt\n${swap("gone.txt", "a", "b")}`);
  drop("empty.patch", "");
  drop("random.diff", Buffer.from(Array.from({ length: 999 }, (_, i) => (i * i * 7919) % 256)));
  drop("cut.patch", whole.slice(0, whole.lastIndexOf("@@ -")));
  const [id] = queue(root, create("b.txt", "b"));
  const reasons = Object.fromEntries((await drain()).map((verdict) => [verdict.id, verdict.reason]));
  expect(reasons).toEqual({
    missing: "conflict",
    empty: "unreadable",
    random: "unreadable",
    cut: "unreadable",
    [id]: null,
  });
  expect([read(root, "a.txt"), readdirSync(root)]).toEqual([lines, ["a.txt", "b.txt"]]);
});

test("a file that is copied in slowly is taken whole, once, and holds up no other", async () => {
  const root = makeTree({ "a.txt": "one\n", "b.txt": "one\n" });
  const daemon = await startSpeculator();
  drop("slow.patch", `--- target: ${root}\n${swap("a.txt", "one", "two")}`);
  const [id] = queue(root, create("c.txt", "c"));
  while (daemon.verdicts().length === 0) await sleep(20, appendFileSync(join(inbox(), "slow.patch"), "\n"));
  appendFileSync(join(inbox(), "slow.patch"), swap("b.txt", "one", "two"));
  expect(await daemon.verdictsAfter(2)).toMatchObject([
    { id },
    { id: "slow", files: [{ path: "a.txt" }, { path: "b.txt" }] },
  ]);
});

test("patches run in the order of submission, whatever their names", async () => {
  const root = makeTree({ "a.txt": "step 0\n" });
  const ids = queue(root, ...[0, 1, 2].map((i) => swap("a.txt", `step ${i}`, `step ${i + 1}`)));
  for (const [i, id] of ids.entries()) renameSync(join(inbox(), `${id}.patch`), join(inbox(), `${"zyx"[i]}.patch`));
  expect((await drain()).map(({ id }) => id)).toEqual(["z", "y", "x"]);
  expect(read(root, "a.txt")).toBe("step 3\n");
});

test("a name that was used before gets an id of its own", async () => {
  const root = makeTree();
  for (const name of ["a", "b"]) {
    renameSync(join(inbox(), `${queue(root, create(name, name))}.patch`), join(inbox(), "fix.patch"));
    await drain();
  }
  expect((await scriptor(["log", "--json"])).lines().map(({ id }) => id)).toEqual(["fix-2", "fix"]);
});

test("a second daemon on the inbox exits with a clear message", async () => {
  const { child } = await startSpeculator();
  expect(await start("speculator", []).done).toMatchObject({
    code: 3,
    stderr: expect.stringContaining(`(process ${child.pid}) is already running`),
  });
});

test("it starts on an inbox that Python Scriptor left, and reads its patches", async () => {
  const root = makeTree({ "guide.txt": "one\ntwo\n" });
  drop("Acta_Scriptoris.log", "old log\n");
  drop("quarantine/20250101-090000-guide.patch", "old");
  drop(
    "20250825-171500-guide.patch",
    `--- target: ${root}/guide.txt\n--- guide.txt\n+++ guide_new.txt\n@@ -1,2 +1,2 @@\n one\n-two\n+TWO\n`,
  );
  expect(await drain()).toMatchObject([{ status: "applied" }]);
  expect([read(root, "guide.txt"), read(inbox(), "Acta_Scriptoris.log.old")]).toEqual(["one\nTWO\n", "old log\n"]);
  expect(read(inbox(), "Acta_Scriptoris.log")).toContain("20250825-171500-guide applied");
  expect((await scriptor(["status", "--json"])).json().quarantined).toHaveLength(1);
});
