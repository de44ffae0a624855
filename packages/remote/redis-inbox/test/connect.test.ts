import { describe, expect, test, vi } from "vitest";
import { freePort, until } from "../../../../test/support/commands.js";
import { runReadmeExample } from "../../../../test/support/readme.js";
import { startRedis } from "../../../../test/support/redis.js";
import { testWith } from "../../../../test/support/tools.js";
import { connectRedis, newParcelId, parseRedisUrl, sendToRedis } from "../src/index.js";

const withRedis = testWith("redis-server", "redis-cli");

describe("a Redis URL", () => {
  test("gives each of its parts, and is shown without the password", () => {
    expect(parseRedisUrl("rediss://ci:p%40ss%2F@cache.example:7000/3?prefix=team")).toEqual({
      shown: "rediss://ci:***@cache.example:7000/3?prefix=team",
      prefix: "team",
      options: {
        ...{ host: "cache.example", port: 7000, db: 3, username: "ci", password: "p@ss/" },
        tls: { servername: "cache.example" },
      },
    });
    expect(parseRedisUrl("redis://[::1]")).toMatchObject({ prefix: "scriptor", options: { host: "::1", port: 6379 } });
    expect(parseRedisUrl("redis://secret@host").shown).toBe("redis://***@host");
  });

  test.each([
    "redis://:secret/x@host",
    "redis://me:1/secret@host",
    "redis://me:1#secret@host",
    "redis://me:1?secret@host",
    "redis://host?password=secret",
    "http://:secret@host",
    "secret",
  ])("%s is refused without being quoted", (url) => {
    expect(() => parseRedisUrl(url)).toThrow(/^(?!.*secret).*Redis URL/);
  });
});

withRedis("a sender uses the URL's user, database and prefix", async () => {
  const redis = await startRedis({ password: "admin" });
  redis.cli("acl", "setuser", "ci", "on", ">p@ss", "~team:*", "+@all", "-@admin");
  const address = parseRedisUrl(`redis://ci:p%40ss@127.0.0.1:${redis.port}/2?prefix=team`);
  const parcel = { project: "a:b", id: newParcelId("x.diff"), patch: Buffer.from("x") };
  expect(await sendToRedis(address, parcel)).toMatchObject({ id: parcel.id, status: "queued", project: "a:b" });
  await sendToRedis(address, parcel);
  expect(redis.cli("-n", "2", "lrange", "team:inbox.a%3Ab:wait", "0", "-1")).toBe(parcel.id);
});

withRedis("a refused login or database fails either kind of connection", async () => {
  const { port, url } = await startRedis({ password: "right" });
  for (const lasting of [false, true]) {
    const connect = (text) => connectRedis(parseRedisUrl(text), { lasting });
    await expect(connect(`redis://:hunter2@127.0.0.1:${port}`)).rejects.toThrow(/:\*\*\*@.* refused: WRONGPASS/);
    await expect(connect(`redis://127.0.0.1:${port}`)).rejects.toThrow(/refused: NOAUTH/);
    await expect(connect(`${url}/99`)).rejects.toThrow(/refused: .*out of range/);
  }
});

test("a sender's connection fails when nothing listens", async () => {
  await expect(connectRedis(parseRedisUrl(`redis://127.0.0.1:${await freePort()}`))).rejects.toThrow(/ECONNREFUSED/);
});

withRedis("a lasting connection rides out a restart", async () => {
  const redis = await startRedis();
  const levels = [];
  const client = await connectRedis(parseRedisUrl(redis.url), { lasting: true, onNotice: (l) => levels.push(l) });
  await client.set("k", "v");
  await redis.stop();
  await until(() => levels.length > 0);
  const reply = client.get("k");
  await redis.start();
  expect(await reply).toBe("v");
  expect(levels).toEqual(["warn", "info"]);
  client.disconnect();
});

withRedis("the README's example runs", async () => {
  vi.stubEnv("REDIS_URL", (await startRedis()).url);
  expect((await runReadmeExample("redis-inbox")).stdout).toBe("queued atlas\n");
});
