import { delimiter, join } from "node:path";
import { shellQuote } from "@scriptor/subprocess";
import type { Listener, Session } from "../runner.js";
import { STOPPED } from "./plan.js";

/**
 * What the runners' code can use, there or as `import scriptor_report`:
 * - `after_import(name)`, a decorator for a function that is called with that module once it is loaded;
 * - `begin(runner)`, which gives a `Report`, or None if another runner has started this one;
 * - `selection()`, the selected tests as a set of (file, name), or None for all;
 * - `Plan()`, the rest of the run's steering. Its files are real paths.
 */
const MODULE = String.raw`
import os, sys

SCRATCH = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
KEEPS_GOING = os.path.exists(os.path.join(SCRATCH, "keep-going"))


class Report:
    def __init__(self, runner):
        import itertools, json
        self.dumps, self.pid = json.dumps, os.getpid()
        for number in itertools.count(1):
            self.folder = os.path.join(SCRATCH, "reports", str(number))
            try:
                os.mkdir(self.folder)
                break
            except FileExistsError:
                pass
        # Opened now, since tests may replace the file system with a fake.
        self.events = open(os.path.join(self.folder, runner), "a", buffering=1)

    def write(self, **event):
        if os.getpid() == self.pid:
            self.events.write(self.dumps(event) + "\n")

    def finish(self, exit_code):
        self.write(end=True, canList=True)
        self.events.close()
        with open(os.path.join(self.folder, "exit"), "w") as file:
            file.write(str(exit_code))
        os.environ["SCRIPTOR_TESTS"] = SCRATCH


def begin(runner):
    if os.environ.get("SCRIPTOR_TESTS") == SCRATCH:
        del os.environ["SCRIPTOR_TESTS"]
        return Report(runner)


def selection():
    import json
    with open(os.path.join(SCRATCH, "selection.json"), encoding="utf8") as file:
        tests = json.load(file)
    return None if tests is None else {(os.path.realpath(test["file"]), test["name"]) for test in tests}


class Plan:
    def __init__(self):
        import json, time
        with open(os.path.join(SCRATCH, "plan.json"), encoding="utf8") as file:
            plan = json.load(file)
        pairs = lambda tests: {(test["file"], test["name"]) for test in tests}
        self.clock, self.started, self.is_stopped = time.perf_counter, None, False
        self.probe, self.left_out = plan["probe"], set(plan["leaveOut"])
        self.places = {file: place for place, file in enumerate(plan["first"])}
        self.avoided = pairs(self.probe["avoid"]) if self.probe else set()
        self.excused = None if plan["stopUnless"] is None else pairs(plan["stopUnless"])
        self.only_in, self.is_listing = plan["onlyIn"] and set(plan["onlyIn"]), plan["isListing"]
        self.is_part = bool(self.only_in or self.left_out or self.is_listing)

    def wants(self, file, name=None):
        return file in self.only_in and (file, name) not in self.avoided if self.only_in else file not in self.left_out

    def is_over(self, file):
        """Asked before each test. The time counts from the first."""
        if not self.probe:
            return False
        self.started = self.started or self.clock()
        return self.places.get(file, 0) >= self.probe["least"] and self.clock() - self.started > self.probe["seconds"]

    def stops_at(self, file, name):
        return self.excused is not None and (file, name) not in self.excused

    def finish(self):
        if self.is_stopped:
            open(os.path.join(SCRATCH, "${STOPPED}"), "w").close()


class after_import:
    def __init__(self, name):
        self.name = name

    def __call__(self, action):
        self.action = action
        sys.meta_path.insert(0, self)

    def find_spec(self, name, path=None, target=None):
        if name != self.name:
            return None
        import importlib.util
        sys.meta_path.remove(self)
        spec = importlib.util.find_spec(name)
        if spec:
            load = spec.loader.exec_module
            spec.loader.exec_module = lambda module: (load(module), self.action(module))
        return spec
`;

/** Python loads one module of this name, so this one hands over to any that it hides. */
const SITECUSTOMIZE = `
import os, sys

here = os.path.dirname(os.path.abspath(__file__))
if sys.version_info >= (3, 6) and os.environ.get("SCRIPTOR_TESTS") == os.path.dirname(here):
    import scriptor_report
sys.path[:] = [folder for folder in sys.path if folder != here]
this = sys.modules.pop("sitecustomize")
try:
    import sitecustomize
except ImportError:
    sys.modules["sitecustomize"] = this
`;

export const pythonFolder = (scratch: string): string => join(scratch, "python");

/** Makes every Python process of a run start with the runners' code. */
export function preloadInPython(parts: string[], { scratch, text }: Session, inherited?: string): Listener {
  const folder = pythonFolder(scratch);
  const restore = (tool: string): string[] => [
    tool,
    `PYTHONPATH=${shellQuote(folder)}\${PYTHONPATH:+:$PYTHONPATH} exec ${tool} "$@"`,
  ];
  const tools = text.includes("PYTHONPATH") ? ["python", "python3", "pytest", "coverage", "uv", "poetry"] : [];
  return {
    files: { "python/scriptor_report.py": [MODULE, ...parts].join("\n"), "python/sitecustomize.py": SITECUSTOMIZE },
    env: { PYTHONPATH: [folder, inherited].filter(Boolean).join(delimiter) },
    shims: Object.fromEntries(tools.map(restore)),
  };
}
