import { expect, test } from "vitest";
import { apply } from "../support/commands.js";
import { makeTree, read, swap, testedBy } from "../support/files.js";

test("keeps a patch that passes, and takes out one that fails", async () => {
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy("! grep bad a.txt") });
  expect(await apply(root, swap("a.txt", "one", "two"))).toMatchObject({ status: "applied", tests: "passed" });
  expect(await apply(root, swap("a.txt", "two", "bad"))).toMatchObject({ status: "rejected", reason: "tests-failed" });
  expect(read(root, "a.txt")).toBe("two\n");
});
