import { findTool } from "@scriptor/subprocess";
import { has, readText } from "../files.js";
import { environmentOf, hasEnvironment, isPythonPackage, PYTHON_FILE } from "../python-project.js";
import type { Runner } from "../runner.js";

/** tox and nox give their commands a clean environment, so what makes a runner report is put back into it. */
const PRELOAD = `
def pass_through(module):
    import subprocess
    start = subprocess.Popen.__init__

    def start_with_reports(process, *args, **options):
        env = options.get("env")
        if env is not None:
            path = os.pathsep.join(filter(None, [os.path.join(SCRATCH, "python"), env.get("PYTHONPATH")]))
            options["env"] = dict(env, PYTHONPATH=path, SCRIPTOR_TESTS=SCRATCH, PYTHONDONTWRITEBYTECODE="1")
        start(process, *args, **options)

    subprocess.Popen.__init__ = start_with_reports


after_import("tox")(pass_through)
after_import("nox")(pass_through)
`;

/** For a project that has no other environment of its own. */
export const tox: Runner = {
  name: "tox",
  covers: PYTHON_FILE,
  calls: /^tox(\s|$)/,
  owns: isPythonPackage,
  find(place) {
    const { folder } = place;
    const isSetUp =
      has(folder, "tox.toml") ||
      /^\[testenv\]/m.test(readText(folder, "tox.ini") + readText(folder, "setup.cfg")) ||
      /^\[tool\.tox[.\]]/m.test(readText(folder, "pyproject.toml"));
    if (!isSetUp || !findTool("tox") || hasEnvironment(place) || environmentOf(place).python !== "python3")
      return undefined;
    return { command: has(folder, ".tox") ? "tox -e py" : 'tox -e py --workdir "$SCRIPTOR_BUILD"' };
  },
  listen: () => ({ python: PRELOAD }),
};
