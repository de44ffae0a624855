import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import {
  isServedOnRedis,
  newParcelId,
  parseRedisUrl,
  sendToRedis,
} from "../../packages/remote/redis-inbox/src/index.js";
import { compara, scriptor, start, startSpeculator, until } from "../support/commands.js";
import { create, inbox, makeTree, read, swap, testedBy, writeUserSettings } from "../support/files.js";
import { startRedis } from "../support/redis.js";
import { testWith } from "../support/tools.js";
import { afterSteps, keptPath, kill, listAtlas, listing, otherHost, patchesIn, step, submit } from "./support.js";

const test = testWith("redis-server", "redis-cli");

const parcelOf = (patch, project = "atlas") => ({ project, id: newParcelId("step"), patch: Buffer.from(patch) });
const send = (redis, parcel, options = {}) => sendToRedis(parseRedisUrl(redis.url), parcel, options);
const left = (redis) => ["wait", "active"].map((list) => redis.cli("llen", `scriptor:inbox.atlas:${list}`)).join();

test("compara and submit get their verdicts and exit codes, and no password is shown", async () => {
  const redis = await startRedis({ password: "s3cr/et" });
  const root = listAtlas({ "a.txt": "one\n", "scriptor.toml": testedBy("! grep bad a.txt") });
  const daemon = await startSpeculator(["--redis", redis.url]);
  const cwd = makeTree({ "a.txt": "one\n" });
  const env = otherHost(`inbox = "${redis.url}"`);
  const flags = ["--project", "atlas", "--wait", "--json", "-m", "Count on"];
  const good = await compara(["a.txt", "-", ...flags], { cwd, input: "two\n", env: { ...env, SCRIPTOR_INBOX: "" } });
  expect(good.json()).toMatchObject({ status: "applied", via: "redis", project: "atlas", description: "Count on" });
  const bad = await submit(redis.url, swap("a.txt", "two", "bad"), ["--wait"]);
  expect([good.code, bad.code, bad.json().reason]).toEqual([0, 1, "tests-failed"]);
  expect(read(root, "a.txt")).toBe("two\n");
  expect((await kill(daemon, "SIGTERM")).code).toBe(143);

  const wrong = await start("speculator", ["--redis", redis.url.replace("%2Fet", "")]).done;
  expect([wrong.code, wrong.stderr]).toEqual([3, expect.stringContaining("WRONGPASS")]);
  const said = [daemon.stderr, good.stderr, bad.stderr, wrong.stderr, read(inbox(), "Acta_Scriptoris.log")];
  expect(said.join()).not.toMatch(/s3cr/);
});

test("patches wait for a speculator, and --once lands them in order under the ids that were given", async () => {
  const redis = await startRedis();
  const root = listAtlas({ "a.txt": afterSteps(0) });
  const first = await submit(redis.url, step(1));
  expect(first.stderr).toContain('no speculator serves "atlas"');
  const parcels = [2, 3, 4, 5].map((n) => parcelOf(step(n)));
  for (const parcel of [...parcels, parcelOf(step(1), "other")]) await send(redis, parcel);
  const waiting = send(redis, parcels[3], { wait: true });

  const { code, lines } = await start("speculator", ["--once", "--json", "--redis", redis.url]).done;
  expect([code, ...lines().map(({ id }) => id)]).toEqual([0, first.json().id, ...parcels.map(({ id }) => id)]);
  expect(read(root, "a.txt")).toBe(afterSteps(5));
  expect(await waiting).toMatchObject({ status: "applied" });
  expect(redis.cli("llen", "scriptor:inbox.other:wait")).toBe("1");
});

test("a second delivery changes nothing, even once the patch is pruned", async () => {
  const redis = await startRedis();
  const root = listAtlas();
  const daemon = await startSpeculator(["--redis", redis.url]);
  const parcel = parcelOf(swap("a.txt", "one", "two"));
  await send(redis, parcel, { wait: true });
  writeFileSync(join(root, "a.txt"), "one\n");
  rmSync(join(inbox(), "applied"), { recursive: true });
  await send(redis, parcel);
  await send(redis, parcelOf(create("b.txt", "b")), { wait: true });
  expect([read(root, "a.txt"), (await daemon.verdictsAfter(2)).length, left(redis)]).toEqual(["one\n", 2, "0,0"]);
});

test("a job that cannot be stored stays in Redis, ahead of the next, through a kill", async () => {
  const redis = await startRedis();
  const root = listAtlas({ "a.txt": afterSteps(0) });
  mkdirSync(inbox());
  writeFileSync(join(inbox(), ".receipts"), "in the way");
  const daemon = await startSpeculator(["--redis", redis.url]);
  for (const n of [1, 2]) await send(redis, parcelOf(step(n)));
  await until(() => daemon.stderr.includes("stay in Redis"));
  await kill(daemon);
  expect(left(redis)).toBe("1,1");

  rmSync(join(inbox(), ".receipts"));
  await (await startSpeculator(["--redis", redis.url])).verdictsAfter(2);
  expect(read(root, "a.txt")).toBe(afterSteps(2));
});

test("the speculator and a waiting sender ride out restarts of Redis and of each other", async () => {
  const redis = await startRedis();
  const root = listAtlas({ "a.txt": afterSteps(0) }, "[queue]\napprove = true\n");
  await redis.stop();
  const daemon = await startSpeculator(["--redis", redis.url]);
  await redis.start();
  const [parcel, seen] = [parcelOf(step(1)), []];
  const waiting = send(redis, parcel, { wait: true, onProgress: ({ status }) => seen.push(status) });
  await until(() => seen.includes("held"));
  await redis.stop();
  await redis.start();
  await send(redis, parcelOf(step(2)));
  await daemon.verdictsAfter(2);
  await redis.stop();
  expect((await kill(daemon, "SIGTERM")).code).toBe(143);

  await scriptor(["approve", parcel.id]);
  await redis.start();
  await startSpeculator(["--redis", redis.url]);
  expect(await waiting).toMatchObject({ id: parcel.id, status: "applied" });
  expect(read(root, "a.txt")).toBe(afterSteps(1));
});

test("a sender that cannot reach Redis exits 3 and keeps the patch, which then lands once", async () => {
  const redis = await startRedis({ password: "hunter2" });
  const root = listAtlas();
  await redis.stop();
  const { code, stdout, stderr } = await submit(redis.url, swap("a.txt", "one", "two"), ["-m", "Kept"]);
  expect([code, JSON.parse(stdout).error.code, (stdout + stderr).includes("hunter2")]).toEqual([
    3,
    "unreachable",
    false,
  ]);

  await redis.start();
  await startSpeculator(["--redis", redis.url]);
  const path = keptPath(stderr);
  const again = await scriptor(["submit", path, "--project", "atlas", "--wait", "--json"], {
    env: { SCRIPTOR_INBOX: redis.url },
  });
  expect(again.json()).toMatchObject({ status: "applied", description: "Kept" });
  expect([path.endsWith(`/${again.json().id}.patch`), read(root, "a.txt")]).toEqual([true, "two\n"]);
  expect(readdirSync(join(path, ".."))).toHaveLength(1);
});

test("a project that is listed later is served, and a job that is no patch holds nothing up", async () => {
  const redis = await startRedis();
  const [root, stray] = [makeTree({ "a.txt": "one\n" }), parcelOf("x")];
  await send(redis, stray);
  redis.cli("hset", `scriptor:inbox.atlas:${stray.id}`, "data", '{"version":2}');
  const daemon = await startSpeculator(["--redis", redis.url]);
  expect(daemon.stderr).toContain("reach nothing");
  writeUserSettings(listing({ atlas: root }));
  expect(await send(redis, parcelOf(swap("a.txt", "one", "two")), { wait: true })).toMatchObject({ status: "applied" });
  expect(await send(redis, stray, { wait: true })).toMatchObject({ message: expect.stringContaining("version 2") });
  expect(patchesIn("applied")).toHaveLength(1);
  const served = ["atlas", "globe"].map((project) => isServedOnRedis(parseRedisUrl(redis.url), project));
  expect(await Promise.all(served)).toEqual([true, false]);
});

testWith("redis-server", "openssl")("TLS works, and the certificate is checked", async () => {
  const folder = makeTree();
  const [cert, key] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext";
  execFileSync("openssl", [...request.split(" "), "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", cert], {
    stdio: "pipe",
  });
  const args = ["--tls-auth-clients", "yes", "--tls-ca-cert-file", cert];
  const redis = await startRedis({ password: "secret", tls: { cert, key }, args });
  listAtlas();
  const url = `${redis.url}?ca=${cert}&cert=${cert}&key=${key}`;
  await startSpeculator(["--redis", url]);
  const patch = swap("a.txt", "one", "two");
  const [trusting, wary] = await Promise.all([submit(url, patch, ["--wait"]), submit(redis.url, patch)]);
  expect(trusting.json().status).toBe("applied");
  expect([wary.code, wary.stderr]).toEqual([3, expect.stringContaining("self-signed")]);
});
