import { defineConfig } from "vitest/config";

export default defineConfig({
  ssr: { resolve: { conditions: ["scriptor-source"] } },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Most tests wait on child processes, so more workers than cores pay off.
    maxWorkers: 4,
  },
});
