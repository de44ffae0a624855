import { expect, test } from "vitest";
import { compara, drain, scriptor } from "../support/commands.js";
import { git, inbox, makeRepo, makeTree, read, snapshot, testedBy, writeFiles } from "../support/files.js";
import { openTerminal } from "../support/terminal.js";
import { testWith } from "../support/tools.js";

const text = (first, second) => `def load():\n${first}\n    return 1\n\n\ndef save():\n${second}\n    return 2\n`;
const LONG = `    wait = "${"長".repeat(30)} end"`;
const MINE = text("    timeout = 30", LONG);

/** A project with a quarantined patch that conflicts in two places. */
async function conflicted(make = makeTree) {
  const root = make({
    "a.txt": text("    timeout = 5", "    wait = 1"),
    "scriptor.toml": testedBy("! grep bad a.txt"),
  });
  await compara(["a.txt", "-"], { cwd: root, input: text("    timeout = 10", "    wait = 2") });
  writeFiles(root, { "a.txt": MINE });
  return { root, id: (await drain())[0].id };
}

const resolving = (id, env = {}) => openTerminal(["resolve", id], { env });

testWith("tmux")(
  "shows each hunk beside the file's text, goes back, and lands the choices after a preview",
  async () => {
    const { root, id } = await conflicted();
    const { see, press, styled } = resolving(id);
    expect(await see("q quit")).toMatch(/conflict 1 of 2.*2> +timeout = 30 +│ - +timeout = 5\n +│ \+ +timeout = 10/s);
    expect(styled()).toContain("timeout = \x1b[7m30");
    expect(await press("f", 'end"')).toContain("conflict 2 of 2");
    expect(await press("f", "preview")).toContain("no file changes");
    await press(["u", "Left"], "conflict 1 of 2");
    expect(await press(["p", "b"], "preview")).toMatch(/- +timeout = 30\n\+ +timeout = 10\n.*\+ +wait = 2/s);
    expect(read(root, "a.txt")).toBe(MINE);
    expect(await press("Enter", "exit 0")).toContain("tests passed");
    expect(read(root, "a.txt")).toBe(text("    timeout = 10", `${LONG}\n    wait = 2`));
  },
);

testWith("tmux")("long lines wrap between words, and without colour carets mark what differs", async () => {
  const { root, id } = await conflicted();
  writeFiles(root, {
    "a.txt": text("    timeout = 5 if the_network_is_slow else unreasonable_patience", "    wait = 1"),
  });
  const screen = await resolving(id, { NO_COLOR: "1" }).see("q quit");
  expect(screen).toMatch(/timeout = 5 if +│.*\n +\^{3} +│.*\n +the_network_is_slow else +│/);
});

testWith("tmux")("a file that is edited during the preview is asked about again", async () => {
  const { root, id } = await conflicted();
  const { see, press } = resolving(id);
  await see("q quit");
  await press(["p", "p"], "preview");
  writeFiles(root, { "a.txt": text("    timeout = 30", "    wait = 99") });
  expect(await press("y", "conflict 2 of 2")).toContain("wait = 99");
});

testWith("tmux")("an edit must lose its markers, and the result is tested", async () => {
  const { root, id } = await conflicted();
  // The first edit leaves the markers, and the second nothing but a word that the tests refuse.
  const { see, press } = resolving(id, { EDITOR: "sed -zi -e 's/.*again.*/bad\\n/;t' -e 's/^/again\\n/'" });
  await see("q quit");
  await press("e", "markers are left");
  await press("e", "conflict 2 of 2");
  expect(await press(["f", "y"], "exit 1")).toContain("tests-failed");
  expect([read(root, "a.txt"), (await scriptor(["show", id])).stdout]).toEqual([
    MINE,
    expect.stringMatching(/resolution.*\+bad/s),
  ]);
});

for (const [key, code] of [
  ["q", 1],
  ["C-c", 130],
]) {
  testWith("tmux")(`quitting with ${key} changes nothing`, async () => {
    const { root, id } = await conflicted();
    const before = [snapshot(root), snapshot(inbox())];
    const { see, press } = resolving(id);
    await see("q quit");
    await press("p", "conflict 2 of 2");
    await press(key, `exit ${code}`);
    expect([snapshot(root), snapshot(inbox())]).toEqual(before);
  });
}

test("it never prompts off a terminal", async () => {
  expect(await scriptor(["resolve", (await conflicted()).id])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("needs a terminal"),
  });
});

testWith("git")("--tool hands over to the user's git merge tool", async () => {
  const { root, id } = await conflicted(makeRepo);
  const resolveWith = async (command) => {
    for (const pair of [
      ["merge.tool", "own"],
      ["mergetool.own.cmd", command],
      ["mergetool.own.trustExitCode", "true"],
    ])
      git(root, "config", ...pair);
    return (await scriptor(["resolve", id, "--tool"])).code;
  };
  expect([await resolveWith("false"), await resolveWith("true"), read(root, "a.txt")]).toEqual([1, 2, MINE]);
  expect(await resolveWith('grep -q "timeout = 5" "$BASE" && grep -q "= 30" "$LOCAL" && cp "$REMOTE" "$MERGED"')).toBe(
    0,
  );
  expect([read(root, "a.txt"), git(root, "status", "--porcelain")]).toEqual([
    text("    timeout = 10", "    wait = 2"),
    " M a.txt\n",
  ]);
});
