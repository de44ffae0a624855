import fs, { readdirSync, utimesSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { makeTree, read } from "../../../../test/support/files.js";
import { runReadmeExample } from "../../../../test/support/readme.js";
import { newParcelId, pruneReceipts, receivePatch } from "../src/index.js";

const parcelOf = (text) => ({ project: "atlas", id: newParcelId("fix"), patch: Buffer.from(text) });
const waiting = (inbox) => readdirSync(inbox).filter((name) => name.endsWith(".patch"));

const STEPS = ["writeFile", "open", "renameSync", "linkSync", "unlinkSync"];

test.each(STEPS)("a key queues exactly once, whichever call of %s fails", async (name) => {
  const module = name.endsWith("Sync") ? fs : fs.promises;
  const real = module[name];
  for (let nth = 1, hasFailed = true; hasFailed; nth++) {
    const inbox = makeTree();
    let calls = 0;
    const spy = vi.spyOn(module, name).mockImplementation((...args) => {
      if (++calls === nth) throw Object.assign(new Error("no space"), { code: "ENOSPC" });
      return real(...args);
    });
    syncBuiltinESMExports();
    await receivePatch(inbox, parcelOf("body"), "test", "key").catch(() => {});
    spy.mockRestore();
    syncBuiltinESMExports();
    hasFailed = calls >= nth;
    expect(hasFailed || nth > 1).toBe(true);

    const { id } = await receivePatch(inbox, parcelOf("body"), "test", "key");
    expect([waiting(inbox), read(inbox, `${id}.patch`).endsWith("\nbody")]).toEqual([[`${id}.patch`], true]);
  }
});

test("an id that is taken is not overwritten", async () => {
  const parcel = parcelOf("new");
  const inbox = makeTree({ [`${parcel.id}.patch`]: "old" });
  await receivePatch(inbox, parcel, "test", "key");
  expect([waiting(inbox).length, read(inbox, `${parcel.id}.patch`)]).toEqual([2, "old"]);
});

test("a key is forgotten after a week, and no sooner", async () => {
  const inbox = makeTree();
  const kindAfter = async (days) => {
    const time = Date.now() / 1000 - days * 86_400;
    for (const name of readdirSync(join(inbox, ".receipts"))) utimesSync(join(inbox, ".receipts", name), time, time);
    await pruneReceipts(inbox);
    return (await receivePatch(inbox, parcelOf("other"), "test", "key")).kind;
  };
  await receivePatch(inbox, parcelOf("body"), "test", "key");
  expect([await kindAfter(6.9), await kindAfter(7.1)]).toEqual(["clash", "queued"]);
});

test("the README's example runs", async () => {
  expect((await runReadmeExample("reception")).stdout).toBe("queued repeat\n");
});
