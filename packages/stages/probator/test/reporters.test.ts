import { expect, test } from "vitest";
import { reportingOf } from "../src/reporters.js";

test.each([
  ["pytest -q", "pytest -q"],
  ["A='b c' .venv/bin/python -m pytest", "pytest"],
  ["'/a b/bin/pytest' -x", "pytest -x"],
  ["uv run --extra dev pytest", "pytest"],
  ["cd api && timeout 60 coverage run -m pytest", "pytest"],
  ["tsc; npx vitest run", "vitest run"],
  ["node node_modules/vitest/vitest.mjs run", "vitest.mjs run"],
  ["c8 node --test", "node --test"],
])("%s ends in a known runner", (command, call) => {
  expect(reportingOf(command)?.call).toBe(call);
});

test.each([
  "make pytest",
  "tox -e pytest",
  "docker compose run app pytest",
  "sh -c 'pytest'",
  "pytest && mypy",
  "pytest | tee log",
  "pytest a && pytest b",
  "true || pytest",
])("%s is run as it is written", (command) => {
  expect(reportingOf(command)).toBeUndefined();
});

test("each npm on the way needs its own separator, and a step after the runner spoils the results", () => {
  const scripts = { pretest: "tsc", test: "npm run -s unit", unit: "vitest run" };
  expect(reportingOf("npm test", scripts)?.separators).toEqual(["--", "--"]);
  expect(reportingOf("pnpm unit", scripts)?.separators).toEqual([]);
  expect(reportingOf("npm test", { ...scripts, posttest: "lint" })).toBeUndefined();
});
