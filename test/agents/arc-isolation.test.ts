import { execFileSync } from "node:child_process";
import { existsSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scriptor, start } from "../support/commands.js";
import { git, makeRepo, makeTree, read, snapshot, writeFiles } from "../support/files.js";
import { makeGate } from "../support/gate.js";
import { testWith } from "../support/tools.js";
import { arc, arcArguments, outcomes } from "./support.js";

const gitState = (root) =>
  ["for-each-ref", "stash list", "diff --cached", "config --local --list", "count-objects", "worktree list"].map(
    (command) => git(root, ...command.split(" ")),
  );

test("whatever the agent does with git leaves the user's work and repository alone", async () => {
  const root = makeRepo({ "a.txt": "one\n", "b.txt": "one\n", "c.txt": "one\n" });
  writeFiles(root, { "b.txt": "staged\n", "c.txt": "unstaged\n", "new.txt": "untracked\n" });
  git(root, "add", "b.txt");
  const before = [gitState(root), snapshot(root)];
  const agent = `set -e; git log --format=%s | grep -q Start; git stash -u; git reset --hard; git clean -fdx
    git checkout -b mine; echo right > a.txt; git commit -am Mine; git tag v1; git config a.b c; git gc --prune=now
    ! git push origin mine`;
  // As in a git hook.
  const env = { GIT_DIR: join(root, ".git"), GIT_WORK_TREE: root, GIT_INDEX_FILE: join(root, ".git/index") };
  const { json } = await scriptor(arcArguments(root, agent, "grep right a.txt", "--json"), { env });
  expect(json()).toMatchObject({ status: "done", rounds: [{ verdict: { files: [{ path: "a.txt" }] } }] });
  expect([gitState(root), snapshot(root)]).toEqual([before[0], { ...before[1], "a.txt": "644 right\n" }]);
});

test("with commits on, only the agent's change is committed", async () => {
  const root = makeRepo({ "a.txt": "1\n2\n3\n4\n5\n", "scriptor.toml": "[git]\ncommit = true\n" });
  writeFiles(root, { "a.txt": "mine\n2\n3\n4\n5\n", "new.txt": "untracked\n" });
  await arc(root, "echo right >> a.txt", "grep right a.txt");
  expect(git(root, "show", "HEAD:a.txt")).toBe("1\n2\n3\n4\n5\nright\n");
  expect(git(root, "status", "--short")).toBe(" M a.txt\n?? new.txt\n");
});

test("what the user edits while the agent works survives, and is in the next round's copy", async () => {
  const [root, gate] = [makeTree({ "a.txt": "1\n2\n3\n4\n5\n", "b.txt": "old\n", "gone.txt": "" }), makeGate()];
  const agent = `${gate.command}
    if grep -q right a.txt; then ls > seen.txt; cat b.txt >> seen.txt; else echo right >> a.txt; fi`;
  const running = start("scriptor", arcArguments(root, agent, "test -e seen.txt"));
  await gate.reached();
  writeFiles(root, { "a.txt": "mine\n2\n3\n4\n5\n", "b.txt": "new\n", "c.txt": "added\n" });
  rmSync(join(root, "gone.txt"));
  gate.open();
  expect((await running.done).code).toBe(0);
  expect(read(root, "a.txt")).toBe("mine\n2\n3\n4\n5\nright\n");
  expect(read(root, "seen.txt")).toBe("a.txt\nb.txt\nc.txt\nseen.txt\nnew\n");
});

test("ignored files are no part of a change, unless git follows them", async () => {
  const root = makeRepo({ "kept.log": "one\n" });
  writeFiles(root, { ".gitignore": "*.log\n", ".git/info/exclude": "private\n", "old.log": "one\n" });
  const report = await arc(
    root,
    "echo right | tee kept.log new.log private; rm -r old.log .git",
    "grep right kept.log",
  );
  expect(report.rounds[0].verdict.files).toMatchObject([{ path: "kept.log" }]);
});

test("in a folder of a repository, the rules from above it hold too", async () => {
  const top = makeRepo({ "apps/web/kept.log": "one\n" });
  writeFiles(top, {
    ".gitignore": "*.log\n/top\napps/*/dist/\n**/web/cache\napps/api/other\n",
    "apps/.gitignore": "!wanted.log\n/web/made\n",
    ".git/info/exclude": "/apps/web/private\n",
  });
  const agent = "mkdir dist; echo right | tee kept.log new.log wanted.log top dist/a cache other made private";
  const { rounds } = await arc(join(top, "apps/web"), agent, "grep right kept.log");
  expect(rounds[0].verdict.files.map(({ path }) => path)).toEqual(["kept.log", "other", "top", "wanted.log"]);
});

test("a repository that ignores the whole project hides none of it", async () => {
  const home = writeFiles(makeRepo({ profile: "" }), { ".gitignore": "*\n", "atlas/a.txt": "one\n" });
  expect((await arc(join(home, "atlas"), "echo right > a.txt", "grep right a.txt")).status).toBe("done");
});

testWith("python3")("dependencies, environments and absolute links in the copy are its own", async () => {
  const root = makeTree({ "a.txt": "one\n", "node_modules/left/index.js": "pad\n" });
  execFileSync("python3", ["-m", "venv", "--without-pip", ".venv"], { cwd: root });
  // Like pip, this writes into the environment that its first line names.
  const install = `#!${root}/.venv/bin/python\nimport sys\nopen(sys.prefix + "/installed", "w")\n`;
  writeFiles(root, { ".venv/bin/install-it": install });
  symlinkSync(join(root, "a.txt"), join(root, "alias"));
  const before = snapshot(root);
  const agent = `set -e; grep -q pad node_modules/left/index.js; echo spoilt > node_modules/left/index.js
    install-it; test -e .venv/installed; touch "$VIRTUAL_ENV/more"; echo $SCRIPTOR_ARC_ROUND > alias`;
  const env = { VIRTUAL_ENV: join(root, ".venv"), PATH: `${root}/.venv/bin:${process.env.PATH}` };
  const report = (await scriptor(arcArguments(root, agent, "grep 2 a.txt", "--json"), { env })).json();
  expect(outcomes(report)).toEqual(["applied", "applied"]);
  expect(snapshot(root)).toEqual({ ...before, "a.txt": "644 2\n" });
});

testWith("bwrap")("in a sandboxed project the agent cannot write the real tree even by its full path", async () => {
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": '[test]\nisolation = "sandbox"\n' });
  const report = await arc(root, `touch ${root}/stray; echo right > a.txt`, "grep right a.txt");
  expect([report.status, existsSync(join(root, "stray"))]).toEqual(["done", false]);
});
