import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makePatch } from "../../packages/stages/patch-format/src/index.js";
import { apply, bin, compara, drain, queue, scriptor, startProgram } from "../support/commands.js";
import { create, inbox, makeTree, read, swap, writeFiles } from "../support/files.js";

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

test("a sender refuses what is too large, and queues nothing", async () => {
  const cwd = makeTree({ a: "one\n", "old/a": "one\n", "new/a": "one\n" });
  for (const name of ["huge", "new/huge"]) sparse(join(cwd, name), "", 5000);
  const remote = ["--project", "atlas", "--inbox", "http://127.0.0.1:1"];
  const calls = [
    ["compara", "a", "huge"],
    ["compara", "huge", "a"],
    ["compara", "old", "new"],
    ["compara", "a", "huge", ...remote],
    ["submit", "huge"],
    ["submit", "huge", "--wait", ...remote],
  ];
  for (const args of calls) {
    const { code, json } = await scriptor([...args, "--json"], { cwd });
    expect([code, json()], args.join(" ")).toMatchObject([1, { status: "rejected", reason: "too-large" }]);
  }
  const endless = await startProgram("sh", ["-c", 'yes | "$0" "$1" a - --json', process.execPath, bin("compara")], {
    cwd,
  }).done;
  expect([endless.code, endless.json().reason]).toEqual([1, "too-large"]);
  expect(await compara(["a", "huge", "--stdout"], { cwd })).toMatchObject({ code: 1, stdout: "" });
  expect(existsSync(inbox())).toBe(false);
});

test("compara goes by the project's limits, and only for the files that differ", async () => {
  const noise = `${randomBytes(30_000).toString("base64").replace(/.{60}/g, "$&\n")}\n`;
  const cwd = makeTree({ "scriptor.toml": "[limits]\npatch_mib = 0.01\nfile_mib = 1\nfiles = 2\n", "old/a": noise });
  writeFiles(cwd, { "new/a": `${noise}more\n`, other: "other\n" });
  for (const name of ["old/same", "new/same"]) sparse(join(cwd, name), "", 2);
  expect((await compara(["old/a", "other"], { cwd })).stdout).toContain("over 0.01 MiB (limits.patch_mib)");
  expect((await compara(["old", "new"], { cwd })).stderr).toContain("as by --no-base");
  expect([(await drain())[0].status, read(cwd, "old/a")]).toEqual(["applied", `${noise}more\n`]);
  writeFiles(cwd, { "new/b": "", "new/c": "", "new/d": "" });
  expect((await compara(["old", "new"], { cwd })).stdout).toContain("limits.files");
});
