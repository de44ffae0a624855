import { defineConfig } from "vitest/config";

const UNIT = "packages/{stages,core,support}/*/test/**/*.test.ts";
const TOOLS = "**/*.tools.test.ts";

const project = (name, include, exclude = []) => ({
  extends: true,
  test: { name, include, exclude: ["**/node_modules/**", "**/fixtures/**", ".tools/**", ...exclude] },
});

export default defineConfig({
  ssr: { resolve: { conditions: ["scriptor-source"] } },
  test: {
    projects: [
      project("unit", [UNIT], [TOOLS]),
      project("commands", ["{packages/*,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"], [UNIT, TOOLS]),
      project("tools", [TOOLS]),
    ],
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Most tests wait on child processes, so more workers than cores pay off.
    maxWorkers: 4,
  },
});
