import { expect, test } from "vitest";
import { undoPatch } from "../../packages/core/operarius/src/index.js";
import { git, makeRepo, read, writeFiles } from "../support/files.js";
import { land, worktree } from "./support.js";

const FILES = ["a.txt", "b.txt"];
const START = Array.from({ length: 27 }, (_, i) => `line ${i}`);
/** The person and each of two agents own every third of these lines, so nobody conflicts. */
const linesOf = (owner) => [1, 10, 19].map((line) => line + 3 * owner);
const SEEDS = Array.from({ length: Number(process.env.LAND_SEEDS ?? 3) }, (_, i) => i + 1);

test.each(SEEDS)(
  "whatever is edited, committed, rebased and undone, a landing brings all and reverts nobody (seed %i)",
  async (seed) => {
    let state = seed * 7919;
    const pick = (choices) => {
      state = (state * 48_271) % 2_147_483_647;
      return choices[state % choices.length];
    };
    const root = makeRepo(Object.fromEntries(FILES.map((path) => [path, `${START.join("\n")}\n`])));
    const folders = [root, worktree(root, "one"), worktree(root, "two")];
    const ownedIn = (folder, owner) =>
      FILES.flatMap((path) => linesOf(owner).map((i) => read(folder, path).split("\n")[i]));
    const wanted = folders.map((folder, owner) => ownedIn(folder, owner));
    const steps = [];

    const edit = (owner) => {
      const path = pick(FILES);
      const lines = read(folders[owner], path).split("\n");
      writeFiles(folders[owner], { [path]: lines.with(pick(linesOf(owner)), `step ${steps.length}`).join("\n") });
      if (owner === 0) wanted[0] = ownedIn(root, 0);
    };
    const commit = (owner, ...flags) =>
      git(folders[owner], "commit", "-qam", `Step ${steps.length}`, "--allow-empty", ...flags);
    const actions = {
      edit,
      revise: edit,
      commit,
      amend: (owner) => git(root, "rev-list", `main..${["main", "one", "two"][owner]}`) && commit(owner, "--amend"),
      // Where main has an earlier version of the agent's lines, the agent keeps its own.
      rebase: (owner) => owner && commit(owner) + git(folders[owner], "rebase", "-q", "-Xtheirs", "main"),
      merge: (owner) => owner && commit(owner) + git(folders[owner], "merge", "-q", "--no-edit", "-Xours", "main"),
      async land(owner) {
        if (owner === 0) return undefined;
        const verdict = await land(root, folders[owner], { test: false, format: false });
        expect(verdict.reason, steps.join()).toBe(null);
        wanted[owner] = ownedIn(folders[owner], owner);
        return verdict;
      },
      async undo(owner) {
        const [before, verdict] = [wanted[owner], await actions.land(owner)];
        if (verdict?.status !== "applied") return;
        await undoPatch(verdict.id, { test: false });
        wanted[owner] = before;
      },
    };
    while (steps.length < 30) {
      const [name, owner] = [pick([...Object.keys(actions), "land"]), pick([0, 1, 1, 2])];
      steps.push(`${name} ${owner}`);
      await actions[name](owner);
      expect(
        folders.map((_, each) => ownedIn(root, each)),
        steps.join(),
      ).toEqual(wanted);
    }
  },
);
