import { execSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { connect } from "../agents/support.js";
import { drain, scriptor } from "../support/commands.js";
import { git, makeRepo, read, swap, testedBy } from "../support/files.js";

const input = swap("a.txt", "one", "bad");
const project = (suite) => makeRepo({ "a.txt": "one\n", "scriptor.toml": testedBy(suite) });
const printed = async (cwd) => (await scriptor(["apply", "-"], { cwd, input })).stdout;

test("'Nothing was changed' is said only of a change that is nowhere", async () => {
  expect(await printed(project("! grep bad a.txt"))).toContain("Nothing was changed.");
  const stages = "if grep bad a.txt; then git add -A; false; fi";
  const root = project(stages);
  const text = await printed(root);
  const { text: told, leftovers } = await (await connect(project(stages))).call("apply_patch", { patch: input });
  for (const each of [text, told]) {
    expect(each).not.toContain("Nothing was changed");
    expect(each.match(/still in git's index|git reset/g)).toHaveLength(2);
  }
  expect(leftovers).toMatchObject([{ where: "index" }]);
  execSync(/out of the index:\n(.*)/.exec(text)[1], { cwd: root });
  expect(git(root, "status", "--porcelain")).toBe("");
});

test("a patch that someone took out is offered a retry", async () => {
  expect(await printed(project("git reset -q --hard"))).toContain("Next: scriptor retry");
});

test("apply and submit tell the pipeline which folder they were run in", async () => {
  const root = makeRepo({ README: "one\n", "lib/README": "two\n" });
  const cwd = join(root, "lib");
  await scriptor(["apply", "-"], { cwd, input: swap("README", "two", "three") });
  await scriptor(["submit", "-"], { cwd, input: swap("README", "three", "four") });
  await drain();
  await scriptor(["apply", "-", "--root", root], { cwd, input: swap("README", "one", "four") });
  expect([read(root, "README"), read(cwd, "README")]).toEqual(["four\n", "four\n"]);
});
