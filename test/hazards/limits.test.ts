import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makePatch } from "../../packages/stages/patch-format/src/index.js";
import { apply, drain, queue, scriptor } from "../support/commands.js";
import { create, inbox, makeTree, swap } from "../support/files.js";

/** A file of this size that takes no room on the disk. */
function sparse(path, head, mib) {
  writeFileSync(path, head);
  truncateSync(path, mib * 2 ** 20);
  return path;
}

test("a patch over 64 MiB is too large, by apply and in the inbox", async () => {
  const root = makeTree();
  const { code, json } = await scriptor([
    "apply",
    sparse(join(makeTree(), "big.patch"), "", 3000),
    "--root",
    root,
    "--json",
  ]);
  expect([code, json().reason]).toEqual([1, "too-large"]);
  sparse(join(inbox(), "big.patch"), `--- target: ${root}\n`, 3000);
  expect(await drain()).toMatchObject([{ reason: "too-large" }]);
});

test("so is a target over 256 MiB", async () => {
  const root = makeTree();
  sparse(join(root, "a.txt"), "one\n", 3000);
  expect(await apply(root, swap("a.txt", "one", "two"))).toMatchObject({ reason: "too-large" });
});

test("and a patch of over 50,000 files", async () => {
  const root = makeTree();
  expect((await apply(root, Array.from({ length: 50_001 }, (_, i) => create(`${i}.txt`, "x")).join(""))).reason).toBe(
    "too-large",
  );
  expect(readdirSync(root)).toEqual([]);
});

test("the limits can be set, and hold for what compressed data unpacks to", async () => {
  const root = makeTree({ "scriptor.toml": "[limits]\nfile_mib = 1\nfiles = 1\n" });
  const bomb = makePatch([{ path: "zeros", before: null, after: { content: Buffer.alloc(2 ** 21), mode: 0o100644 } }]);
  expect(bomb.length).toBeLessThan(10_000);
  expect((await apply(root, bomb)).reason).toBe("too-large");
  expect((await apply(root, create("a", "a") + create("b", "b"))).reason).toBe("too-large");
});

test("a FIFO, a folder or a dangling link named x.patch holds nothing up", async () => {
  queue(makeTree(), create("a.txt", "a"));
  execFileSync("mkfifo", [join(inbox(), "fifo.patch")]);
  mkdirSync(join(inbox(), "folder.patch"));
  symlinkSync("nowhere", join(inbox(), "link.patch"));
  expect((await drain()).map(({ reason }) => reason).toSorted()).toEqual([
    null,
    "unreadable",
    "unreadable",
    "unreadable",
  ]);
});

test("a FIFO as the target is an io-error", async () => {
  const root = makeTree();
  execFileSync("mkfifo", [join(root, "a.txt")]);
  expect((await apply(root, swap("a.txt", "one", "two"))).reason).toBe("io-error");
});
