import { expect, test } from "vitest";
import { read, snapshot } from "./support/files.js";
import { runReadmeExample } from "./support/readme.js";
import { testWith } from "./support/tools.js";

test("patch-format's example", async () => {
  expect((await runReadmeExample("patch-format")).stdout).toBe(
    'Count on [] [{"path":"a.txt","action":"modify","added":1,"removed":1}]\n',
  );
});

test("perfector's example", async () => {
  expect((await runReadmeExample("perfector")).stdout).toBe("import os\n\ntimeout = 30\n\n");
});

testWith("black")("ornator's example", async () => {
  const { stdout, root } = await runReadmeExample("ornator");
  expect(stdout).toMatch(/^x = \{"a": 1\}\n.*\nbroken\n$/s);
  expect(snapshot(root)).toEqual({});
});

test("probator's example", async () => {
  const files = {
    "package.json": '{"scripts":{"test":"node --test"}}',
    "a.test.js": 'require("node:test")("adds", () => {});',
  };
  expect((await runReadmeExample("probator", files)).stdout).toBe("npm test passed 1\n");
});

test("operarius's example", async () => {
  const { stdout, root } = await runReadmeExample("operarius", { "a.txt": "one\n" });
  expect([stdout, read(root, "a.txt")]).toEqual(["landed a.txt\napplied none\napplied\n", "one\n"]);
});
