import { join } from "node:path";
import { expect, test } from "vitest";
import { apply, scriptor, until } from "../support/commands.js";
import { create, inbox, makeTree, read, swap, testedBy } from "../support/files.js";
import { isRunning } from "../support/gate.js";

/** A command that ignores SIGTERM and hangs, with a grandchild. */
function hanging() {
  const file = join(makeTree(), "pid");
  return { command: `trap '' TERM; sleep 600 & echo $! > ${file}; wait`, grandchild: () => Number(read(file)) };
}

test("hung tests end at the timeout with their whole group", async () => {
  const { command, grandchild } = hanging();
  const root = makeTree({
    "a.txt": "one\n",
    "scriptor.toml": testedBy(`grep one a.txt || { ${command}; }`, "timeout = 1"),
  });
  expect(await apply(root, swap("a.txt", "one", "two"))).toMatchObject({ reason: "timeout" });
  expect([read(root, "a.txt"), isRunning(grandchild())]).toEqual(["one\n", false]);
});

test("a hung formatter is ended, and is only a warning", async () => {
  const { command, grandchild } = hanging();
  const root = makeTree({
    "scriptor.toml": `[format]\ntimeout = 1\n[[format.rule]]\nfiles = ["*.txt"]\ncommand = ["sh", "-c", ${JSON.stringify(command)}]`,
  });
  expect(await apply(root, create("a.txt", "a"))).toMatchObject({
    status: "applied",
    warnings: [expect.stringContaining("a.txt")],
  });
  expect(isRunning(grandchild())).toBe(false);
});

test("a hung hook is ended and logged, and undoes nothing", async () => {
  const { command, grandchild } = hanging();
  const root = makeTree({ "scriptor.toml": `[hooks]\ntimeout = 1\napplied = [${JSON.stringify(command)}]` });
  expect((await apply(root, create("a.txt", "a"))).status).toBe("applied");
  expect([read(root, "a.txt"), isRunning(grandchild())]).toEqual(["a\n", false]);
  expect(read(inbox(), "Acta_Scriptoris.log")).toMatch(/the hook .* timed out/);
});

test("of endless output only the start and the end are kept", async () => {
  const root = makeTree({
    "scriptor.toml": testedBy("[ ! -e a.txt ] || { echo first; yes | head -c 300000000; echo last; false; }"),
  });
  const { id } = await apply(root, create("a.txt", "a"));
  const log = read(inbox(), "quarantine", `${id}.log`);
  expect(log.length).toBeLessThan(2 ** 21);
  expect([log.includes("\nfirst\n"), log.endsWith("last\n")]).toEqual([true, true]);
});

test("tests get no stdin, and a server that they leave behind is ended", async () => {
  const file = join(makeTree(), "pid");
  const root = makeTree({ "scriptor.toml": testedBy(`sleep 600 & echo $! > ${file}; ! read line`) });
  const patch = join(makeTree({ "a.patch": create("a.txt", "a") }), "a.patch");
  expect((await scriptor(["apply", patch, "--root", root], { input: "a line\n" })).code).toBe(0);
  await until(() => !isRunning(Number(read(file))));
});
