import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { applyPatch } from "../../packages/core/operarius/src/index.js";
import { makeTree, swap } from "../support/files.js";

/** Each line of checks.list is a test that passes if a.txt holds that word. */
const words = {
  name: "words",
  find: ({ folder }) =>
    existsSync(join(folder, "checks.list"))
      ? { command: 'for word in $(cat checks.list); do grep -q $word a.txt && echo "+$word" || echo "-$word"; done' }
      : undefined,
  async collect(_, output) {
    const lines = output.trim().split("\n");
    const cases = lines.map((line) => ({ id: line.slice(1), status: line[0] === "+" ? "passed" : "failed" }));
    return { cases, isFinished: true };
  },
};

test("a caller's own runner is found, and its report decides", async () => {
  const root = makeTree({ "checks.list": "one\nnever\n", "a.txt": "one\n" });
  const options = { root, inbox: false, runners: [words] };
  expect(await applyPatch(swap("a.txt", "one", "two"), options)).toMatchObject({
    reason: "tests-failed",
    testRun: { failures: ["one"], failedBefore: ["never"] },
  });
  expect((await applyPatch(swap("a.txt", "one", "one more"), options)).tests).toBe("no-new-failures");
});
