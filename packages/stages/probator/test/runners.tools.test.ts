import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { makeTree } from "../../../../test/support/files.js";
import { testWith } from "../../../../test/support/tools.js";
import { PROJECTS } from "./projects.js";
import { check, makeNodeTree, naming, rememberAsItIs, tool } from "./support.js";

function makeProject({ files, library, tests, environment }, names) {
  const root = (files["package.json"] ? makeNodeTree : makeTree)({ ...files, ...library(1), ...tests(names) });
  if (environment === "tools") symlinkSync(tool("python"), join(root, ".venv"));
  if (environment === "bare") execFileSync("python3", ["-m", "venv", "--without-pip", join(root, ".venv")]);
  return root;
}

describe.each(Object.entries(PROJECTS))("%s", (_, project) => {
  const { library, tests, exit, lists = true, skipsAtRunTime = true } = project;
  const test = testWith(...project.needs);

  test("a good change passes, and tests that stop running are told from tests that are removed", async () => {
    const root = makeProject(project, ["small", "optional", "never"]);
    const good = await check(root, library(2));
    expect(good, good.run.output).toMatchObject({ noNewFailures: true, run: { status: "passed" } });
    if (lists) expect(good.baselines).toEqual(["part"]);

    const memory = await rememberAsItIs(root, good.run);
    expect(await check(root, library(4), { memory })).toMatchObject({ noNewFailures: true, baselines: [] });
    expect(await check(root, tests(["small", "never"]))).toMatchObject({
      noNewFailures: true,
      went: naming("optional"),
    });
    if (skipsAtRunTime)
      expect(await check(root, library(3))).toMatchObject({ noNewFailures: false, lost: naming("optional") });
    if (exit) expect(await check(root, library(exit))).toMatchObject({ noNewFailures: false });
  }, 300_000);

  test("an old failure is told from a new one", async () => {
    const root = makeProject(project, ["old", "small"]);
    const harmless = await check(root, library(2));
    expect(harmless, harmless.run.output).toMatchObject({ noNewFailures: true, run: { status: "failed" } });

    const bad = await check(root, library(9), { memory: await rememberAsItIs(root, harmless.run) });
    expect(bad).toMatchObject({ noNewFailures: false, newFailures: naming("small") });
    if (lists) expect(bad.baselines).toEqual(["part"]);
  }, 300_000);
});
