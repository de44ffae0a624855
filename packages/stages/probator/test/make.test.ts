import { expect, test } from "vitest";
import { makeTree, writeFiles } from "../../../../test/support/files.js";
import { testWith } from "../../../../test/support/tools.js";
import { findSuites, runTests } from "../src/index.js";

testWith("make")("a test target runs again, although a file of its name is up to date", async () => {
  const root = makeTree({ Makefile: "test: a.c\n\tcp a.c $@\n\tgrep -q good a.h\n", "a.c": "", "a.h": "good" });
  const status = async () => (await runTests(findSuites(root, ["a.h"])[0])).status;
  expect(await status()).toBe("passed");
  writeFiles(root, { "a.h": "bad" });
  expect(await status()).toBe("failed");
});

test.each([
  ["scripts/fuzz_test.py", "import sys\nprint(sys.argv[1])\n", "make"],
  ["run_test.py", "import sys\nprint(sys.argv[1])\n", "make"],
  ["scripts/fuzz_test.py", "def test_fuzz():\n    pass\n", "pytest"],
  ["test_a.py", "assert 1 + 1 == 2\n", "pytest"],
  ["test_a.py", "", "pytest"],
])("beside a Makefile, %s holding %j is tested by %s", (path, text, runner) => {
  const root = makeTree({ Makefile: "test:\n\t./check\n", "a.c": "", [path]: text });
  for (const changed of ["README.md", path]) expect(findSuites(root, [changed])).toMatchObject([{ runner }]);
});

test.each([
  ["pytest --cov=app", "pytest_cov", "make"],
  ["pytest --cov=app", "xdist", "pytest"],
  ["python -m pytest -n auto", "pytest_cov", "pytest"],
  ["pytest -vv", "xdist", "make"],
])("the recipe `%s`, where %s is installed, leaves the tests to %s", (recipe, plugin, runner) => {
  const root = makeTree({
    Makefile: `test:\n\t${recipe}\n`,
    "pyproject.toml": "",
    "test_a.py": "def test_a():\n    pass\n",
    ".venv/pyvenv.cfg": "",
    ".venv/bin/python": "",
    ".venv/bin/pytest": "",
    [`.venv/lib/python3.11/site-packages/${plugin}/__init__.py`]: "",
  });
  expect(findSuites(root, ["a.py"])).toMatchObject([{ runner }]);
});
