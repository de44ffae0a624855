import { basename, delimiter, dirname, join } from "node:path";
import { findTool, findVirtualEnvironment, foldersUp, shellQuote } from "@scriptor/subprocess";
import { has, namesIn, readText, readToml, tableAt } from "./files.js";
import type { Place } from "./runner.js";
import type { Suite } from "./suite.js";

export const PYTHON_FILE = /\.pyi?$/;
const MANIFESTS = [
  "pyproject.toml",
  "setup.py",
  "setup.cfg",
  "pytest.ini",
  ".pytest.ini",
  "pytest.toml",
  ".pytest.toml",
  "tox.ini",
  "tox.toml",
];
const TEST_FOLDER = /(^|[_-])(tests?|testing)([_-]|$)/;
const NOT_THE_SUITE = /^(bench(mark)?(s|ing)?|perf(ormance)?|examples?|samples?|demos?|docs?|scripts?|third_?party)$/;
const SIGN_OF_TESTS = /def test|class Test|TestCase|^assert\b|import \*|\b(pytest|unittest|doctest)\b/m;

/** A service often has no manifest, only an environment of its own. */
export const isPythonPackage = ({ folder }: Place): boolean =>
  has(folder, ...MANIFESTS) || findVirtualEnvironment(folder, folder) !== undefined;

export const isPythonProject = (place: Place): boolean => place.folder === place.root || isPythonPackage(place);

/** The text of every file that may hold pytest's settings. */
export const settingsText = (folder: string): string => MANIFESTS.map((name) => readText(folder, name)).join("\n");

/** Whether the user has made or entered an environment, which then comes before any that a tool would make. */
export const hasEnvironment = (place: Place): boolean => ownEnvironment(place) !== undefined;

/** How to call the project's own Python, and its pytest if it has one. */
export function environmentOf(place: Place): { python: string; pytest?: string } {
  const [{ folder }, own] = [place, ownEnvironment(place)];
  if (own && has(own, "bin/pytest")) return { python: "python", pytest: "pytest" };
  if (own && canImportPytest(own)) return { python: "python", pytest: "python -m pytest" };

  const launcher = launcherOf(place);
  const namesPytest = /\bpytest\b/.test(readText(folder, "pyproject.toml").replace(/^\[tool\.pytest.*/gm, ""));
  if (launcher && namesPytest && (!own || launcher.startsWith("uv")))
    return { python: `${launcher} python`, pytest: `${launcher} pytest` };
  if (own) return { python: "python" };
  if (launcher) return { python: `${launcher} python` };
  return { python: "python3", pytest: findTool("pytest") && "pytest" };
}

function canImportPytest(environment: string): boolean {
  const seesSystem = /^include-system-site-packages *= *true/im.test(readText(environment, "pyvenv.cfg"));
  return holdsModule(environment, "pytest") || (seesSystem && findTool("pytest") !== undefined);
}

/** Whether the project has an environment of its own, and that has this module. */
export function isInstalled(place: Place, module: string): boolean {
  const own = ownEnvironment(place);
  return own !== undefined && holdsModule(own, module);
}

const ownEnvironment = ({ folder, root }: Place): string | undefined =>
  findVirtualEnvironment(folder, root) ?? (process.env.VIRTUAL_ENV || undefined);

const holdsModule = (environment: string, module: string): boolean =>
  namesIn(environment, "lib").some((name) =>
    has(join(environment, "lib", name, "site-packages"), module, `${module}.py`),
  );

function launcherOf({ folder, root }: Place): string | undefined {
  const project = readToml(folder, "pyproject.toml");
  const isLockedBy = (lock: string): boolean => foldersUp(folder, root).some((each) => has(each, lock));
  if ((isLockedBy("uv.lock") || "uv" in tableAt(project, "tool")) && findTool("uv")) {
    const holding = (flag: string, table: object): string[] =>
      Object.entries(table).flatMap(([name, needs]) =>
        JSON.stringify(needs).includes('"pytest') ? [`${flag}=${shellQuote(name)}`] : [],
      );
    const groups = holding("--group", tableAt(project, "dependency-groups"));
    const extras = holding("--extra", tableAt(project, "project", "optional-dependencies"));
    const candidates = [...groups, ...extras];
    const chosen = candidates.find((flag) => /=test/.test(flag)) ?? candidates[0];
    // An isolated run makes no .venv, and writes no lock file.
    return ["uv run --isolated", ...(chosen ? [chosen] : [])].join(" ");
  }
  const isPoetry = has(folder, "poetry.lock") || "poetry" in tableAt(project, "tool");
  return isPoetry && findTool("poetry") ? "poetry run" : undefined;
}

/**
 * The files of these names that make up the suite, and the folders of those that do not. Beside a folder of tests,
 * only the project's top and its own packages count. Scripts that merely have such a name make no suite.
 */
export function testFilesOf({ folder, files }: Place, named: RegExp): { tests: string[]; strays: string[] } {
  const all = files().filter((path) => named.test(basename(path)));
  const mayHoldTests = (path: string): boolean => {
    if (isInTestFolder(path)) return true;
    const text = readText(folder, path);
    // The patch may be about to add or fill a file that has no text yet.
    return text.trim() === "" || SIGN_OF_TESTS.test(text);
  };
  if (!all.some(mayHoldTests)) return { tests: [], strays: [] };
  const topOf = (path: string): string => path.split("/")[0] ?? "";
  const kept = all.filter((path) => !NOT_THE_SUITE.test(topOf(path)));
  const hasTestFolder = kept.some((path) => /^tests?\//.test(path));
  const belongs = (path: string): boolean =>
    !path.includes("/") || topOf(path) === "src" || has(folder, `${topOf(path)}/__init__.py`) || isInTestFolder(path);
  const tests = kept.length === 0 ? all : kept.filter((path) => !hasTestFolder || belongs(path));
  const tops = new Set(tests.map(topOf));
  return { tests, strays: [...new Set(all.map(topOf))].filter((top) => !tops.has(top)).sort() };
}

function isInTestFolder(path: string): boolean {
  return dirname(path)
    .split("/")
    .some((name) => TEST_FOLDER.test(name));
}

/** Tests can import the project without installing it, and get this tree's code rather than an installed copy. */
export function importPath({ folder }: Suite): { PYTHONPATH: string } {
  const isCompiled = /Extension|cython|maturin|meson|scikit-build|cffi/i.test(settingsText(folder));
  const hasSrcLayout = has(folder, "src") && !has(folder, "src/__init__.py") && !isCompiled;
  const folders = [process.env.PYTHONPATH, folder, hasSrcLayout && join(folder, "src")];
  return { PYTHONPATH: folders.filter(Boolean).join(delimiter) };
}
