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
import { MANY_TESTS } from "../steering.js";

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
    import collections, pytest

    plan = Plan()
    name_of = lambda nodeid: nodeid.partition("::")[2].split("[")[0].split("::")[-1]

    class Plugin:
        selected = selection()
        files, seconds = {}, 0
        session, last, is_cut = None, None, False

        def file_of(self, nodeid):
            path = nodeid.partition("::")[0]
            if path not in self.files:
                self.files[path] = os.path.realpath(os.path.join(self.top, path))
            return self.files[path]

        def note(self, nodeid, status, suffix="", reason=None):
            file, _, title = nodeid.partition("::")
            about = dict(file=os.path.join(self.top, file), title=title + suffix, name=name_of(nodeid))
            report.write(status=status, reason=reason, seconds=self.seconds, **about)
            self.seconds = 0
            if status in ("failed", "error") and plan.stops_at(self.file_of(nodeid), about["name"]):
                self.stop(nodeid)

        def stop(self, nodeid):
            # The workers of pytest-xdist take their orders from its own session.
            spread = self.session.config.pluginmanager.getplugin("dsession")
            if spread:
                plan.is_stopped, spread.shouldstop = True, "a new failure"
            elif nodeid != self.last:
                plan.is_stopped = True
                # While files are being collected, this would hide how many more fail to load.
                self.session.shouldfail = self.last is not None and "stopping at the first new failure"

        @pytest.hookimpl(hookwrapper=True)
        def pytest_load_initial_conftests(self, early_config):
            # The coverage of a part means nothing, and a list of tests needs no messages. Both are slow to get.
            if plan.is_part or self.selected is not None:
                early_config.known_args_namespace.cov_source = []
            if plan.is_listing:
                sys.meta_path[:] = [hook for hook in sys.meta_path if type(hook).__name__ != "AssertionRewritingHook"]
            yield

        @pytest.hookimpl(hookwrapper=True)
        def pytest_cmdline_main(self, config):
            self.top = str(getattr(config, "rootpath", None) or config.rootdir)
            config._inicache["cache_dir"] = os.path.join(SCRATCH, "cache")
            config.option.maxfail = 0
            config.option.continue_on_collection_errors = True
            if self.selected is not None or plan.probe:
                config.option.numprocesses = 0
            if plan.left_out and getattr(config.option, "numprocesses", None):
                config.option.ignore = (config.option.ignore or []) + sorted(plan.left_out)
            outcome = yield
            code = 0 if outcome.excinfo is None and outcome.get_result() in (0, 5) else 1
            plan.finish()
            report.finish(code)
            if outcome.excinfo is None and (code == 0 or KEEPS_GOING and not plan.is_stopped):
                outcome.force_result(0)

        def pytest_sessionstart(self, session):
            self.session = session

        def ignores(self, path):
            # A run of the affected tests collects all, since other files may prepare for them as they load.
            path = os.path.realpath(str(path))
            is_test = path.endswith(".py") and not path.endswith("__init__.py")
            return (is_test and (plan.only_in or plan.is_listing) and not plan.wants(path)) or None

        if int(pytest.__version__.split(".")[0]) >= 7:
            def pytest_ignore_collect(self, collection_path):
                return self.ignores(collection_path)
        else:
            def pytest_ignore_collect(self, path):
                return self.ignores(path)

        @pytest.hookimpl(trylast=True)
        def pytest_collection_modifyitems(self, items):
            found, items[:] = list(items), []
            for item in found:
                file, name = self.file_of(item.nodeid), name_of(item.nodeid)
                if not plan.wants(file, name):
                    continue
                if self.selected is None or {(file, ""), (file, name)} & self.selected:
                    items.append(item)
                else:
                    self.note(item.nodeid, "skipped")
            if plan.probe:
                names, file_of = set(plan.probe["names"]), lambda item: self.file_of(item.nodeid)
                sizes = collections.Counter(file_of(item) for item in items)
                can_wait = lambda item: sizes[file_of(item)] >= ${MANY_TESTS} and not names & names_in(item)
                items.sort(key=lambda item: (can_wait(item), plan.places[file_of(item)]))
            self.total = len(found) if plan.left_out else None

        def pytest_collection_finish(self, session):
            self.last = session.items[-1].nodeid if session.items else ""
            report.write(planned=len(session.items), total=getattr(self, "total", None))

        @pytest.hookimpl(tryfirst=True)
        def pytest_runtestloop(self, session):
            plan.is_stopped = plan.is_stopped and bool(session.items)
            return plan.is_stopped or None

        @pytest.hookimpl(tryfirst=True)
        def pytest_runtest_protocol(self, item):
            self.is_cut = self.is_cut or plan.is_over(self.file_of(item.nodeid))
            return self.is_cut or None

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
            self.seconds += getattr(report, "duration", 0)
            if has_failed:
                self.note(report.nodeid, "failed" if report.when == "call" else "error")
            elif report.skipped:
                self.note(report.nodeid, "skipped", reason=why_skipped(report))
            elif report.when == "call" and report.outcome != "rerun":
                self.note(report.nodeid, "passed")

        def pytest_keyboard_interrupt(self):
            if not plan.is_stopped:
                report.write(title="pytest was interrupted", status="error")

    return Plugin()


def names_in(item):
    code = getattr(getattr(item, "function", None), "__code__", None)
    return {code.co_name, *code.co_names} if code else set()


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
  can: ["select", "leaveOut", "probe"],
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
