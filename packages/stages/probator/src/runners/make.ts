import { has, readText } from "../files.js";
import { isInstalled, isPythonPackage, PYTHON_FILE } from "../python-project.js";
import type { Runner } from "../runner.js";

export const C_FILE = /\.([ch](pp|xx|\+\+)?|cc|hh)$/;

/** A line of a recipe that runs Python tests and nothing else. */
const PYTHON_TESTS =
  /^\t[@-]*(\w+=\S* +)*(pytest\b|(python3?|\$[({]PYTHON[)}]) +(-m +(pytest|unittest)|\S*manage\.py test|\S*run_?tests\.py))/;

/** pytest refuses these flags without their plugins, which the tests themselves do not need. */
const PLUGIN_FLAGS = {
  pytest_cov: /\s--(no-)?cov\b/,
  xdist: /\s(-n|--numprocesses|--dist\b)/,
  pytest_timeout: /\s--timeout\b/,
};

/** A Makefile's `test` or `check`. Beside another suite it is passed over, as it often lints or installs as well. */
export const make: Runner = {
  name: "make",
  covers: C_FILE,
  settings: /(^|\/)(GNUm|[Mm])akefile$/,
  owns: () => false,
  find({ folder }) {
    const rule = ruleIn(folder, "test") ?? ruleIn(folder, "check");
    if (!rule) return undefined;
    // Where a file has the target's name, make would call it up to date and run nothing.
    const isFile = !rule.isPhony && (has(folder, rule.target) || rule.recipe.some((line) => line.includes("$@")));
    const always = isFile && rule.recipe.length > 0 ? `--eval='.PHONY: ${rule.target}' ` : "";
    return { command: `make ${always}${rule.target}` };
  },
};

/** Python has no one way to run tests, so a recipe that only does that is the project's word on it. */
export const makeForPython: Runner = {
  name: "make",
  covers: PYTHON_FILE,
  owns: isPythonPackage,
  find(place) {
    const { folder } = place;
    const rule = ruleIn(folder, "test");
    const lacksPlugin = (line: string): boolean =>
      /\bpytest\b/.test(line) &&
      Object.entries(PLUGIN_FLAGS).some(([plugin, flag]) => flag.test(line) && !isInstalled(place, plugin));
    const canRun = (line: string): boolean => PYTHON_TESTS.test(line) && !lacksPlugin(line);
    const isPlain = rule?.prerequisites === "" && rule.recipe.length > 0 && rule.recipe.every(canRun);
    return isPlain && (rule.isPhony || !has(folder, "test")) ? { command: "make test" } : undefined;
  },
};

interface Rule {
  target: string;
  prerequisites: string;
  recipe: string[];
  isPhony: boolean;
}

export function ruleIn(folder: string, target: string): Rule | undefined {
  const written = ["GNUmakefile", "makefile", "Makefile"].map((name) => readText(folder, name)).find(Boolean) ?? "";
  const text = written.replace(/\\\r?\n/g, " ");
  const rule = new RegExp(`^(?:[\\w./-]+ +)*${target}(?: +[\\w./-]+)* *::?(?![:=])([^#\\n]*).*((?:\\n\\t.*)*)`, "m");
  const [isThere, prerequisites = "", recipe = ""] = rule.exec(text) ?? [];
  if (!isThere) return undefined;
  const isPhony = new RegExp(`^\\.PHONY *:(.*\\s)?${target}(\\s|$)`, "m").test(text);
  return { target, prerequisites: prerequisites.trim(), recipe: recipe.split("\n").slice(1), isPhony };
}
