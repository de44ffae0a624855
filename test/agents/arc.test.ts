import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scriptor, start, until } from "../support/commands.js";
import { pathWith } from "../support/confine.js";
import { inbox, makeTree, read, swap, testedBy } from "../support/files.js";
import { isRunning, makeGate } from "../support/gate.js";
import { runReadmeExample } from "../support/readme.js";
import { arc, arcArguments, outcomes } from "./support.js";

const FILES = { "a.txt": "one\n", "scriptor.toml": testedBy('! grep bad "$PWD/a.txt" /dev/null') };
const IS_RIGHT = "grep right a.txt";

test("a good agent reaches the goal, and the report says how to undo that", async () => {
  const root = makeTree({ ...FILES, "old.txt": "old\n" });
  const agent = "echo right > a.txt; rm old.txt; mkdir -p b __pycache__; touch b/run __pycache__/x.pyc; chmod +x b/run";
  const { code, stdout } = await scriptor(arcArguments(root, agent, IS_RIGHT));
  expect([code, read(root, "a.txt"), readdirSync(root).sort()]).toEqual([
    0,
    "right\n",
    ["a.txt", "b", "scriptor.toml"],
  ]);
  expect(stdout).toMatch(/✓ done: the verify command passes after 1 round.*exited with 0.*│ right/s);
  expect(read(inbox(), "Acta_Scriptoris.log")).toContain("-arc applied");
  expect(readdirSync(join(process.env.XDG_STATE_HOME, "scriptor/scratch"))).toEqual([]);

  expect(await arc(root, "exit 1", IS_RIGHT)).toMatchObject({ code: 0, status: "done", rounds: [] });
  await scriptor(/scriptor (undo .*)/.exec(stdout)[1].split(" "));
  expect([read(root, "a.txt"), read(root, "old.txt")]).toEqual(["one\n", "old\n"]);
});

test("an agent that is wrong gets the verdict, with the copy's paths, and may then print a patch", async () => {
  const [root, notes] = [
    makeTree(FILES),
    makeTree({ reply: `Here:\n\`\`\`\n${swap("a.txt", "one", "right")}\`\`\`\n` }),
  ];
  const agent = `cat > ${notes}/$SCRIPTOR_ARC_ROUND; pwd > ${notes}/where
    if [ $SCRIPTOR_ARC_ROUND = 1 ]; then echo bad > a.txt; touch stray; else cat ${notes}/reply; fi`;
  const report = await arc(root, agent, IS_RIGHT);
  expect([report.code, outcomes(report)]).toEqual([0, ["tests-failed", "applied"]]);
  expect(report.undo).toEqual([`scriptor undo ${report.rounds[1].verdict.id}`]);
  expect(existsSync(join(root, "stray"))).toBe(false);
  expect(read(notes, "1")).toBe("Make it right.\n");
  const [lines, copy] = [read(notes, "2").trim().split("\n"), read(notes, "where").trim()];
  expect(lines[0]).toBe("Make it right.");
  const testRun = { output: expect.stringContaining(`${copy}/a.txt:bad`) };
  expect(JSON.parse(lines.at(-1))).toMatchObject({ reason: "tests-failed", via: "arc", root: copy, testRun });
});

test.each([
  ["lies", "echo 'Done! All tests pass.'", "no-change", ["none"]],
  ["does only what is there", "echo two > a.txt", "no-change", ["applied", "none"]],
  ["repeats itself", "echo bad > a.txt", "repeated", ["tests-failed", "repeated"]],
  [
    "repeats a patch in other words",
    `echo "Try $SCRIPTOR_ARC_ROUND"; printf %s '${swap("a.txt", "one", "bad")}'`,
    "repeated",
    ["tests-failed", "repeated"],
  ],
  [
    "goes in circles",
    "grep -q one a.txt && echo two > a.txt || echo one > a.txt",
    "repeated",
    ["applied", "applied", "repeated"],
  ],
  ["never arrives", "echo more >> a.txt", "max-iterations", ["applied", "applied", "applied"]],
])("an agent that %s is stopped", async (_, agent, reason, expected) => {
  const report = await arc(makeTree(FILES), agent, IS_RIGHT, "--max-iterations", "3");
  expect(report).toMatchObject({ code: 1, status: "stopped", reason, verify: { passed: false, exitCode: 1 } });
  expect(outcomes(report)).toEqual(expected);
});

test("a verify command that passes from the start does not keep the agent from its round", async () => {
  const root = makeTree(FILES);
  const report = await arc(root, "grep -q tests-failed && echo right > a.txt || echo bad > a.txt", "true");
  expect(report).toMatchObject({ code: 0, warnings: [expect.stringContaining("passed before the agent ran")] });
  expect([outcomes(report), read(root, "a.txt")]).toEqual([["tests-failed", "applied"], "right\n"]);
  expect(await arc(root, "exit 1", "true", "--retries=0")).toMatchObject({ code: 1, reason: "agent-failed" });
});

test("a printed patch that is broken or cut off gets its verdict, and another round", async () => {
  const patch = swap("a.txt", "one", "right");
  const notes = makeTree({ 1: "--- a/a.txt\n+++ b/a.txt\n@@ what\n", 2: `\`\`\`diff\n${patch}`, 3: patch });
  const report = await arc(makeTree(FILES), `cat ${notes}/$SCRIPTOR_ARC_ROUND`, IS_RIGHT);
  expect(outcomes(report)).toEqual(["unreadable", "unreadable", "applied"]);
});

test("a rejected change may be tried again once something else has landed", async () => {
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy("test -e b.txt") });
  const report = await arc(root, "[ $SCRIPTOR_ARC_ROUND = 2 ] && touch b.txt || echo right > a.txt", IS_RIGHT);
  expect(outcomes(report)).toEqual(["tests-failed", "applied", "applied"]);
});

test("a failing agent is retried three times, and its edits are dropped", async () => {
  const [root, notes] = [makeTree(FILES), makeTree()];
  const report = await arc(
    root,
    `cat a.txt >> ${notes}/seen; echo right > a.txt; echo no credit >&2; exit 7`,
    IS_RIGHT,
  );
  expect(report).toMatchObject({ code: 1, reason: "agent-failed", agent: { exitCode: 7, output: "no credit\n" } });
  expect([read(notes, "seen"), read(root, "a.txt")]).toEqual(["one\n".repeat(4), "one\n"]);
  const flaky = `[ -e ${notes}/tried ] || { touch ${notes}/tried; exit 1; }; echo right > a.txt`;
  expect(outcomes(await arc(root, flaky, IS_RIGHT))).toEqual(["applied"]);
});

test("a hanging agent is ended with its children, and a hanging verifier does not pass", async () => {
  const notes = makeTree();
  const root = makeTree({ "scriptor.toml": "[arc]\ntimeout = 1\nretries = 0\n" });
  const report = await arc(root, `sleep 600 & echo $! > ${notes}/pid; wait`, "sleep 600");
  expect(report).toMatchObject({ code: 1, reason: "timeout", verify: { passed: false, timedOut: true } });
  expect(isRunning(Number(read(notes, "pid")))).toBe(false);
});

test("the settings, the goal and protected paths are out of the agent's reach", async () => {
  const agent = `set -- scriptor.toml 'my [goal].md' spec/a.txt check.sh verify.sh; shift $((SCRIPTOR_ARC_ROUND - 1))
    echo '# mine' > "$1"`;
  const settings = `[arc]\nagent = ${JSON.stringify(agent)}\nverify = "sh ./verify.sh"\nprotect = ["spec/**"]\n`;
  const files = { "my [goal].md": "Go\n", "spec/a.txt": "", "verify.sh": "exit 1\n", "scriptor.toml": settings };
  const cwd = makeTree(files);
  const report = (await scriptor(["arc", "my [goal].md", "--protect", "check.*", "--json"], { cwd })).json();
  expect(outcomes(report)).toEqual(["forbidden", "forbidden", "forbidden", "forbidden", "applied"]);
  expect(report.warnings).toEqual([expect.stringContaining("changed verify.sh, which the verify command names")]);
});

test("mistakes in the call exit with 2 and say what is wrong", async () => {
  const cwd = makeTree({ "goal.md": "Go\n", "empty.md": "\n" });
  const both = ["--agent", "true", "--verify", "false"];
  for (const [args, text] of [
    [["goal.md", "--agent", "true"], "give --verify COMMAND"],
    [["none.md", ...both], "none.md does not exist"],
    [["empty.md", ...both], "empty.md is empty"],
    [["goal.md", ...both, "--max-iterations", "1.5"], "whole number"],
    [["goal.md", ...both, "--protect", "../x"], "inside"],
  ])
    expect(await scriptor(["arc", ...args], { cwd })).toMatchObject({ code: 2, stderr: expect.stringContaining(text) });
});

test("the README's example runs", async () => {
  expect((await runReadmeExample("arc")).stdout).toBe("done 1\n");
});

test("what the agent prints is shown as it comes, as text", async () => {
  const [root, gate] = [makeTree({ "a.txt": "one\n" }), makeGate()];
  const agent = `echo reading >&2; printf 'thinking\\033[2J\\001'; ${gate.command}; echo two > a.txt`;
  const running = start("scriptor", [...arcArguments(root, agent, "grep two a.txt"), "--json"]);
  await until(() => running.stderr.includes("thinking") && running.stderr.includes("reading"));
  gate.open();
  const { stderr, json } = await running.done;
  expect([json().status, stderr]).toEqual(["done", expect.stringContaining("│ thinking\\x01\n")]);
});

test("an agent's name alone means its ready command, so one that is not installed is an error at once", async () => {
  const env = { PATH: pathWith("sh", "git") };
  const { code, json } = await scriptor([...arcArguments(makeTree(), "codex", "false"), "--json"], { env });
  expect([code, json().error]).toMatchObject([3, { code: "tool-missing", message: "codex is not installed" }]);
});

test("a change that is too large gets its verdict", async () => {
  const report = await arc(makeTree(), "truncate -s 5G huge", "false", "--max-iterations", "1");
  expect([outcomes(report), report.stderr]).toEqual([["too-large"], expect.stringContaining("limits.file_mib")]);
});
