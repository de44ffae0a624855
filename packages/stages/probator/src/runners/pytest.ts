import { shellQuote } from "@scriptor/subprocess";
import {
  environmentOf,
  importPath,
  isPythonPackage,
  isPythonProject,
  PYTHON_FILE,
  settingsText,
  testFilesOf,
} from "../python-project.js";
import type { Runner } from "../runner.js";

export const PYTEST_FILE = /^(test_.*|.*_test)\.py$/;

/** Joins the first run of pytest in a process as a built-in plugin, before any of the project's code is loaded. */
const PRELOAD = `
@after_import("_pytest.config")
def join_pytest(config):
    get_config = config.get_config

    def get_config_with_plugin(*args, **kwargs):
        made = get_config(*args, **kwargs)
        report = not {"--version", "--help", "-h"} & set(sys.argv) and begin("pytest")
        if report:
            made.pluginmanager.register(make_pytest_plugin(report))
        return made

    config.get_config = get_config_with_plugin


def make_pytest_plugin(report):
    import pytest

    class Plugin:
        selected = selection()

        def note(self, nodeid, status, suffix="", reason=None):
            file, _, title = nodeid.partition("::")
            name = title.split("[")[0].split("::")[-1]
            report.write(file=os.path.join(self.top, file), title=title + suffix, name=name, status=status, reason=reason)

        @pytest.hookimpl(hookwrapper=True)
        def pytest_cmdline_main(self, config):
            self.top = str(getattr(config, "rootpath", None) or config.rootdir)
            config._inicache["cache_dir"] = os.path.join(SCRATCH, "cache")
            config.option.maxfail = 0
            config.option.continue_on_collection_errors = True
            if self.selected is not None:
                config.option.numprocesses = 0
            outcome = yield
            code = 0 if outcome.excinfo is None and outcome.get_result() in (0, 5) else 1
            report.finish(code)
            if outcome.excinfo is None and (code == 0 or KEEPS_GOING):
                outcome.force_result(0)

        @pytest.hookimpl(trylast=True)
        def pytest_collection_modifyitems(self, items):
            if self.selected is None:
                return
            all_items, items[:] = list(items), []
            for item in all_items:
                file = os.path.realpath(os.path.join(self.top, item.nodeid.split("::")[0]))
                if {(file, ""), (file, item.nodeid.split("[")[0].split("::")[-1])} & self.selected:
                    items.append(item)
                else:
                    self.note(item.nodeid, "skipped")

        def pytest_collectreport(self, report):
            if not report.passed:
                self.note(report.nodeid, "error" if report.failed else "skipped", reason=why_skipped(report))

        def pytest_runtest_logreport(self, report):
            subtest = getattr(report, "context", None)
            # A test whose subtests failed is marked so, though nothing of its own did.
            has_failed = report.failed and not str(report.longrepr).startswith("contains ")
            if subtest:
                if not report.passed:
                    self.note(report.nodeid, report.outcome, " " + describe_subtest(subtest.msg, subtest.kwargs))
                return
            if has_failed:
                self.note(report.nodeid, "failed" if report.when == "call" else "error")
            elif report.skipped:
                self.note(report.nodeid, "skipped", reason=why_skipped(report))
            elif report.when == "call" and report.outcome != "rerun":
                self.note(report.nodeid, "passed")

        def pytest_keyboard_interrupt(self):
            report.write(title="pytest was interrupted", status="error")

    return Plugin()


def why_skipped(result):
    return result.longrepr[2] if isinstance(result.longrepr, tuple) else None


def describe_subtest(message, values):
    words = ["%s=%s" % pair for pair in sorted(values.items())]
    return "(%s)" % ", ".join(([str(message)] if message else []) + words)
`;

export const pytest: Runner = {
  name: "pytest",
  covers: PYTHON_FILE,
  calls: /^(pytest(-3)?|py\.test)(\s|$)/,
  settings: /(^|\/)(conftest\.py|\.?pytest\.(ini|toml)|pyproject\.toml|setup\.cfg|tox\.ini)$/,
  owns: isPythonPackage,
  find(place) {
    if (!isPythonProject(place)) return undefined;
    const settings = settingsText(place.folder);
    const { tests, strays } = testFilesOf(place, PYTEST_FILE);
    if (tests.length === 0 && !/python_files|--doctest-/.test(settings)) return undefined;
    const { python, pytest } = environmentOf(place);
    const ignored = /^\s*testpaths\s*=/m.test(settings) ? [] : strays.map((path) => shellQuote(`--ignore=${path}`));
    // Without pytest this fails and says so. One from another environment would test against other dependencies.
    return { command: [pytest ?? `${python} -m pytest`, "-q", ...ignored].join(" ") };
  },
  listen: ({ suite }) => ({ python: PRELOAD, env: suite.runner === "pytest" ? importPath(suite) : {} }),
};
