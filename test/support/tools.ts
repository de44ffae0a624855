import { spawnSync } from "node:child_process";
import { test } from "vitest";

const isInstalled = (tool) => spawnSync("sh", ["-c", 'PATH="$PATH:/usr/sbin" command -v "$0"', tool]).status === 0;

/** `test` for those that need outside tools. Without one they skip by name, or fail in CI. */
export function testWith(...tools) {
  const missing = tools.filter((tool) => !isInstalled(tool)).join(", ");
  if (!missing) return test;
  const refuse = ({ skip }) => {
    if (process.env.CI === "true") throw new Error(`not installed: ${missing}`);
    skip(`not installed: ${missing}`);
  };
  return (name, ..._) => test(name, refuse);
}
