import { expect } from "vitest";
import { testWith } from "../../../../test/support/tools.js";
import { formatPatch, hook, quietly } from "./support.js";

const test = testWith("black", "ruff", "yapf", "isort");

const BLACK = { "pyproject.toml": "[tool.black]\n" };
const UNTIDY = "A = 'a'\nB = 'b'\nC = 'c'\n";
const EDIT = { "a.py": ["B = 'b'", "B=[ 'x' ]"] };
const edited = (line) => UNTIDY.replace("B = 'b'", line);
const LONG = `total = sum([${"1000000, ".repeat(9)}1000])\n`;

test("without settings, a file in another style keeps the author's bytes, though Black and Ruff are installed", async () => {
  const text = `import sys, os\nfrom typing import List\n${UNTIDY}D: List[int] = []\n`;
  expect(await formatPatch({ "a.py": text }, EDIT)).toEqual(quietly(text.replace("B = 'b'", "B=[ 'x' ]")));
});

test("without settings, a file that was as Black would have it stays so", async () => {
  const project = { "a.py": "def a():\n    pass\n", "b.py": UNTIDY };
  expect(await formatPatch(project, { "a.py": "def a():\n    pass\ndef b( ): return 'b'\n" })).toEqual(
    quietly('def a():\n    pass\n\n\ndef b():\n    return "b"\n'),
  );
});

for (const [where, project, expected] of [
  ["alone", {}, 'x = "x"\n'],
  ["beside Black's style", { "p/b.py": 'B = "b"\n', "other/c.py": UNTIDY }, 'x = "x"\n'],
  ["beside another style", { "p/b.py": UNTIDY, "p/__init__.py": "" }, "x='x'\n"],
  ["in a new folder of a project in another style", { "src/q/b.py": UNTIDY }, "x='x'\n"],
  ["beside a file that shows no style", { "p/b.py": "import os\n", "c.py": UNTIDY }, "x='x'\n"],
  ["rewritten and alone", { "p/a.py": UNTIDY }, 'x = "x"\n'],
  ["rewritten beside another style", { "p/a.py": UNTIDY, "p/b.py": UNTIDY }, "x='x'\n"],
  ["empty until now, beside another style", { "p/a.py": "", "p/b.py": UNTIDY }, "x='x'\n"],
  ["in a project that chose autopep8", { "requirements-dev.txt": "autopep8\n" }, "x='x'\n"],
]) {
  test(`a new file ${where}`, async () => {
    expect(await formatPatch(project, { "p/a.py": "x='x'\n" })).toEqual(quietly(expected));
  });
}

for (const [choice, project, line] of [
  ["Black's settings", BLACK, 'B = ["x"]'],
  ["a hook for Black with -S", { ".pre-commit-config.yaml": hook("black", "args: [-S, --check, .]") }, "B = ['x']"],
  ["Black with -S in a Makefile", { Makefile: "tidy:\n\tblack -S -l $(WIDTH) --check .\n" }, "B = ['x']"],
  [
    "yapf with a style in tox.ini",
    {
      "tox.ini":
        "[testenv]\ncommands =\n  yapf --style='{based_on_style: pep8, space_inside_brackets: true}' -dr {toxinidir}\n",
    },
    "B = [ 'x' ]",
  ],
  ["Ruff's formatter", { "ruff.toml": '[format]\nquote-style = "single"\n' }, "B = ['x']"],
  ["a hook for Ruff's formatter", { ".pre-commit-config.yaml": hook("ruff-format") }, 'B = ["x"]'],
  ["yapf", { ".style.yapf": "[style]\nbased_on_style = pep8\n" }, "B = ['x']"],
  ["Black's exclude", { "pyproject.toml": '[tool.black]\nextend-exclude = "a.py"\n' }, "B=[ 'x' ]"],
  ["Ruff's exclude", { "ruff.toml": '[format]\nexclude = ["a.py"]\n' }, "B=[ 'x' ]"],
  ["yapf's exclude", { "setup.cfg": "[yapf]\n", ".yapfignore": "a.py\n" }, "B=[ 'x' ]"],
  ["Ruff as a linter", { "ruff.toml": '[lint]\nselect = ["F"]\n' }, "B=[ 'x' ]"],
]) {
  test(`with ${choice}, only the patch's statement can change`, async () => {
    expect(await formatPatch({ ...project, "a.py": UNTIDY }, EDIT)).toEqual(quietly(edited(line)));
  });
}

test("a hook's exclude holds for new files too", async () => {
  const project = { ".pre-commit-config.yaml": hook("black", "exclude: ^vendor/") };
  expect(await formatPatch(project, { "vendor/a.py": "x=1\n", "a.py": "x=1\n" })).toEqual(quietly("x=1\n", "x = 1\n"));
});

test("Ruff's line length holds where the project has nothing else", async () => {
  const project = { "pyproject.toml": "[tool.ruff]\nline-length = 120\n", "a.py": "x = 1\n" };
  expect(await formatPatch(project, { "a.py": `x=2\n${LONG}`, "new.py": LONG })).toEqual(
    quietly(`x = 2\n${LONG}`, LONG),
  );
});

test("a patch is formatted by the settings that it brings", async () => {
  const settings = "[tool.black]\nline-length = 120\n";
  expect(await formatPatch(BLACK, { "pyproject.toml": settings, "a.py": `x=1\n${LONG}` })).toEqual(
    quietly(settings, `x = 1\n${LONG}`),
  );
});

test("Ruff's fixes come on the patch's lines only, and before the formatter", async () => {
  const text = 'import os\nfrom typing import List\n\nA: List[int] = [f"a"]\nB = 1\n';
  const project = { "ruff.toml": '[lint]\nselect = ["UP", "F"]\n[format]\n', "a.py": text };
  const { texts } = await formatPatch(project, {
    "a.py": ["B = 1", `B: List[str] = ["😀", f'b', "${"b".repeat(58)}"]`],
  });
  expect(texts).toEqual([text.replace("B = 1", `B: list[str] = ["😀", "b", "${"b".repeat(58)}"]`)]);
});

test("a fix that needs a change elsewhere is left out whole", async () => {
  const text = "import sys\n\nA = 1\n";
  const project = {
    "ruff.toml": 'target-version = "py312"\n[lint]\nselect = ["UP"]\n',
    "a.py": `from datetime import timezone\n${text}`,
  };
  const { texts } = await formatPatch(project, { "a.py": ["1", "timezone.utc"] });
  expect(texts).toEqual([`from datetime import timezone\n${text.replace("1", "timezone.utc")}`]);
});

test("an unused import stays, unless the project's rules name it", async () => {
  const revision = { "a.py": "import os\n\nx = 1\n" };
  expect((await formatPatch({ "ruff.toml": "", "a.py": "x = 1\n" }, revision)).texts).toEqual(["import os\n\nx = 1\n"]);
  expect((await formatPatch({ "ruff.toml": 'lint.select = ["F"]' }, revision)).texts).toEqual(["x = 1\n"]);
});

for (const [tool, settings] of [
  ["isort", { ".isort.cfg": "[settings]\n" }],
  ["Ruff", { "ruff.toml": 'lint.select = ["I"]\n' }],
]) {
  test(`${tool} places a new import, knows a module that the patch adds, and leaves imports that it did not touch`, async () => {
    const project = {
      ...settings,
      "a.py": "import os\nimport sys\n\nA = 'a'\n",
      "b.py": "import sys\nimport os\n\nB = 'b'\nC = 1\n",
    };
    const patch = {
      "a.py": ["import os", "import zlib\nimport fresh\nimport numpy\nimport os"],
      "b.py": ["1", "2"],
      "fresh.py": "",
    };
    expect(await formatPatch(project, patch)).toEqual(
      quietly(
        "import os\nimport sys\nimport zlib\n\nimport numpy\n\nimport fresh\n\nA = 'a'\n",
        project["b.py"].replace("1", "2"),
        "",
      ),
    );
  });
}

test("isort's excludes hold for a file that is not there yet", async () => {
  const text = "import sys\nimport os\n";
  const project = { "setup.cfg": "[isort]\nskip_glob = */migrations/*\n" };
  expect(await formatPatch(project, { "app/migrations/a.py": text, "app/a.py": text })).toEqual(
    quietly(text, "import os\nimport sys\n"),
  );
});

for (const [name, indent] of [
  ["two spaces", "  "],
  ["tabs", "\t"],
]) {
  test(`a file that is indented by ${name} stays so`, async () => {
    const inOwnIndent = (text) => text.replaceAll(">", indent);
    const text = inOwnIndent("def a():\n>x = 'x'\n>return x\n");
    const patch = { "a.py": inOwnIndent("def a():\n>x = 'x'\n>if x: x='y'\n>return x\ndef b( ): return 1\n") };
    expect(await formatPatch({ ...BLACK, "a.py": text }, patch)).toEqual(
      quietly(inOwnIndent(`def a():\n>x = 'x'\n>if x:\n>>x = "y"\n>return x\n\n\ndef b():\n>return 1\n`)),
    );
  });
}

for (const scope of ["file", undefined]) {
  test(`with scope ${scope}, Black and then Ruff take whole files`, async () => {
    const project = { "a.py": `import os\n\nD = f'd'\n${UNTIDY}` };
    expect(await formatPatch(project, EDIT, { scope })).toEqual(
      quietly('import os\n\nD = "d"\nA = "a"\nB = ["x"]\nC = "c"\n'),
    );
  });
}

test("a file that Black cannot read is a warning, and the others are formatted", async () => {
  const { texts, warnings } = await formatPatch(BLACK, { "bad.py": "def (\n", "b.py": "y=1\r\n" });
  expect([texts, warnings]).toEqual([["def (\n", "y = 1\r\n"], [expect.stringMatching(/^black exited.*bad\.py$/)]]);
});

test("another version than the project names is said", async () => {
  const { texts, warnings } = await formatPatch(
    { "requirements-dev.txt": "black==19.10\n" },
    { "a.py": "x=1\n", "b.py": "x = 1\n" },
  );
  expect([texts[0], warnings]).toEqual([
    "x = 1\n",
    [expect.stringMatching(/^black is version .* names 19.10.*a\.py$/)],
  ]);
});
