import { readdirSync, statSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect } from "vitest";
import { applyPatch } from "../../packages/core/operarius/src/index.js";
import { apply, scriptor } from "../support/commands.js";
import { confinedScriptor, NO_NAMESPACES } from "../support/confine.js";
import { create, git, makeRepo, makeTree, read, swap, testedBy, writeFiles } from "../support/files.js";
import { testWith } from "../support/tools.js";

const sandboxed = (command) => testedBy(command, 'isolation = "sandbox"');

testWith("bwrap")(
  "the tree is untouched until the tests, which see the patch at the project's path, have passed",
  async () => {
    const root = makeTree({ "a.txt": "one\n" });
    writeFiles(root, { "scriptor.toml": sandboxed(`sleep 0.5; touch litter; grep -v bad ${root}/a.txt`) });
    const { ctimeMs } = statSync(join(root, "a.txt"));
    expect((await apply(root, swap("a.txt", "one", "bad"))).reason).toBe("tests-failed");
    expect(statSync(join(root, "a.txt")).ctimeMs).toBe(ctimeMs);
    expect((await apply(root, swap("a.txt", "one", "two"))).tests).toBe("passed");
    expect([read(root, "a.txt"), readdirSync(root)]).toEqual(["two\n", ["a.txt", "scriptor.toml"]]);
  },
);

testWith("bwrap")("what a merge brings into the tree while the copy is tested is tested too", async () => {
  // Dependencies are mounted, so through them the test can tell the copy that the merge is done.
  const wait = "until [ -e node_modules/merged ]; do sleep 0.05; done";
  const files = { "a.txt": "one\n", ".gitignore": "node_modules\n", "node_modules/dep": "" };
  const root = makeRepo({ ...files, "scriptor.toml": sandboxed(`${wait}; [ ! -e b.txt ] || grep one a.txt`) });
  git(root, "switch", "-qc", "other");
  git(writeFiles(root, { "b.txt": "" }), "add", "b.txt");
  git(root, "commit", "-qm", "Theirs");
  git(root, "switch", "-q", "main");
  const merge = () => {
    git(root, "merge", "-q", "other");
    writeFiles(root, { "node_modules/merged": "" });
  };
  const onEvent = ({ stage }) => void (stage === "testing" && setImmediate(merge));
  const verdict = await applyPatch(swap("a.txt", "one", "two"), { root, inbox: false, onEvent });
  expect([verdict.reason, read(root, "a.txt")]).toEqual(["tests-failed", "one\n"]);
});

testWith("bwrap")("tests have no network, and cannot write outside the copy", async () => {
  const server = createServer((socket) => socket.end());
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const outside = makeTree();
  const reach = `node -e 'net.connect(${server.address().port}, "127.0.0.1")'`;
  const root = makeTree({
    "node_modules/dep/index.js": "",
    "scriptor.toml": sandboxed(`touch ${outside}/x node_modules/dep/x; node -v && ! ${reach}`),
  });
  const verdict = await apply(root, create("a.txt", "a")).finally(() => server.close());
  expect([verdict.tests, readdirSync(outside), readdirSync(join(root, "node_modules/dep"))]).toEqual([
    "passed",
    [],
    ["index.js"],
  ]);
});

testWith("bwrap")("dependencies are shared, not copied, and a workspace link sees the patch", async () => {
  const root = makeTree({ "lib/value": "one\n", "node_modules/dep/index.js": "" });
  symlinkSync(join(root, "lib"), join(root, "node_modules/lib"));
  const { ino } = statSync(join(root, "node_modules/dep/index.js"));
  writeFiles(root, {
    "scriptor.toml": sandboxed(
      `grep two node_modules/lib/value && [ $(stat -c %i node_modules/dep/index.js) = ${ino} ]`,
    ),
  });
  expect((await apply(root, swap("lib/value", "one", "two"))).tests).toBe("passed");
});

testWith("bwrap")(
  "tests find what corepack has installed in the user's cache, and cannot change that cache",
  async () => {
    const cache = makeTree({ "node/corepack/lastKnownGood.json": "{}" });
    const command = 'cd "$XDG_CACHE_HOME" && touch own && cat node/corepack/*.json && ! touch node/corepack/x';
    const root = makeTree({ "scriptor.toml": sandboxed(command) });
    const options = { input: create("a.txt", "a"), env: { XDG_CACHE_HOME: cache } };
    expect((await scriptor(["apply", "-", "--root", root, "--json"], options)).json().tests).toBe("passed");
    expect(readdirSync(cache, { recursive: true })).toEqual([
      "node",
      "node/corepack",
      "node/corepack/lastKnownGood.json",
    ]);
  },
);

testWith("bwrap", "pytest")("per-test results come out of the sandbox", async () => {
  const root = makeTree({
    "test_a.py": "def test_old():\n    assert False\n",
    "scriptor.toml": '[test]\nisolation = "sandbox"\n',
  });
  expect((await apply(root, create("a.txt", "a"))).tests).toBe("no-new-failures");
});

testWith("bwrap")("without a working bubblewrap it is tool-missing, and no test runs", async () => {
  const root = makeTree({ "scriptor.toml": sandboxed("touch ran") });
  const { json } = await confinedScriptor(NO_NAMESPACES, ["apply", "-", "--root", root, "--json"], {
    input: create("a.txt", "a"),
  });
  expect([json().reason, readdirSync(root)]).toEqual(["tool-missing", ["scriptor.toml"]]);
});
