import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import {
  create,
  git,
  makeRepo,
  makeTree,
  snapshot,
  swap,
  testedBy,
  writeFiles,
} from "../../../../test/support/files.js";
import { testWith } from "../../../../test/support/tools.js";
import { tryPatch } from "../src/trial/try-patch.js";

const test = testWith("git");
const PATCH = swap("a.txt", "one", "two");
const attempt = (folder, patch, commit = undefined) =>
  tryPatch({ folder, commit, patch: Buffer.from(patch) }, new AbortController().signal, () => {});
const verdictOf = async (...args) => {
  const outcome = await attempt(...args);
  return outcome.verdict ?? outcome;
};
const commitAll = (root, files) => {
  git(writeFiles(root, files), "add", "-A");
  git(root, "commit", "-qm", "More");
  return git(root, "rev-parse", "HEAD").trim();
};

test("tests at the commit, and leaves the node's tree and repository as they were", async () => {
  const suite =
    "grep two a.txt && grep old b.txt && test ! -e stray && test -e .env -a -e node_modules/dep && touch made";
  const root = makeRepo({
    "a.txt": "one\n",
    "b.txt": "old\n",
    ".gitignore": ".env\nnode_modules/\n",
    "scriptor.toml": testedBy(suite),
  });
  const old = git(root, "rev-parse", "HEAD").trim();
  const head = commitAll(root, { "b.txt": "new\n" });
  git(writeFiles(root, { "a.txt": "staged\n" }), "add", "a.txt");
  writeFiles(root, { "a.txt": "edited\n", stray: "", ".env": "", "node_modules/dep": "" });
  const state = () => [snapshot(root), snapshot(join(root, ".git"))];
  const before = state();

  expect(await attempt(root, PATCH, "HEAD~1")).toMatchObject({
    revision: old,
    verdict: { status: "verified", tests: "passed", root },
  });
  expect(await attempt(root, PATCH)).toMatchObject({ revision: head, verdict: { reason: "tests-failed" } });
  for (const commit of ["nowhere", "--all", "HEAD:a.txt", "$(true)"])
    expect(await attempt(root, PATCH, commit)).toMatchObject({ kind: "declined", isUnknownCommit: true });
  expect(state()).toEqual(before);
  expect(readdirSync(join(process.env.XDG_STATE_HOME, "scriptor/scratch"))).toEqual([]);
});

test("fetches a commit that the node lacks into the copy alone", async () => {
  const origin = makeRepo({ "a.txt": "zero\n" });
  const root = makeTree();
  git(root, "clone", "-q", origin, ".");
  git(origin, "checkout", "-qb", "feature");
  const revision = commitAll(origin, { "a.txt": "one\n" });
  const before = snapshot(join(root, ".git"));
  for (const commit of [revision.slice(0, 8), "feature"])
    expect(await attempt(root, PATCH, commit)).toMatchObject({ revision, verdict: { status: "verified" } });
  expect(snapshot(join(root, ".git"))).toEqual(before);
});

test("serves a folder of a repository, settings that are not committed, and a project without git", async () => {
  const top = makeRepo({ "app/a.txt": "one\n", "common.txt": "" });
  writeFiles(top, { "app/scriptor.toml": testedBy("grep two a.txt && test -e ../common.txt") });
  expect(await verdictOf(join(top, "app"), PATCH)).toMatchObject({ status: "verified", tests: "passed" });

  const plain = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy("grep two a.txt") });
  expect(await attempt(plain, PATCH)).toMatchObject({ revision: null, verdict: { tests: "passed" } });
  expect(await attempt(plain, PATCH, "HEAD")).toMatchObject({ kind: "declined", isUnknownCommit: true });
});

test("a sender may not change the settings, and under [queue] approve runs no code", async () => {
  const mark = join(makeTree(), "ran");
  const root = makeRepo({ "a.txt": "one\n", "scriptor.toml": testedBy(`touch ${mark}`) });
  expect(await verdictOf(root, create("sub/scriptor.toml", "# mine"))).toMatchObject({ reason: "forbidden" });
  commitAll(root, { "scriptor.toml": testedBy(`touch ${mark}`, "[queue]\napprove = true\n") });
  expect(await verdictOf(root, PATCH, "HEAD~1")).toMatchObject({
    status: "planned",
    message: expect.stringContaining("not tested"),
  });
  expect(existsSync(mark)).toBe(false);
});

test("a workspace's own packages are imported from the copy", async () => {
  const root = makeRepo({
    ".gitignore": "node_modules\n",
    "lib/index.js": "module.exports = 1;\n",
    "scriptor.toml": testedBy(`node -e 'process.exit(require("@my/lib") + require("dep") === 3 ? 0 : 1)'`),
  });
  writeFiles(root, { "node_modules/dep/index.js": "module.exports = 2;\n" });
  mkdirSync(join(root, "node_modules/@my"));
  symlinkSync("../../lib", join(root, "node_modules/@my/lib"));
  const before = snapshot(root);
  expect(await verdictOf(root, create("b.txt", "b"))).toMatchObject({ tests: "passed" });
  const breaking = swap("lib/index.js", "module.exports = 1;", "module.exports = 5;");
  expect(await verdictOf(root, breaking)).toMatchObject({ reason: "tests-failed" });
  expect(snapshot(root)).toEqual(before);
});

testWith("git", "python3")("so is an editable install, by a path file or by a finder", async () => {
  const root = makeRepo({
    ".gitignore": ".venv\n",
    "src/plain/__init__.py": "N = 1\n",
    "lib/__init__.py": "N = 1\n",
    "scriptor.toml": testedBy(
      "python -c 'import plain, renamed; assert plain.N == renamed.N == 1'",
      "[format]\nenabled = false\n",
    ),
  });
  execFileSync("python3", ["-m", "venv", "--without-pip", join(root, ".venv")]);
  const [python] = readdirSync(join(root, ".venv/lib"));
  writeFiles(join(root, ".venv/lib", python, "site-packages"), {
    "__editable__.atlas.pth": `${root}/src\nimport __editable___atlas_finder\n`,
    "__editable___atlas_finder.py": `import importlib.util, sys
MAPPING = {"renamed": "${root}/lib"}
class Finder:
    def find_spec(name, *rest):
        if name in MAPPING:
            return importlib.util.spec_from_file_location(name, MAPPING[name] + "/__init__.py")
sys.meta_path.append(Finder)
`,
  });
  expect(await verdictOf(root, create("b.txt", "b"))).toMatchObject({ tests: "passed" });
  for (const path of ["src/plain/__init__.py", "lib/__init__.py"])
    expect(await verdictOf(root, swap(path, "N = 1", "N = 2"))).toMatchObject({ reason: "tests-failed" });
  expect(process.env.PYTHONPATH ?? "").not.toContain("scratch");
});
