import { expect, test } from "vitest";
import { compara, scriptor } from "../support/commands.js";
import { create, makeTree } from "../support/files.js";
import { openTerminal } from "../support/terminal.js";
import { testWith } from "../support/tools.js";

const makeProject = () => makeTree({ "scriptor.toml": "" });

async function applyNamed(root, name, patch = create(name, "a")) {
  const cwd = makeTree({ [`${name}.patch`]: patch });
  return (await scriptor(["apply", `${name}.patch`, "--root", root, "--json"], { cwd })).json().id;
}

const shown = async (typed, cwd = makeTree()) => {
  const { id, error } = (await scriptor(["show", typed, "--json"], { cwd })).json();
  return id ?? error.code;
};

test("any unique part of an id will do, and a whole name wins", async () => {
  const root = makeProject();
  const [guide, longer] = [await applyNamed(root, "guide"), await applyNamed(root, "guide-book")];
  const typed = ["guide", "book", `${guide}.patch`, "uid", "map", ""];
  expect(await Promise.all(typed.map((each) => shown(each)))).toEqual([
    guide,
    longer,
    guide,
    "ambiguous-id",
    "unknown-id",
    "unknown-id",
  ]);
  expect((await scriptor(["retry", "book"])).stderr).toContain("is applied, not quarantined");
});

test("last is this project's newest patch that the command can take", async () => {
  const [here, there] = [makeProject(), makeProject()];
  const [bad, good] = [await applyNamed(here, "bad", "nonsense"), await applyNamed(here, "good")];
  const other = await applyNamed(there, "other", "nonsense");
  expect([await shown("last", here), await shown("last")]).toEqual([good, other]);
  expect((await scriptor(["discard", "last", "--json"], { cwd: here })).json().id).toBe(bad);
  for (const cwd of [here, makeProject()]) expect((await scriptor(["discard", "last"], { cwd })).code).toBe(2);
  const queued = await compara(["good", "-", "--json"], { cwd: here, input: "b\n" });
  expect(await shown("last", here)).toBe(queued.json().id);
});

testWith("tmux")("on a terminal, log and status mark this project's patches, in lines that fit", async () => {
  const [cwd, there] = [makeProject(), makeProject()];
  const [own, other] = [await applyNamed(cwd, "own", "nonsense"), await applyNamed(there, "other", "nonsense")];
  for (const command of ["log", "status"]) {
    const lines = (await openTerminal([command], { cwd }).see("exit 0")).split("\n");
    expect([own, other].map((id) => lines.find((line) => line.includes(id)).slice(0, 3))).toEqual(["* ✗", "  ✗"]);
    expect(lines).toContainEqual(expect.stringContaining("* marks this project"));
  }
});
