import { expect } from "vitest";
import { scriptor, startSpeculator, until } from "../support/commands.js";
import { swap, testedBy } from "../support/files.js";
import { startRedis } from "../support/redis.js";
import { testWith } from "../support/tools.js";
import { kill, listAtlas, otherHost, startListening, submit, TOKEN } from "./support.js";

const test = testWith("redis-server", "redis-cli");

const asSender = (url, ...args) =>
  scriptor([...args, "--inbox", url], { env: { ...otherHost(), SCRIPTOR_TOKEN: TOKEN } });

for (const way of ["HTTP", "Redis"]) {
  test(`a sender follows up over ${way} with log, show and status`, async () => {
    listAtlas({ "a.txt": "one\n", "scriptor.toml": testedBy("! grep bad a.txt") });
    const redis = await startRedis({ password: "hunter2" });
    const daemon = await startListening(["--redis", redis.url]);
    const url = way === "HTTP" ? daemon.url : redis.url;
    const good = (await submit(url, swap("a.txt", "one", "two"), ["--wait"])).json();
    const bad = (await submit(url, swap("a.txt", "two", "bad"), ["--wait", "-m", "Spoil it"])).json();

    expect((await asSender(url, "log", "--json")).lines()).toEqual([bad, good]);
    expect(
      (await asSender(url, "log", "--json", "--project", "atlas", "--status", "applied", "-n", "1")).json(),
    ).toEqual(good);
    expect((await asSender(url, "show", good.id.slice(-8), "--json")).json()).toEqual(good);
    expect((await asSender(url, "show", "last")).stdout).toMatch(/tests-failed.*Spoil it.*test output.*\n {2}bad/s);
    expect((await asSender(url, "show", "nothing")).code).toBe(2);
    const status = await asSender(url, "status", "--json");
    expect(status.json()).toMatchObject({ daemon: { running: true }, waiting: [], quarantined: [{ id: bad.id }] });
    expect(status.stdout).not.toContain("hunter2");

    await kill(daemon, "SIGTERM");
    if (way === "HTTP") return expect((await asSender(url, "status")).code).toBe(3);
    const { id } = (await submit(url, swap("a.txt", "two", "three"))).json();
    expect((await asSender(url, "status", "--json")).json()).toMatchObject({
      daemon: { running: false },
      waiting: [{ id }],
    });
  });
}

test("a Redis user who may not run INFO or list clients still gets the warnings", async () => {
  listAtlas();
  const redis = await startRedis();
  redis.cli("acl", "setuser", "scribe", "on", ">secret", "~scriptor:*", "+@all", "-@dangerous");
  const url = redis.url.replace("//", "//scribe:secret@");
  expect((await submit(url, swap("a.txt", "one", "two"))).stderr).toMatch(
    /^warning: no speculator serves "atlas".*\n$/,
  );
  const daemon = await startSpeculator(["--redis", url]);
  await daemon.verdictsAfter(1);
  await until(() => /maxmemory-policy noeviction.*appendonly yes/s.test(daemon.stderr));
  expect(await submit(url, swap("a.txt", "two", "three"))).toMatchObject({ code: 0, stderr: "" });
});
