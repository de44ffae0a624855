import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { scriptor, start, until } from "../support/commands.js";
import { confinedScriptor, pathWith } from "../support/confine.js";
import { create, git, makeTree, read } from "../support/files.js";
import { runReadmeExample } from "../support/readme.js";
import { openTerminal } from "../support/terminal.js";
import { testWith } from "../support/tools.js";
import { goOffline } from "./support.js";

beforeEach(goOffline);

const landIn = async (cwd, input, env = {}) => (await scriptor(["apply", "-", "--json"], { cwd, input, env })).json();

testWith("bwrap", "npm")("a Node project is committed without a git identity, and lands a first patch", async () => {
  const root = join(makeTree(), "new", "Mön Atlas");
  const [user, agent] = ['The "A\\B" $& team', 'say "it\'s $&"'];
  const env = { GIT_AUTHOR_NAME: undefined, GIT_AUTHOR_EMAIL: undefined, EMAIL: undefined };
  Object.assign(env, { GIT_COMMITTER_NAME: undefined, GIT_COMMITTER_EMAIL: undefined });
  const flags = ["--template", "node", "--user", user, "--agent", agent];
  const { code, stdout } = await scriptor(["inceptor", root, ...flags], { env });
  expect([code, stdout]).toEqual([0, expect.stringMatching(/in a sandbox.*Left to install:.*&& npm install/s)]);
  expect([git(root, "log", "--format=%an"), git(root, "status", "--short")]).toEqual([`${user}\n`, ""]);
  expect(read(root, "README.md")).toContain(`Owner: ${user}`);
  expect(JSON.parse(read(root, "package.json"))).toMatchObject({ name: "mon-atlas", author: user });
  expect(read(root, "scriptor.toml")).toContain('\nisolation = "sandbox"\n');
  expect(read(root, "scriptor.toml")).toContain(`prints a patch.\nagent = ${JSON.stringify(agent)}\n`);
  expect(await landIn(root, create("src/more.js", "export const more = 1;"))).toMatchObject({ tests: "passed" });
});

testWith("python3", "bwrap")("with a bare Python and no sandbox, a project still tests its patches", async () => {
  const query = "import sys, ensurepip; print(sys.executable); print(*ensurepip.__path__)";
  const [python, ensurepip] = execFileSync("python3", ["-c", query], { encoding: "utf8" }).split("\n");
  const [root, env] = [join(makeTree(), "json"), { PATH: pathWith("git", "sh") }];
  symlinkSync(python, join(env.PATH, "python3"));
  // As on Debian without python3-venv.
  const project = (await confinedScriptor(["--tmpfs", ensurepip], ["inceptor", root, "--json"], { env })).json();
  expect(project).toMatchObject({ template: "python", isolation: "in-place", tests: "passed" });
  expect(project.todo).toEqual(["python3 -m venv .venv", ".venv/bin/python -m pip install pytest black ruff"]);
  expect(project.warnings).toContainEqual(expect.stringContaining("passes over plain test functions"));
  expect(readdirSync(join(root, "src"))).toEqual(["json_project"]);
  expect(await landIn(root, create("src/more.py", "MORE = 1"), env)).toMatchObject({ tests: "passed" });
  const failing = create("tests/test_more.py", "raise ValueError");
  expect(await landIn(root, failing, env)).toMatchObject({ reason: "tests-failed" });
});

testWith("npm")("a template of the user's is filled in, completed and installed", async () => {
  const logo = Buffer.from("\0\xff{{name}}", "latin1");
  const template = makeTree({
    "package.json": '{"name":"{{name}}","dependencies":{"local":"file:local"}}',
    "local/package.json": '{"name":"local","version":"1.0.0"}',
    "bin/{{name}}": "#!/bin/sh\ntest -e node_modules/local # {{user}} {{other}}\n",
    "logo.bin": logo,
    "scriptor.toml": '# Mine\n[test]\ncommand = "bin/{{name}}"\nisolation = "in-place"\n[arc]\nagent = "old"\n',
    ".gitignore": "*.log\n",
    ".git/private": "",
  });
  symlinkSync("logo.bin", join(template, "alias"));
  mkdirSync(join(template, "empty"));
  const root = join(makeTree(), "atlas");
  const flags = ["--template", template, "--user", "Us", "--agent", "{{name}}", "--json"];
  const project = (await scriptor(["inceptor", root, ...flags])).json();
  expect(project).toMatchObject({ isolation: "in-place", tests: "passed", todo: [], warnings: [] });
  expect(read(root, "bin/atlas")).toContain("# Us {{other}}");
  expect([readFileSync(join(root, "logo.bin")), readlinkSync(join(root, "alias"))]).toEqual([logo, "logo.bin"]);
  expect(read(root, "scriptor.toml")).toMatch(/^# Mine\n.*\nagent = "\{\{name\}\}"\n$/s);
  expect(read(root, "README.md")).toContain("Owner: Us");
  expect([statSync(join(root, "empty")).isDirectory(), existsSync(join(root, ".git/private"))]).toEqual([true, false]);
  expect(git(root, "ls-files")).toMatch(/GOAL.md.*package-lock.json/s);
  expect(git(root, "ls-files") + git(root, "status", "--short")).not.toContain("node_modules");
});

test("a mistake in the call exits with 2 and writes nothing", async () => {
  const cwd = makeTree({ "full/.keep": "", file: "", "broken/scriptor.toml": "[test]\nspeed = 1\n" });
  for (const [args, text] of [
    [["full"], "full is not empty"],
    [["file/below"], "file is not a folder"],
    [["new", "--template", "cobol"], "python, node or a folder"],
    [["new", "--template", "broken"], "unknown key test.speed"],
    [["new", "--user", "two\nlines"], "one line"],
  ])
    expect(await scriptor(["inceptor", ...args], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(text),
    });
  expect([readdirSync(cwd).sort(), readdirSync(join(cwd, "full"))]).toEqual([["broken", "file", "full"], [".keep"]]);
});

testWith("npm")("a failure or an interruption leaves nothing behind", async () => {
  const [cwd, notes] = [makeTree(), makeTree()];
  const failed = await scriptor(["inceptor", "deep/down"], { cwd, env: { PATH: pathWith("git") } });
  expect(failed).toMatchObject({ code: 3, stderr: expect.stringContaining("python3 is not installed") });
  expect(readdirSync(cwd)).toEqual([]);

  const preinstall = `mkdir -p node_modules; echo mine > notes.txt; echo > ${notes}/started; sleep 600`;
  const template = makeTree({ "package.json": JSON.stringify({ dependencies: {}, scripts: { preinstall } }) });
  const running = start("scriptor", ["inceptor", ".", "--template", template], { cwd });
  await until(() => existsSync(join(notes, "started")));
  running.child.kill("SIGINT");
  expect((await running.done).code).toBe(130);
  // Not Scriptor's, so not Scriptor's to remove.
  expect(readdirSync(cwd)).toEqual(["notes.txt"]);
});

testWith("tmux")("on a terminal it asks for what no flag gave", async () => {
  const [cwd, template] = [makeTree(), makeTree({ "a.txt": "" })];
  const { see, press } = openTerminal(["inceptor", "atlas", "--template", template], { cwd });
  await see("Who owns it?");
  expect(await press(["Our team", "Enter"], "Another command")).toMatch(/claude.*codex.*gemini.*aider/s);
  await press(["Up", "Enter"], "Which command runs your agent?");
  await press(["my-agent --go", "Enter"], "Created");
  expect(read(cwd, "atlas/README.md")).toContain("Owner: Our team");
  expect(read(cwd, "atlas/scriptor.toml")).toContain('\nagent = "my-agent --go"');
});

testWith("npm")("the README's example runs", async () => {
  expect((await runReadmeExample("inceptor")).stdout).toBe("passed\nleft to run: npm install\n");
});
