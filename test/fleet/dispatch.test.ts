import { existsSync, readdirSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { scriptor, until } from "../support/commands.js";
import { create, makeRepo, makeTree, swap, testedBy } from "../support/files.js";
import { isRunning, makeGate } from "../support/gate.js";
import { startRedis } from "../support/redis.js";
import { testWith } from "../support/tools.js";
import { dispatch, nodesOf, startDispatch, startWorker } from "./support.js";

const test = testWith("redis-server", "git");
const GOOD = { "good.patch": swap("a.txt", "one", "two") };
const project = (command = "! grep bad a.txt") => makeRepo({ "a.txt": "one\n", "scriptor.toml": testedBy(command) });
const byPatch = (verdicts) => Object.fromEntries(verdicts.map((verdict) => [verdict.patch, verdict]));
const saying = (running, text) =>
  until(
    () => running.stderr.includes(text),
    () => running.stderr,
  );

test("of three workers the loaded one is passed over, and one killed in mid-test loses no patch", async () => {
  const [redis, gate] = [await startRedis({ password: "s3cret" }), makeGate()];
  const root = project(`${gate.command}; ! grep bad a.txt`);
  const [first, second, hot] = await Promise.all([
    startWorker(redis, root, { name: "first" }),
    startWorker(redis, root, { name: "second", readings: { cpu: 10 } }),
    startWorker(redis, root, { name: "hot", readings: { cpu: 100, degrees: 95 } }),
  ]);
  const patches = { ...GOOD, "bad.patch": swap("a.txt", "one", "bad"), "new.patch": create("b.txt", "b") };
  const running = startDispatch(redis, patches, "--json");
  const isTesting = ({ running }) => running[0]?.stage === "testing";
  const nodes = await until(async () => {
    const all = await nodesOf(redis);
    return all.filter(isTesting).length === 2 && all;
  });
  expect(nodes).toMatchObject([
    { name: "first", alive: true, sm: 100, average: 100, queued: 1, running: [{ project: "atlas" }] },
    { name: "hot", alive: true, sm: 30, queued: 0, running: [] },
    { name: "second", alive: true, sm: 97, queued: 0 },
  ]);

  first.child.kill("SIGKILL");
  // Though the worker is gone, its tests are ended and its copy is removed.
  await until(() => readdirSync(join(first.home, "scriptor/scratch")).length === 0);
  gate.open();
  const { code, lines, stderr } = await running.done;
  expect([code, lines().length]).toEqual([1, 3]);
  expect(byPatch(lines())).toMatchObject({
    "good.patch": { status: "verified", tests: "passed", node: "second", attempts: 2, root, project: "atlas" },
    "new.patch": { status: "verified", node: "second", attempts: 2 },
    "bad.patch": { status: "rejected", reason: "tests-failed", node: "second", attempts: 1 },
  });
  expect(byPatch(lines())["bad.patch"].scores).toEqual({
    ...{ sm: 97, load: 1, am: 97 },
    candidates: [
      { node: "second", sm: 97, load: 1, am: 97 },
      { node: "first", sm: 100, load: 2, am: 50 },
      { node: "hot", sm: 30, load: 1, am: 30 },
    ],
  });
  expect(hot.stderr).not.toContain("testing");
  expect(stderr).toMatch(/first is gone with .*-good-.*3 of 3 done/s);
  const { stdout } = await scriptor(["praetor", "status", "--redis", redis.url]);
  expect(stdout).toMatch(/^first +- +100 +█+ .* ago +down\nhot +30 +30 +▃+ .* ago +idle \(atlas\)\n/m);
  expect(stdout + stderr + second.stderr).not.toContain("s3cret");
});

test("waits for a worker, and then until its score is over the threshold", async () => {
  const redis = await startRedis();
  const running = startDispatch(redis, GOOD, "--load", "2");
  await saying(running, 'no worker serves "atlas"');
  const worker = await startWorker(redis, project(), { name: "n", readings: { cpu: 100, degrees: 95 } });
  await saying(running, "the best AM is 15 (n), not over the threshold of 20");
  expect(worker.stderr).not.toContain("testing");
  worker.setReadings({ cpu: 0, degrees: 40 });
  expect(await running.done).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/verified.*ran on n at \w{10}: AM \d+/s),
  });
});

test("workers with the same settings get names of their own, and a dead one's name is free at once", async () => {
  const [redis, root] = [await startRedis(), project()];
  const workers = await Promise.all([startWorker(redis, root), startWorker(redis, root)]);
  const names = async () => (await nodesOf(redis)).map(({ name }) => name);
  expect(await names()).toEqual([hostname(), `${hostname()}-2`]);
  workers[0].child.kill("SIGKILL");
  await workers[0].done;
  await startWorker(redis, root);
  expect(await names()).toHaveLength(2);
});

test("Ctrl-C withdraws a dispatch's patches, and a worker that leaves hands its own back", async () => {
  const [redis, gate] = [await startRedis(), makeGate()];
  const root = project(gate.command);
  const worker = await startWorker(redis, root, { name: "leaver" });
  const withdrawn = startDispatch(redis, { ...GOOD, "queued.patch": create("b.txt", "b") });
  const pid = await gate.reached();
  withdrawn.child.kill("SIGINT");
  expect((await withdrawn.done).code).toBe(130);
  await until(() => !isRunning(pid));

  const running = startDispatch(redis, GOOD, "--json");
  await until(async () => (await gate.reached()) !== pid);
  worker.child.kill("SIGTERM");
  expect(await worker.done).toMatchObject({ code: 143, stderr: expect.not.stringContaining("-queued-") });
  gate.open();
  await startWorker(redis, root, { name: "heir" });
  expect((await running.done).json()).toMatchObject({ status: "verified", node: "heir" });
});

test("rides out a restart of a Redis that forgets everything", async () => {
  const [redis, gate] = [await startRedis({ args: ["--appendonly", "no"] }), makeGate()];
  const worker = await startWorker(redis, project(gate.command));
  const running = startDispatch(redis, { ...GOOD, "new.patch": create("b.txt", "b") }, "--json");
  await gate.reached();
  await redis.stop();
  await saying(running, "trying again");
  await redis.start();
  gate.open();
  const { code, lines } = await running.done;
  expect([code, lines().map(({ status }) => status)]).toEqual([0, ["verified", "verified"]]);

  await redis.stop();
  worker.child.kill("SIGTERM");
  expect((await worker.done).code).toBe(143);
  expect(await dispatch(redis, GOOD)).toMatchObject({ code: 3, stderr: expect.stringContaining("cannot reach Redis") });
});

test("a node that lacks the folder or a tool gives way to one that has them", async () => {
  const redis = await startRedis();
  const marks = makeTree();
  const root = project(`touch ${marks}/$NODE; $TOOL`);
  await Promise.all([
    startWorker(redis, join(marks, "missing"), { name: "bare" }),
    startWorker(redis, root, { name: "poor", readings: { cpu: 10 }, env: { NODE: "poor", TOOL: "no-such-tool" } }),
    startWorker(redis, root, { name: "rich", readings: { cpu: 20 }, env: { NODE: "rich", TOOL: "true" } }),
  ]);
  const { json, stderr } = await dispatch(redis, GOOD);
  expect(json()).toMatchObject({ status: "verified", node: "rich", attempts: 3 });
  expect(stderr).toMatch(/bare cannot test atlas.*poor could not test/s);
  expect(existsSync(join(marks, "poor"))).toBe(true);
});

test("says so when no node could ever be over the threshold", async () => {
  const running = startDispatch(await startRedis(), GOOD, "--load", "5");
  await saying(running, "waiting");
  expect(running.stderr).toContain("lower --load or --threshold");
});

test("refuses bad arguments before it sends anything", async () => {
  const redis = await startRedis();
  const wrong = [["--commit=--all"], ["--commit", ""], ["--load", "0"], ["missing.patch"], ["--redis", "localhost"]];
  const results = await Promise.all(wrong.map((flags) => dispatch(redis, GOOD, ...flags)));
  expect(results.map(({ code }) => code)).toEqual(wrong.map(() => 2));
  expect(await scriptor(["praetor", "worker"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--redis URL"),
  });
});
