import { appendFileSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  apply,
  bin,
  drain,
  queue,
  scriptor,
  start,
  startProgram,
  startSpeculator,
  until,
} from "../support/commands.js";
import { confinedScriptor, startConfined } from "../support/confine.js";
import { create, inbox, makeTree, read, swap, testedBy, writeFiles } from "../support/files.js";
import { isRunning, makeGate } from "../support/gate.js";
import { installLibraries } from "../support/readme.js";
import { testWith } from "../support/tools.js";

const LINES = "one\n2\n3\n4\n5\n6\n7\nlast\n";

const projects = () => join(process.env.XDG_STATE_HOME, "scriptor/projects");

/** Kills a command while its suite runs, with the patch in the tree. */
async function crash(check, begin) {
  const gate = makeGate();
  const root = makeTree({ "a.txt": LINES, "scriptor.toml": testedBy(`${gate.command}; ${check}`) });
  const { child, done } = begin(root);
  const orphan = await gate.reached();
  child.kill("SIGKILL");
  await done;
  expect(read(root, "a.txt")).toMatch(/^two/);
  return { root, gate, orphan };
}

const viaDaemon = (root) => queue(root, swap("a.txt", "one", "two")) && start("speculator", []);
const viaApply = (root) => start("scriptor", ["apply", "-", "--root", root], { input: swap("a.txt", "one", "two") });

test("the next daemon ends the orphaned tests, restores, and runs the patch again", async () => {
  const { root, gate, orphan } = await crash("! grep two a.txt", viaDaemon);
  expect(isRunning(orphan)).toBe(true);
  const daemon = await startSpeculator();
  await until(() => !isRunning(orphan));
  gate.open();
  expect(await daemon.verdictsAfter(1)).toMatchObject([{ reason: "tests-failed" }]);
  expect(read(root, "a.txt")).toBe(LINES);
});

test("the next apply finishes the interrupted patch before its own", async () => {
  const { root, gate } = await crash("true", viaApply);
  gate.open();
  expect(await apply(root, swap("a.txt", "two", "three"))).toMatchObject({ status: "applied" });
  expect((await scriptor(["log", "--json"])).lines().map(({ status }) => status)).toEqual(["applied", "applied"]);
  expect(read(root, "a.txt")).toMatch(/^three/);
});

test("the same apply again gives the patch its one verdict", async () => {
  const { root, gate } = await crash("true", viaApply);
  gate.open();
  expect(await apply(root, swap("a.txt", "one", "two"))).toMatchObject({ status: "applied" });
  expect((await scriptor(["log", "--json"])).lines()).toHaveLength(1);
});

test("an edit between the crash and the restart is kept", async () => {
  const { root, gate } = await crash("! grep two a.txt", viaDaemon);
  appendFileSync(join(root, "a.txt"), "mine\n");
  gate.open();
  expect(await drain()).toMatchObject([{ reason: "tests-failed" }]);
  expect(read(root, "a.txt")).toBe(`${LINES}mine\n`);
});

test("a program without an inbox is as safe", async () => {
  const home = makeTree({
    "land.mjs": `import { applyPatch } from "@scriptor/operarius";
      await applyPatch(process.argv[3], { root: process.argv[2], inbox: false });`,
  });
  installLibraries(home);
  const land = (root, patch) => startProgram(process.execPath, [join(home, "land.mjs"), root, patch]);
  const { root, gate, orphan } = await crash("true", (root) => land(root, swap("a.txt", "one", "two")));
  gate.open();
  await land(root, create("b.txt", "b")).done;
  expect([read(root, "a.txt"), read(root, "b.txt")]).toEqual([LINES, "b\n"]);
  expect([isRunning(orphan), existsSync(inbox())]).toEqual([false, false]);
});

testWith("bwrap")("a new host name does not strand the patch", async () => {
  const { root, gate } = await crash("true", viaApply);
  gate.open();
  const renamed = ["--unshare-uts", "--hostname", "renamed"];
  const { lines } = await startConfined(renamed, [process.execPath, bin("speculator"), "--once", "--json"]).done;
  expect([lines()[0]?.status, read(root, "a.txt")]).toEqual(["applied", LINES.replace("one", "two")]);
});

testWith("bwrap")("without /proc, a stranger that has the tests' old process id is left alone", async () => {
  const { root, gate } = await crash("true", viaApply);
  gate.open();
  const stranger = startProgram("setsid", ["sleep", "60"]).child.pid;
  const [name] = readdirSync(projects()).filter((each) => each.endsWith(".activity"));
  const activity = { ...JSON.parse(read(projects(), name)), group: { pid: stranger, start: "" } };
  writeFiles(projects(), { [name]: JSON.stringify(activity) });
  const input = create("b.txt", "b");
  const { code } = await confinedScriptor(["--tmpfs", "/proc"], ["apply", "-", "--root", root], { input });
  expect([code, isRunning(stranger)]).toEqual([0, true]);
});

test("a patch that keeps killing the daemon is quarantined, and the others land", async () => {
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy("grep -q poison a.txt && kill -9 $PPID; true") });
  queue(root, create("b.txt", "b"), swap("a.txt", "one", "poison"), create("c.txt", "c"));
  let kills = 0;
  while (kills < 20 && (await start("speculator", ["--once"]).done).signal) kills++;
  expect(kills).toBe(5);
  const verdicts = (await scriptor(["log", "--json"])).lines();
  expect(verdicts.map(({ status }) => status)).toEqual(["applied", "rejected", "applied"]);
  expect(verdicts[1].message).toMatch(/killed 4 times/);
  expect(read(root, "a.txt")).toBe("one\n");
});

test.each([
  ["SIGTERM", 143],
  ["SIGINT", 130],
])("%s restores the work in progress and leaves its patch queued", async (signal, code) => {
  const gate = makeGate();
  const root = makeTree({ "a.txt": LINES, "scriptor.toml": testedBy(gate.command) });
  const daemon = viaDaemon(root);
  const suite = await gate.reached();
  daemon.child.kill(signal);
  expect((await daemon.done).code).toBe(code);
  expect([read(root, "a.txt"), isRunning(suite)]).toEqual([LINES, false]);
  gate.open();
  expect(await drain()).toMatchObject([{ status: "applied" }]);
});

test("a damaged journal stops work on its project, and is left for the user", async () => {
  const { root, gate } = await crash("true", viaDaemon);
  gate.open();
  const folder = projects();
  const journal = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".journal")),
  );
  appendFileSync(journal, "x");
  const { code, stderr } = await scriptor(["apply", "-", "--root", root], { input: create("b.txt", "b") });
  expect([code, existsSync(journal), existsSync(join(root, "b.txt"))]).toEqual([3, true, false]);
  expect(stderr).toContain("is damaged");
});
