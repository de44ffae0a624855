import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bin, compara, drain, scriptor, until } from "../support/commands.js";
import { git, inbox, makeRepo, makeTree, read, snapshot, testedBy, writeFiles } from "../support/files.js";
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

/** Runs `scriptor resolve` in a terminal of 80 by 24. */
function openTerminal(id, env = {}) {
  const socket = join(makeTree(), "tmux");
  const tmux = (...args) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", socket, ...args], {
      encoding: "utf8",
      env: { ...process.env, VISUAL: "", ...env },
    });
  tmux(
    "new-session",
    "-d",
    "-x",
    "80",
    "-y",
    "24",
    "sh",
    "-c",
    '"$@"; echo "exit $?"; read line',
    "sh",
    process.execPath,
    bin("scriptor"),
    "resolve",
    id,
  );
  onTestFinished(() => void tmux("kill-server"));
  const screen = () => tmux("capture-pane", "-p");
  const see = (wanted) => until(() => [screen()].find((now) => now.includes(wanted)), screen);
  const press = async (key, wanted) => tmux("send-keys", key) || see(wanted);
  return { see, press };
}

testWith("tmux")("shows each hunk beside the file's text, and lands the choices", async () => {
  const { root, id } = await conflicted();
  const { see, press } = openTerminal(id);
  expect(await see("q quit")).toMatch(/conflict 1 of 2.*2> +timeout = 30 +│ - +timeout = 5\n +│ \+ +timeout = 10/s);
  expect(await press("p", 'end"')).toContain("conflict 2 of 2");
  expect(await press("b", "exit 0")).toContain("tests passed");
  expect(read(root, "a.txt")).toBe(text("    timeout = 10", `${LONG}\n    wait = 2`));
});

testWith("tmux")("an edit must lose its markers, and the result is tested", async () => {
  const { root, id } = await conflicted();
  const editor = '#!/bin/sh\nmkdir "$0.once" 2>/dev/null || echo bad > "$1"\n';
  const { see, press } = openTerminal(id, { EDITOR: join(makeTree({ editor }), "editor") });
  await see("q quit");
  await press("e", "markers are left");
  await press("e", "conflict 2 of 2");
  expect(await press("f", "exit 1")).toContain("tests-failed");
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
    const { see, press } = openTerminal(id);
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
