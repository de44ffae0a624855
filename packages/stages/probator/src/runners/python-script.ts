import { has } from "../files.js";
import { environmentOf, importPath, isPythonProject, PYTHON_FILE, settingsText } from "../python-project.js";
import type { Runner } from "../runner.js";

const SCRIPTS = ["runtests.py", "run_tests.py", "tests/runtests.py", "tests/run_tests.py"];

/** A script that sets the suite up, as many Django libraries have. The runner that it starts reports for it. */
export const pythonScript: Runner = {
  name: "runtests",
  covers: PYTHON_FILE,
  settings: /(^|\/)run_?tests\.py$/,
  find(place) {
    const script = isPythonProject(place) ? SCRIPTS.find((name) => has(place.folder, name)) : undefined;
    if (!script) return undefined;
    const { python, pytest } = environmentOf(place);
    const hasPytestSettings =
      has(place.folder, "pytest.ini", "pytest.toml", "conftest.py", "tests/conftest.py") ||
      /^\[(tool[.:])?pytest\b/m.test(settingsText(place.folder));
    return pytest && hasPytestSettings ? undefined : { command: `${python} ${script}` };
  },
  listen: ({ suite }) => ({ env: suite.runner === "runtests" ? importPath(suite) : {} }),
};
