import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { drain, scriptor, start } from "../support/commands.js";
import { read, writeFiles } from "../support/files.js";
import { startRedis } from "../support/redis.js";
import { testWith } from "../support/tools.js";
import { findPackages } from "./libraries.mjs";
import { arcRun, relocate } from "./stored.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

describe.each(readdirSync(here("fixtures")))("what release %s stored", (release) => {
  const fixture = (name) => JSON.parse(readFileSync(here(`fixtures/${release}/${name}.json`), "utf8"));

  /** The test's own folder becomes the recorded one: its settings, state and inbox are in the same places. */
  function unpack() {
    const home = process.env.TMPDIR;
    const files = relocate(fixture("stored"), home);
    writeFiles(home, files);
    const root = join(home, "atlas");
    const idOf = (name) => Object.keys(files).join().match(`\\d{8}-\\d{6}-${name}`)[0];
    const run = async (...args) => (await scriptor([...args, "--json"], { cwd: root })).json();
    return { home, root, files, idOf, run };
  }

  test("its settings are read, each with its value", async () => {
    const { settings } = await unpack().run("doctor");
    const set = Object.entries(settings).filter(([, { source }]) => source.endsWith(".toml"));
    expect(Object.fromEntries(set.map(([key, { value }]) => [key, value]))).toMatchObject({
      "test.command": "sh check.sh",
      "test.junit": "report.xml",
      "format.rule": [{ files: ["*.loud"], command: ["tr", "a-z", "A-Z"] }],
      "queue.keep": 500,
      "hooks.held": ["true"],
      "arc.protect": ["check.sh"],
      "praetor.threshold": 25,
      "limits.files": 100,
    });
    expect(set.length).toBeGreaterThanOrEqual(29);
  });

  test("its verdicts are shown whole", async () => {
    const { files, run } = unpack();
    const verdicts = Object.keys(files).filter((path) => /^inbox\/\w+\/.*\.json$/.test(path));
    expect(verdicts.length).toBeGreaterThanOrEqual(4);
    for (const verdict of verdicts.map((path) => JSON.parse(files[path].toString())))
      expect(await run("show", verdict.id)).toMatchObject(verdict);
  });

  test("its journal is rolled back, and its waiting patches land", async () => {
    const { root, idOf } = unpack();
    const verdicts = await drain();
    expect(verdicts.map(({ id, status }) => [id, status])).toEqual(
      ["crashed", "submitted", "f(?=\\.)"].map((name) => [idOf(name), "applied"]),
    );
    expect(["d", "e", "f"].map((name) => read(root, `${name}.txt`))).toEqual([
      "recovered\n",
      "submitted\n",
      "compared\n",
    ]);
  });

  test("its patches can be undone, approved and retried", async () => {
    const { root, idOf, run } = unpack();
    writeFiles(root, { "c.txt": "other\n" });
    expect(await run("undo", idOf("landed"))).toMatchObject({ status: "applied" });
    expect(await run("approve", idOf("held"))).toMatchObject({ status: "applied", description: "The held patch" });
    expect(await run("retry", idOf("clashing"))).toMatchObject({ status: "applied" });
    expect(await run("retry", idOf("failing"))).toMatchObject({ reason: "tests-failed" });
    const contents = ["a.loud", "a.txt", "b.txt", "c.txt"].map((name) => read(root, name));
    expect(contents).toEqual(["ONE\n", "approved\n", "one\n", "two\n"]);
  });

  test("its run of arc goes on where it was", async () => {
    const { home, run } = unpack();
    const { status, rounds, landed } = await run(...arcRun(home));
    expect([status, rounds.length, landed.length, read(home, "counter/n.txt")]).toEqual(["done", 2, 2, "2\n"]);
    expect(landed[0]).toMatch(/^\d{8}/);
    expect(Object.keys(fixture("stored")).join()).toContain(landed[0]);
  });

  testWith("redis-server")("its Redis message lands", async () => {
    const [{ root }, redis] = [unpack(), await startRedis()];
    const { Queue } = createRequire(join(findPackages(here("../.."))["@scriptor/redis-inbox"], "package.json"))(
      "bullmq",
    );
    const queue = new Queue("inbox.atlas", { prefix: "scriptor", connection: { host: "127.0.0.1", port: redis.port } });
    await queue.add("patch", fixture("surface").redisJob, { jobId: "20250825-171500-step-0123abcd" });
    await queue.close();
    const { lines } = await start("speculator", ["--once", "--json", "--redis", redis.url]).done;
    expect(lines().find(({ via }) => via === "redis")).toMatchObject({ status: "applied", description: "Count on" });
    expect(read(root, "a.txt")).toBe("two\n");
  });
});
