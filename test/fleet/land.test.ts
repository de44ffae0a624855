import { expect, onTestFinished } from "vitest";
import { drain, freePort, startSpeculator } from "../support/commands.js";
import { create, makeRepo, makeTree, read, swap, testedBy, writeUserSettings } from "../support/files.js";
import { startRedis } from "../support/redis.js";
import { testWith } from "../support/tools.js";
import { dispatch, startWorker } from "./support.js";

const test = testWith("redis-server", "git");

// The first two pass by themselves, but not together.
const PATCHES = {
  "two.patch": swap("a.txt", "one", "two"),
  "three.patch": swap("a.txt", "one", "three"),
  "bad.patch": create("bad", "bad"),
};

async function startFleet() {
  const redis = await startRedis();
  const root = makeRepo({ "a.txt": "one\n", "scriptor.toml": testedBy("test ! -e bad") });
  await startWorker(redis, root);
  return { redis, root, settings: `[projects]\natlas = "${root}"\n` };
}

function expectLanded(root, dispatched, landed) {
  expect(dispatched.map(({ patch, status, landing }) => [patch, status, landing?.status])).toEqual([
    ["two.patch", "verified", "queued"],
    ["three.patch", "verified", "queued"],
    ["bad.patch", "rejected", undefined],
  ]);
  expect(landed).toMatchObject([
    { id: dispatched[0].landing.id, status: "applied" },
    { id: dispatched[1].landing.id, status: "rejected", reason: "conflict" },
  ]);
  expect(read(root, "a.txt")).toBe("two\n");
}

test("--land queues what passed in the folder inbox, where the pipeline has the last word", async () => {
  const { redis, root, settings } = await startFleet();
  writeUserSettings(settings);
  const { lines, stderr } = await dispatch(redis, PATCHES, "--land");
  expect(stderr).toContain("no speculator is running");
  expectLanded(root, lines(), await drain());
});

test("--land goes through Redis when a speculator serves the project there", async () => {
  const { redis, root, settings } = await startFleet();
  writeUserSettings(settings);
  const daemon = await startSpeculator(["--redis", redis.url, "--inbox", makeTree()]);
  const { lines } = await dispatch(redis, PATCHES, "--land");
  expectLanded(root, lines(), await daemon.verdictsAfter(2));
});

test("--land leaves patches in Redis for a project that is not on this machine", async () => {
  const { redis, root, settings } = await startFleet();
  const { lines, stderr } = await dispatch(redis, PATCHES, "--land");
  expect(stderr).toContain('no speculator serves "atlas"');
  writeUserSettings(settings);
  expectLanded(root, lines(), await (await startSpeculator(["--redis", redis.url])).verdictsAfter(2));
});

test("--inbox names any other inbox, and a patch that cannot be sent there still has its verdict", async () => {
  const { redis, root, settings } = await startFleet();
  writeUserSettings(settings);
  const port = String(await freePort());
  const send = () => dispatch(redis, PATCHES, "--land", "--inbox", `http://127.0.0.1:${port}`);
  process.env.SCRIPTOR_TOKEN = "a-token-for-this-test";
  onTestFinished(() => void delete process.env.SCRIPTOR_TOKEN);
  const unsent = await send();
  expect([unsent.code, unsent.lines().length]).toEqual([3, 3]);
  expect(unsent.stderr).toContain("two.patch passed, but was not sent to land");
  expect(unsent.stderr).toContain("three.patch passed, but was not sent to land");
  const daemon = await startSpeculator(["--listen", port]);
  expectLanded(root, (await send()).lines(), await daemon.verdictsAfter(2));
});
