import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, queue, scriptor, startProgram } from "../support/commands.js";
import { confinedScriptor } from "../support/confine.js";
import { create, makeTree, testedBy, writeUserSettings } from "../support/files.js";
import { openTerminal } from "../support/terminal.js";
import { testWith } from "../support/tools.js";

test("the help fits one screen, and every command has its own", async () => {
  const lines = (await scriptor(["--help"])).stdout.trimEnd().split("\n");
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(lines.filter(({ length }) => length > 80)).toEqual([]);
  for (const name of lines.slice(1).map((line) => / {2}([a-z]+) {2}/.exec(line)[1])) {
    const { code, stdout } = await scriptor([name, "--help"]);
    expect([code, stdout]).toEqual([0, expect.stringContaining(`Usage: scriptor ${name}`)]);
    expect(stdout).not.toMatch(/^.{81}/m);
  }
});

test.each(["praetor", "service"])("the help of %s fits 80 columns", async (name) => {
  expect((await scriptor([name, "--help"])).stdout).toMatch(/^(.{1,80}\n)+$/);
});

testWith("tmux")("on a terminal a verdict breaks between words, and long output is cut", async () => {
  const cwd = makeTree({
    "a.patch": create("a", "a"),
    "scriptor.toml": testedBy("if [ -e a ]; then printf '%09000d' 0; exit 1; fi"),
  });
  const screen = await openTerminal(["apply", "a.patch"], { cwd }).see("exit 1");
  const { message } = (await scriptor(["show", "last", "--json"], { cwd })).json();
  expect(screen.replace(/\n +/g, " ")).toContain(`rejected (tests-failed): ${message}`);
  expect(screen).toContain("0…");
});

test("doctor names each setting's source, and each problem's fix", async () => {
  const cwd = makeTree({
    "a.sql": "",
    "scriptor.toml": testedBy("no-such-runner", '[[format.rule]]\nfiles = ["*.sql"]\ncommand = ["no-such-formatter"]'),
  });
  writeUserSettings("[queue]\nbatch = 8");
  const { code, json } = await scriptor(["doctor", "--json"], { cwd, env: { SCRIPTOR_TEST_TIMEOUT: "9" } });
  expect(json().settings).toMatchObject({
    "test.command": { source: join(cwd, "scriptor.toml") },
    "test.timeout": { value: 9, source: "SCRIPTOR_TEST_TIMEOUT" },
    "queue.batch": { value: 8, source: expect.stringContaining("config.toml") },
    "test.retries": { value: 0, source: "default" },
  });
  const fixes = json().findings.flatMap(({ fix }) => fix ?? []);
  expect([code, fixes]).toEqual([
    3,
    [/speculator/, /no-such-formatter/, /no-such-runner/].map((each) => expect.stringMatching(each)),
  ]);
});

testWith("bwrap")("doctor fails on a state folder that cannot be written, and says so first", async () => {
  const state = makeTree({ file: "", "scriptor/projects/.keep": "" });
  const inner = join(state, "scriptor/projects");
  for (const XDG_STATE_HOME of [state, join(state, "file")]) {
    const { code, stdout } = await confinedScriptor(["--ro-bind", inner, inner], ["doctor"], {
      env: { XDG_STATE_HOME },
    });
    expect([code, stdout]).toEqual([3, expect.stringMatching(/^✗ state .*\n +Fix: .*XDG_STATE_HOME.*\n! /)]);
  }
});

testWith("tmux")("on a terminal, doctor's findings are not pushed out of view", async () => {
  const cwd = makeTree({ "scriptor.toml": testedBy("no-such-runner") });
  expect(await openTerminal(["doctor"], { cwd }).see("exit 3")).toMatch(/^✗ tests.*test\.command.*doctor --all/s);
});

test("doctor reports broken settings, and shows no password", async () => {
  expect(await scriptor(["doctor"], { cwd: makeTree({ "scriptor.toml": "colour = 1" }) })).toMatchObject({
    code: 2,
    stdout: expect.stringContaining("unknown key colour"),
  });
  const { stdout } = await scriptor(["doctor", "--inbox", "redis://:hunter2@127.0.0.1:1"]);
  expect(stdout).toMatch(/^(?!.*hunter2).*redis:/s);
});

const COMPLETE = {
  bash: (words) =>
    `source <(scriptor completion bash); COMP_WORDS=(${words}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _scriptor; echo "\${COMPREPLY[@]}"`,
  zsh: (words) =>
    `source <(scriptor completion zsh); words=(${words}); CURRENT=$#words; PREFIX=$words[-1]; compadd() { print -- \${(M)@:#$PREFIX?*}; }; _scriptor`,
  fish: (words) => `scriptor completion fish | source; complete -C '${words}'`,
};

for (const [shell, script] of Object.entries(COMPLETE)) {
  testWith(shell)(`${shell} completes commands, flags and ids`, async () => {
    const PATH = `${makeTree({ scriptor: `#!/bin/sh\nexec ${process.execPath} ${bin("scriptor")} "$@"\n` })}:${process.env.PATH}`;
    const complete = async (words) =>
      (await startProgram(shell, ["-c", script(words)], { env: { PATH, HOME: makeTree() } }).done).stdout.trim();
    const [id] = queue(makeTree(), create("a", "a"));
    const lines = ["scriptor und", "scriptor service unin", "compara --no-b", "scriptor show 2"];
    expect(await Promise.all(lines.map(complete))).toEqual(["undo", "uninstall", "--no-base", id]);
  });
}
