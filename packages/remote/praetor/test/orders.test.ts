import { expect, onTestFinished, test } from "vitest";
import { startRedis } from "../../../../test/support/redis.js";
import { testWith } from "../../../../test/support/tools.js";
import { connectRedis, parseRedisUrl } from "../../redis-inbox/src/index.js";
import { openLedger, takeBack, takeReply } from "../src/dispatch/ledger.js";
import { linkTo } from "../src/link.js";
import { openDesk } from "../src/worker/orders.js";

testWith("redis-server")(
  "a node strikes tickets whose dispatcher is gone, and in time those without a job",
  async () => {
    const address = parseRedisUrl((await startRedis()).url);
    const link = linkTo(address, await connectRedis(address));
    const { redis, keys } = link;
    onTestFinished(() => redis.disconnect());
    await redis.hset(keys.patches("live"), "id", "patch");
    await redis.hset(keys.sent("n"), { "live.1": "atlas", "dead.1": "atlas" });
    const desk = openDesk(link, "n", undefined, { projects: {} });
    await desk.sweep();
    expect(await redis.hkeys(keys.sent("n"))).toEqual(["live.1"]);
    for (let beat = 0; beat < 10; beat++) await desk.sweep();
    expect(await redis.hkeys(keys.sent("n"))).toEqual([]);
  },
);

test("a late reply is dropped, and a patch under which four nodes die is rejected", () => {
  const ledger = openLedger([{ patch: Buffer.from(""), label: "p" }], { project: "atlas" });
  const [task] = ledger.tasks;
  for (const node of ["a", "b", "c", "d"]) {
    expect(task.verdict).toBeUndefined();
    task.sending = { node, ticket: node, scores: {} };
    takeBack(ledger, task, task.sending, true);
    takeReply(ledger, { version: 1, ticket: node, outcome: { kind: "tested", verdict: { status: "verified" } } });
  }
  expect(task.verdict).toMatchObject({ status: "rejected", reason: "io-error", node: "d" });
});
