import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { makeTree } from "../../../../test/support/files.js";
import { explainFormatters, findFormatters } from "../src/index.js";
import { formatPatch, hook, quietly } from "./support.js";

afterEach(() => void vi.unstubAllEnvs());

/** The tools for a file, with ? after one that needs its style to be shown. */
async function toolsFor(path, files) {
  vi.stubEnv("PATH", "");
  const [uses] = await explainFormatters([path], { root: makeTree(files), scope: "changed" });
  return uses
    .filter(({ runs }) => runs !== "never")
    .map(({ name, runs }) => (runs === "always" ? name : `${name}?`))
    .join(" ");
}

const HOOKS = ".pre-commit-config.yaml";

test.each([
  ["black?", {}],
  ["black", { "pyproject.toml": '[dependency-groups]\ndev = ["black[d]>=24"]\n' }],
  ["black", { "pyproject.toml": '[tool.poetry.group.dev.dependencies]\nblack = "^24"\n' }],
  [
    "black?",
    { "pyproject.toml": '[project]\ndependencies = ["black"]\noptional-dependencies.dev = ["blacken-docs"]\n' },
  ],
  ["black", { "requirements/dev.txt": "black==24.1.0 \\\n    --hash=x\n    # via -r dev.in\n" }],
  ["black?", { "requirements.txt": "isort==5.1\n    # via pylint\n" }],
  ["isort yapf", { "tox.ini": "[testenv:lint]\ndeps = isort\n  yapf>=0.40\n" }],
  ["black", { "setup.cfg": "[options.extras_require]\ndev =\n  black\n" }],
  ["black", { "setup.py": 'setup(extras_require={"dev": ["black"]})' }],
  ["black", { Pipfile: '[dev-packages]\nblack = "*"\n' }],
  ["ruff black", { "requirements-dev.txt": "ruff\nblack\n" }],
  ["ruff ruff", { "requirements-dev.txt": "ruff\n" }],
  ["ruff ruff?", { "ruff.toml": "" }],
  ["ruff ruff", { "ruff.toml": "", Makefile: "tidy:\n\truff format .\n" }],
  ["black", { Makefile: "tidy:\n\t@$(PYTHON) -m black --check $(SOURCES)\n" }],
  ["black", { "tox.ini": "[testenv]\ncommands = black {posargs:lib}\n" }],
  ["isort black", { ".github/workflows/ci.yml": "steps:\n- run: uv run isort . && black .\n" }],
  ["yapf", { justfile: "tidy:\n  git ls-files | xargs -r yapf -i\n" }],
  ["black", { Makefile: "tidy:\n\tcd src && black package\n" }],
  ["black?", { Makefile: "# black .\nblack = 1\nblack: x\n\tpip install black isort\n\techo black box\n" }],
  ["", { Makefile: "tidy:\n\tblack lib \\\n  *.py\n", "lib/b.py": "", "requirements.txt": "black\n" }],
  ["black", { Makefile: "tidy:\n\tblack lib\n", "lib/b.py": "", "src/pyproject.toml": "[tool.black]\n" }],
  ["yapf", { "pyproject.toml": "[tool.black]\n", "src/.style.yapf": "" }],
  ["black", { [HOOKS]: hook("tidy", "entry: poetry run black\ntypes: [python]") }],
  ["", { [HOOKS]: hook("black", "files: ^lib/"), "pyproject.toml": "[tool.black]\n" }],
  ["", { [HOOKS]: `exclude: |\n  (?x)^(\n    docs/ |  # why\n    src/a\\.py\n  )\n${hook("black")}` }],
  ["black?", { [HOOKS]: "repos: [", "pyproject.toml": "[" }],
])("a Python file gets '%s' with %j", async (tools, files) => {
  expect(await toolsFor("src/a.py", files)).toBe(tools);
});

test.each([
  ["a.ts", "biome", { "biome.json": "{}", "package.json": '{"devDependencies":{"prettier":"3"}}' }],
  ["a.md", "prettier", { "biome.json": "{}", "package.json": '{"devDependencies":{"prettier":"3"}}' }],
  ["a.ts", "", { "biome.jsonc": '{"formatter":{"enabled":false}} // lint' }],
  ["a.md", "", { ".prettierrc": "", "package.json": '{"scripts":{"lint":"tsc && prettier --check src"}}' }],
  ["a.md", "prettier", { "package.json": '{"lint-staged":{"*.{js,md}":"prettier --write"}}' }],
  ["pnpm-lock.yaml", "", { ".prettierrc": "" }],
  ["A.java", "", { ".clang-format": "" }],
  ["A.java", "clang-format", { ".clang-format": "Language: Java\n" }],
  ["vendor/a.go", "", {}],
])("%s gets '%s' with %j", async (path, tools, files) => {
  expect(await toolsFor(path, files)).toBe(tools);
});

test.each([
  ["src/table.rs", "", "#[rustfmt::skip]\n/// Data.\n#[cfg(a)]\npub(crate) mod table;"],
  ["src/table/mod.rs", "", "#[cfg_attr(rustfmt, rustfmt::skip)] mod table;"],
  ["src/outer/inner.rs", "", "#[rustfmt::skip] mod outer;"],
  ["src/inline/table.rs", "", "#[rustfmt::skip] mod inline { mod table; }"],
  ["src/data/t.rs", "", '#[rustfmt::skip] #[path = "data/t.rs"] mod table;'],
  ["src/table.rs", "", 'include!("table.rs");'],
  ["tests/ui/case.rs", "", ""],
  ["src/table.rs", "rustfmt", "#[rustfmt::skip] mod other;\n// #[rustfmt::skip]\nmod table;"],
  ["src/table.rs", "rustfmt", "#[rustfmt::skip::macros(a)] mod table;"],
  ["src/outer/inner.rs", "rustfmt", "#[rustfmt::skip] fn a() { b('{') }\nmod outer;"],
])("%s gets '%s' after %j", async (path, tools, lib) => {
  expect(await toolsFor(path, { "Cargo.toml": "", "src/lib.rs": lib, "src/outer.rs": "mod inner;" })).toBe(tools);
});

test("a missing tool is a warning only if the project chose it", async () => {
  vi.stubEnv("PATH", "");
  const patch = { "a.py": "x=1\n" };
  expect(await formatPatch({}, patch)).toEqual(quietly("x=1\n"));
  const missing = (tool) => `${tool} is not installed, so it did not format a.py`;
  expect((await formatPatch({ "ruff.toml": "[format]" }, patch)).warnings).toEqual([missing("ruff")]);
  expect((await formatPatch({}, patch, { scope: undefined })).warnings).toEqual([missing("black"), missing("ruff")]);
});

test("the copy that pre-commit installed for the hook's revision comes before any other", () => {
  const store = makeTree({
    "repo1/.git/FETCH_HEAD": "abc\t\ttag 'v0' of https://example.com/hooks\n",
    "repo1/py_env-python3/bin/black": "#!",
    "repo2/.git/FETCH_HEAD": "def\t\ttag 'v1' of https://example.com/hooks\n",
    "repo2/py_env-python3/bin/black": "#!",
  });
  vi.stubEnv("PRE_COMMIT_HOME", store);
  const root = makeTree({ [HOOKS]: hook("black"), ".venv/bin/black": "#!" });
  expect(findFormatters("a.py", { root, scope: "changed" })).toEqual([
    { name: "black", location: join(store, "repo2/py_env-python3/bin/black") },
  ]);
});
