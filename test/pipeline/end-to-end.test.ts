import { expect, test } from "vitest";
import { compara, startProgram, startSpeculator } from "../support/commands.js";
import { inbox, makeTree, read, snapshot } from "../support/files.js";
import { testWith } from "../support/tools.js";

const revise = (root, path, text, ...flags) => compara([path, "-", "--json", ...flags], { cwd: root, input: text });

testWith("black", "pytest")("a Python revision is formatted, tested and kept, and a bad one quarantined", async () => {
  const root = makeTree({
    "guide.py": "def route():\n    return 1\n",
    "tests/test_guide.py": "from guide import route\n\ndef test_route():\n    assert route() == 1\n",
  });
  const daemon = await startSpeculator();
  const good = await revise(root, "guide.py", "def route():\n    return 1\ndef name( ): return 'atlas'\n", "--wait");
  const kept = 'def route():\n    return 1\n\n\ndef name():\n    return "atlas"\n';
  expect([good.code, good.json().tests, read(root, "guide.py")]).toEqual([0, "passed", kept]);

  const bad = await revise(root, "guide.py", kept.replace("return 1", "return 2"), "--wait");
  const { id, message } = bad.json();
  expect([bad.code, message, read(root, "guide.py")]).toEqual([
    1,
    "1 test failed: tests/test_guide.py::test_route",
    kept,
  ]);
  expect(JSON.parse(read(inbox(), "quarantine", `${id}.json`))).toEqual(bad.json());
  expect(read(inbox(), "quarantine", `${id}.log`)).toContain("assert 2 == 1");
  expect(Object.keys(snapshot(root))).toEqual(["guide.py", "tests", "tests/test_guide.py"]);

  daemon.child.kill();
  const { stderr } = await daemon.done;
  expect(read(inbox(), "Acta_Scriptoris.log")).toBe(stderr);
  expect(stderr).toMatch(new RegExp(`${id} arrived.*${id} rejected`, "s"));
});

test("the demo does the same on a Node project", async () => {
  const { code, stdout } = await startProgram(process.execPath, [
    new URL("../../scripts/demo.mjs", import.meta.url).pathname,
  ]).done;
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/applied: 1 file changed; tests passed.*rejected \(tests-failed\)/s),
  ]);
});

test("100 compara calls, 8 at a time, on files that share a name: 100 land", async () => {
  const folders = Array.from({ length: 100 }, (_, i) => `folder${i}`);
  const root = makeTree({
    "scriptor.toml": "",
    ...Object.fromEntries(folders.map((folder) => [`${folder}/same.txt`, "old\n"])),
  });
  const daemon = await startSpeculator();
  const left = [...folders];
  const sender = async () => {
    for (let folder = left.pop(); folder; folder = left.pop()) await revise(root, `${folder}/same.txt`, folder);
  };
  await Promise.all(Array.from({ length: 8 }, sender));
  expect(new Set((await daemon.verdictsAfter(100)).map(({ id }) => id)).size).toBe(100);
  expect(folders.map((folder) => read(root, folder, "same.txt"))).toEqual(folders);
});
