import { expect } from "vitest";
import { makeTree, writeFiles } from "../../../../test/support/files.js";
import { testWith } from "../../../../test/support/tools.js";
import { findSuites, runTests } from "../src/index.js";

testWith("make")("a test target runs again, although a file of its name is up to date", async () => {
  const root = makeTree({ Makefile: "test: a.c\n\tcp a.c $@\n\tgrep -q good a.h\n", "a.c": "", "a.h": "good" });
  const status = async () => (await runTests(findSuites(root, ["a.h"])[0])).status;
  expect(await status()).toBe("passed");
  writeFiles(root, { "a.h": "bad" });
  expect(await status()).toBe("failed");
});
