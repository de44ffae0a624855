import { dirname } from "node:path";
import { shellQuote } from "@scriptor/subprocess";
import { has, readText } from "../files.js";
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
import { PYTEST_FILE } from "./pytest.js";

const TEST_FILE = /^(test.*|.*_test)\.py$/;
const NEEDS_PYTEST = /^(import pytest|from pytest |(async )?def test|class Test\w*(\(\))?:)/m;

/** Listens to `TextTestRunner`, which Django and most other runners use too. */
const PRELOAD = `
@after_import("unittest.runner")
def join_unittest(module):
    run = module.TextTestRunner.run

    def run_and_report(runner, suite):
        report = begin("unittest")
        if not report:
            return run(runner, suite)
        plan, make_result = Plan(), runner._makeResult
        runner.failfast = False
        found = suite.countTestCases()
        keep_selected(suite, selection(), plan, report)
        planned = suite.countTestCases()
        report.write(planned=planned, total=found if plan.left_out else None)
        runner._makeResult = lambda: listen_to_result(make_result(), plan, report)
        result = run(runner, suite)
        plan.is_stopped = plan.is_stopped and result.testsRun < planned
        plan.finish()
        report.finish(0 if result.wasSuccessful() else 1)
        if KEEPS_GOING and not plan.is_stopped:
            result.failures, result.errors, result.unexpectedSuccesses = [], [], []
        # Python 3.12 exits with 5 when no test ran, which the report says already.
        result.testsRun = result.testsRun or 1
        return result

    module.TextTestRunner.run = run_and_report


def describe_test(test):
    if hasattr(test, "test_case"):
        outer = describe_test(test.test_case)
        return dict(outer, title=outer["title"] + " " + test._subDescription())
    kind, method = type(test), getattr(test, "_testMethodName", None)
    if kind.__module__ == "unittest.loader":
        paths = [os.path.join(top, *method.split(".")) + end for top in sys.path for end in (".py", "/__init__.py")]
        file = next(filter(os.path.exists, paths), None)
        return dict(file=os.path.abspath(file)) if file else dict(title=method)
    file = getattr(sys.modules.get(kind.__module__), "__file__", None)
    if method and file and kind.__module__ not in ("doctest", "unittest.case"):
        return dict(file=os.path.abspath(file), title=kind.__name__ + "::" + method, name=method)
    return dict(title=test.id())


def keep_selected(suite, selected, plan, report):
    if selected is not None and any(not name for _, name in selected):
        selected = None
    if (selected is None and not plan.is_part) or not hasattr(suite, "_tests"):
        return
    tests, suite._tests = suite._tests, []
    for test in tests:
        keep_selected(test, selected, plan, report)
        about = {} if hasattr(test, "_tests") else describe_test(test)
        key = (os.path.realpath(about["file"]), about["name"]) if "name" in about else None
        if key and not plan.wants(*key):
            continue
        if not key or selected is None or key in selected:
            suite._tests.append(test)
        else:
            report.write(status="skipped", **about)


def listen_to_result(result, plan, report):
    times = [plan.clock()]
    plan.is_over(None)

    def steer(status, about):
        file = os.path.realpath(about["file"]) if "file" in about else None
        if status == "failed" and file and plan.stops_at(file, about.get("name", "")):
            plan.is_stopped = True
        if plan.is_stopped or plan.is_over(file):
            result.stop()

    def listen(method, status):
        add = getattr(result, method)

        def add_and_report(test, *args):
            is_subtest = method == "addSubTest"
            if not is_subtest or args[1]:
                about = describe_test(args[0] if is_subtest else test)
                is_broken = status == "failed" and method == "addError" and "name" not in about
                reason = str(args[0]) if method == "addSkip" else None
                times[:] = times[-1], plan.clock()
                report.write(status="error" if is_broken else status, reason=reason, seconds=times[1] - times[0], **about)
                steer(status, about)
            return add(test, *args)

        setattr(result, method, add_and_report)

    for method in ("addFailure", "addError", "addSubTest", "addUnexpectedSuccess"):
        listen(method, "failed")
    for method in ("addSkip", "addExpectedFailure"):
        listen(method, "skipped")
    listen("addSuccess", "passed")
    return result
`;

/** pytest runs these tests too, so this finds only those that pytest is not there for, or would not collect. */
export const unittest: Runner = {
  name: "unittest",
  covers: PYTHON_FILE,
  calls: /^(unittest|(python[\d.]* )?\S*(manage\.py|django(-admin)?) test)(\s|$)/,
  can: ["select", "leaveOut", "probe"],
  owns: isPythonPackage,
  find(place) {
    if (!isPythonProject(place)) return undefined;
    const { folder } = place;
    const { python, pytest } = environmentOf(place);
    const isForPytest = (): boolean =>
      testFilesOf(place, PYTEST_FILE).tests.length > 0 || /python_files|--doctest-/.test(settingsText(folder));
    if (pytest && isForPytest()) return undefined;
    const files = testFilesOf(place, TEST_FILE).tests;
    const texts = files.map((path) => readText(folder, path));
    if (!texts.some((text) => /TestCase|unittest/.test(text)) || texts.some((text) => NEEDS_PYTEST.test(text)))
      return undefined;
    const pattern = files.some((path) => path.endsWith("_test.py")) ? " -p '*test*.py'" : "";
    const commands = discoveries(folder, files).map((args) => `${python} -m unittest discover ${args}${pattern}`);
    return { command: commands.join(" && ") };
  },
  listen: ({ suite }) => ({ python: PRELOAD, env: suite.runner === "unittest" ? importPath(suite) : {} }),
};

/** Discovery goes down through packages only, so each other folder of tests needs its own. */
function discoveries(folder: string, files: string[]): string[] {
  const isPackage = (path: string): boolean => path !== "." && has(folder, `${path}/__init__.py`);
  const startOf = (path: string): string =>
    isPackage(path) && isPackage(dirname(path)) ? startOf(dirname(path)) : path;
  const starts = new Set(files.map((path) => startOf(dirname(path))));
  return [...starts].sort().flatMap((start) => {
    if (!isPackage(start)) return [`-s ${shellQuote(start)}`];
    return starts.has(dirname(start)) ? [] : [`-s ${shellQuote(start)} -t ${shellQuote(dirname(start))}`];
  });
}
