import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { startProgram } from "./support/commands.js";
import { makeTree, snapshot, swap } from "./support/files.js";
import { installLibraries } from "./support/readme.js";
import { testWith } from "./support/tools.js";

testWith("black")(
  "the preflight example shows what would land, refuses what would not, and writes nothing",
  async () => {
    const home = makeTree({
      "good.diff": swap("a.py", "b = 1", "b=[ 2 ]"),
      "broken.diff": swap("a.py", "b = 1", "b = ("),
      "misfit.diff": swap("a.py", "c = 3", "c = 4"),
    });
    installLibraries(home);
    copyFileSync(fileURLToPath(new URL("../examples/preflight.mjs", import.meta.url)), join(home, "preflight.mjs"));
    const root = makeTree({ "a.py": "b = 1\n", "pyproject.toml": "[tool.black]\n", Makefile: "test:\n\tpytest\n" });
    const before = snapshot(root);
    const preflight = (name) =>
      startProgram(process.execPath, [join(home, "preflight.mjs"), join(home, name)], { cwd: root }).done;

    const [good, broken, misfit] = await Promise.all(["good.diff", "broken.diff", "misfit.diff"].map(preflight));
    expect(good).toMatchObject({ code: 0, stderr: "test it with: make test\n" });
    expect(good.stdout).toContain("-b = 1\n+b = [2]\n");
    expect(broken).toMatchObject({ code: 1, stderr: "a.py would no longer parse\n" });
    expect(misfit).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("a.py") });
    expect(snapshot(root)).toEqual(before);
  },
);
