import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bin, scriptor } from "../support/commands.js";
import { create, git, makeRepo, read, swap, testedBy, writeFiles } from "../support/files.js";
import { meddledSuite, runOffered } from "../support/meddling.js";

const LINES = "one\n2\n3\n4\n5\n6\n7\n8\n9\nten\n11\n12\n13\n14\n15\nlast\n";
const [GOOD, BAD] = ["good", "bad"].map((word) => swap("a.txt", "one", word));

/** Applies a patch while these scripts meddle. The suite fails on the word "bad". */
async function land(patch, runs, { settings = "", files = {}, flags = [], before = (_) => {} } = {}) {
  const suite = meddledSuite("! grep -rq --exclude-dir=.git --exclude=scriptor.toml bad .", runs);
  const root = makeRepo({ "a.txt": LINES, "scriptor.toml": testedBy(suite.command, settings), ...files });
  before(root);
  const { stdout } = await scriptor(["apply", "-", "--root", root, "--json", ...flags], { input: patch });
  return { root, verdict: JSON.parse(stdout), runs: suite.count() };
}

const takeOut = ({ root, verdict }) => runOffered(root, verdict.leftovers[0].command, bin("scriptor"));

describe("a stash that is popped before the tests end", () => {
  const HIDDEN = "git stash -uq; check; git stash pop -q";

  test.each([
    ["a changed file", BAD],
    ["a new file", create("new.txt", "bad")],
  ])("does not let %s through", async (_, patch) => {
    const { root, verdict } = await land(patch, [HIDDEN]);
    expect(verdict).toMatchObject({ reason: "tests-failed", untouched: true });
    expect(git(root, "status", "--porcelain")).toBe("");
  });

  test("costs a good patch one more run", async () => {
    const { verdict, runs } = await land(GOOD, [HIDDEN]);
    expect([verdict.status, runs]).toEqual(["applied", 2]);
  });

  test("lets nothing through when it happens twice", async () => {
    expect((await land(BAD, [HIDDEN, HIDDEN])).verdict.reason).toBe("tests-failed");
  });

  test("is seen without git too, as a file swapped and swapped back", async () => {
    const swapped = "cp -p a.txt ../kept; git show HEAD:a.txt > a.txt; check; cp -p ../kept a.txt";
    expect((await land(BAD, [swapped])).verdict.reason).toBe("tests-failed");
  });
});

describe("a failing change that git took up is named, with a command that takes it out", () => {
  test("of HEAD, which Scriptor does not rewrite", async () => {
    const ended = await land(BAD, ["sed -i s/last/mine/ a.txt; git commit -qam Mine; check"]);
    const { root, verdict } = ended;
    expect(verdict).toMatchObject({ reason: "tests-failed", leftovers: [{ where: "HEAD", paths: ["a.txt"] }] });
    expect(verdict.untouched).toBeUndefined();
    expect(git(root, "log", "--format=%s")).toBe("Mine\nStart\n");
    takeOut(ended);
    expect(git(root, "show", "HEAD:a.txt")).toBe(LINES.replace("last", "mine"));
  });

  test.each([
    "git switch -qc wip; git commit -qam Mine; git switch -q main",
    "git commit -qam Mine; git branch wip; git reset -q --hard HEAD~",
  ])("of a branch that `%s` left it on", async (commands) => {
    const ended = await land(BAD, [`check; ${commands}`]);
    expect([ended.verdict.untouched, ended.verdict.leftovers]).toMatchObject([undefined, [{ where: "branch" }]]);
    takeOut(ended);
    expect(git(ended.root, "show", "wip:a.txt")).toBe(LINES);
  });

  test("of the index", async () => {
    const ended = await land(BAD + create("new.txt", "x"), ["git add -A; check"]);
    expect(ended.verdict.leftovers).toMatchObject([{ where: "index", paths: ["a.txt", "new.txt"] }]);
    takeOut(ended);
    expect(git(ended.root, "status", "--porcelain")).toBe("");
  });

  test("of the stash, where the person's own work stays", async () => {
    const ended = await land(BAD, ["sed -i s/last/mine/ a.txt; check; git stash -q"]);
    expect(ended.verdict).toMatchObject({ status: "rejected", leftovers: [{ where: "stash" }] });
    takeOut(ended);
    expect([read(ended.root, "a.txt"), git(ended.root, "stash", "list")]).toEqual([LINES.replace("last", "mine"), ""]);
  });

  test("also after a --check that passed", async () => {
    const { verdict } = await land(GOOD, ["git add -A; check"], { flags: ["--check"] });
    expect(verdict).toMatchObject({ status: "verified", leftovers: [{ where: "index" }] });
  });

  test("but not when the commit was of other files", async () => {
    const { verdict } = await land(BAD, ["echo x > b.txt; git add b.txt; git commit -qm Mine; check"]);
    expect(verdict).toMatchObject({ reason: "tests-failed", untouched: true });
  });
});

describe("in a submodule", () => {
  const before = (root) => {
    git(root, "-c", "protocol.file.allow=always", "submodule", "add", "-q", makeRepo({ "a.txt": LINES }), "sub");
    git(root, "commit", "-qm", "Add it");
  };
  const patch = (word) => swap("sub/a.txt", "one", word);

  test.each([
    ["HEAD", "commit -qam Mine"],
    ["index", "add -A"],
    ["stash", "stash -q"],
  ])("a failing change that got into its %s is named, and can be taken out", async (where, command) => {
    const identify = "git -C sub config user.name Me; git -C sub config user.email me@example.com";
    const ended = await land(patch("bad"), [`check; ${identify}; git -C sub ${command}`], { before });
    expect([ended.verdict.untouched, ended.verdict.leftovers]).toMatchObject([
      undefined,
      [{ where, paths: ["sub/a.txt"] }],
    ]);
    takeOut(ended);
    const sub = `${ended.root}/sub`;
    expect([git(sub, "show", "HEAD:a.txt"), git(sub, "status", "--porcelain"), git(sub, "stash", "list")]).toEqual([
      LINES,
      "",
      "",
    ]);
  });

  test("a patch does not land on another branch", async () => {
    const { root, verdict } = await land(patch("good"), ["git -C sub switch -qc other; check"], { before });
    expect([verdict.message, read(root, "sub/a.txt")]).toEqual([expect.stringContaining("from main to other"), LINES]);
  });
});

test("a good patch that is committed meanwhile lands", async () => {
  const { root, verdict, runs } = await land(GOOD, ["git commit -qam Mine; check"]);
  expect([verdict.status, runs, git(root, "status", "--porcelain")]).toEqual(["applied", 1, ""]);
});

test.each([
  ["carries the change along", "git checkout -q other"],
  ["drops it", "git checkout -qf other"],
  ["detaches HEAD", "git checkout -q --detach other"],
])("a patch does not land on another branch when the checkout %s", async (_, checkout) => {
  const options = { settings: "[git]\ncommit = true\n", before: (root) => git(root, "branch", "other") };
  const { root, verdict } = await land(GOOD, [`${checkout}; check`], options);
  expect([verdict.status, verdict.message]).toEqual(["rejected", expect.stringContaining("from main to")]);
  expect([read(root, "a.txt"), git(root, "log", "--all", "--format=%s")]).toEqual([LINES, "Start\n"]);
  git(root, "checkout", "-q", "main");
  expect((await scriptor(["retry", verdict.id])).code).toBe(0);
});

test.each(["git reset -q --hard", "git stash -q", "git restore a.txt"])(
  "a change that `%s` took out is not put back",
  async (command) => {
    const { root, verdict } = await land(GOOD, [`${command}; check`]);
    expect([verdict.status, read(root, "a.txt")]).toEqual(["rejected", LINES]);
    expect(verdict.message).toContain(`scriptor retry ${verdict.id}`);
  },
);

test("a reset that spares the patch's new file does not leave half of it", async () => {
  const { root, verdict } = await land(GOOD + create("new.txt", "x"), ["git reset -q --hard; check"]);
  expect([verdict.status, verdict.untouched, git(root, "status", "--porcelain")]).toEqual(["rejected", true, ""]);
});

test("an editor's patched buffer, saved during the run without the patch, loses only the patch", async () => {
  const runs = ["sed s/last/mine/ a.txt > ../buffer; check", "check; cp ../buffer a.txt"];
  const { root, verdict } = await land(BAD, runs);
  expect(verdict).toMatchObject({ reason: "tests-failed", untouched: true });
  expect(read(root, "a.txt")).toBe(LINES.replace("last", "mine"));
});

describe("what is moved or deleted is said to be so", () => {
  test("a folder, with no offer to run the patch again", async () => {
    const root = makeRepo({ "lib/a.txt": LINES, "scriptor.toml": testedBy("mv lib src") });
    const { stdout } = await scriptor(["apply", "-", "--root", root], { input: swap("lib/a.txt", "one", "two") });
    expect(stdout).toMatch(/moved or deleted.*Next: scriptor show/s);
  });

  test("the project", async () => {
    const { root, verdict } = await land(BAD, ['check; mv "$PWD" "$PWD.moved"']);
    expect(verdict.message).toMatch(/was moved from .* to .*\.moved, and the change may still be in it/);
    expect([verdict.untouched, existsSync(root)]).toEqual([undefined, false]);
    takeOut({ root: `${root}.moved`, verdict });
    expect(read(`${root}.moved`, "a.txt")).toBe(LINES);
  });

  test.each(["mv a.txt b.txt", "git mv a.txt b.txt", "rm a.txt"])("a file, by `%s`", async (command) => {
    const { root, verdict } = await land(GOOD, [`${command}; check`]);
    expect(verdict.message).toContain("a.txt was moved or deleted while it was being tested, and the change may still");
    expect([verdict.untouched, existsSync(`${root}/a.txt`)]).toEqual([undefined, false]);
    expect(read(verdict.saved[0].copy)).toBe(LINES);
  });
});

describe("a suite that reformats the patched line", () => {
  const files = { "a.js": "export const a = 1;\n" };
  const patch = (word) => swap("a.js", "export const a = 1;", `export const a=['${word}']`);
  const TIDY = `sed -i "s/a=\\['\\(.*\\)'\\]/a = [\\n  \\"\\1\\",\\n];/" a.js; check`;

  test.each([
    ["bad", [], "rejected"],
    ["good", ["--check"], "verified"],
  ])("does not keep a %s change in the tree", async (word, flags, status) => {
    const { root, verdict } = await land(patch(word), [TIDY, TIDY, TIDY], { files, flags });
    expect([verdict.status, verdict.untouched, read(root, "a.js")]).toEqual([status, true, files["a.js"]]);
    expect(read(verdict.saved[0].copy)).toBe(`export const a = [\n  "${word}",\n];\n`);
  });

  test("is told from a person who changes what it means", async () => {
    const { root, verdict } = await land(patch("bad"), ["sed -i 's/bad/b ad/' a.js; result=1", "result=0"], { files });
    expect([read(root, "a.js"), verdict.untouched]).toEqual(["export const a=['b ad']\n", undefined]);
  });
});

test("when a person edits one hunk of a rejected patch, its other hunks are taken out", async () => {
  const patch = `${BAD}@@ -10 +10 @@\n-ten\n+TEN\n@@ -16 +16 @@\n-last\n+LAST\n`;
  const { root, verdict } = await land(patch, ["sed -i 's/TEN/TEN, mine/' a.txt; check"]);
  expect(read(root, "a.txt")).toBe(LINES.replace("ten", "TEN, mine"));
  expect(verdict).toMatchObject({ status: "rejected", leftovers: [{ where: "tree", paths: ["a.txt"] }] });
});

test('"Nothing was changed" is printed only when that is so', async () => {
  const said = async (script) => {
    const suite = meddledSuite("! grep -q bad a.txt", [script]);
    const root = writeFiles(makeRepo({ "a.txt": LINES }), { "scriptor.toml": testedBy(suite.command) });
    const { stdout, stderr } = await scriptor(["apply", "-", "--root", root], { input: BAD });
    return (stdout + stderr).includes("Nothing was changed");
  };
  expect([await said("check"), await said("git add a.txt; check")]).toEqual([true, false]);
});
