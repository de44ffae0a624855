import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { findPackages } from "./release/libraries.mjs";

const PACKAGES = findPackages(fileURLToPath(new URL("..", import.meta.url)));
const LEVELS = { support: 0, stages: 1, core: 2, remote: 3, tools: 3 };

const levelOf = (name) => LEVELS[basename(dirname(PACKAGES[name]))];

function needsOf(name) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(PACKAGES[name], "package.json"), "utf8"));
  return Object.keys(dependencies).filter((each) => each.startsWith("@scriptor/"));
}

test("imports run from tools and remote, through core and stages, to support", () => {
  const upward = Object.keys(PACKAGES).flatMap((name) =>
    needsOf(name)
      .filter((needed) => !(levelOf(needed) <= levelOf(name)))
      .map((needed) => `${name} imports ${needed}`),
  );
  expect(upward).toEqual([]);
});

test("the pipeline knows neither the inbox nor the queue", () => {
  const reach = (name) => needsOf(name).flatMap((needed) => [needed, ...reach(needed)]);
  expect(reach("@scriptor/pipeline")).toContain("@scriptor/journal");
  expect(reach("@scriptor/pipeline").filter((name) => /inbox|queue/.test(name))).toEqual([]);
});
