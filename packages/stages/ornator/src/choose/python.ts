import { black } from "../formatters/black.js";
import { findRuffTask, ruffFormat } from "../formatters/ruff-format.js";
import type { Step } from "../run/tool.js";
import { type Choice, findChoice } from "./choice.js";
import type { Site } from "./site.js";

/** Formatters that are not built in. Black must keep out of a project that chose one. */
const OTHERS = ["autopep8", "blue", "pyink"];
const NO_OPTIONS = { valued: /^$/, modes: /^/ };

/** The formatter for a Python file whose project names none of the built-in ones. `linter` is its choice of Ruff. */
export function inferPythonFormatter(site: Site, linter: Choice | undefined): Step {
  for (const name of OTHERS) {
    const signs = {
      command: name,
      settings: [`pyproject.toml#tool.${name}`],
      hooks: [name],
      pypi: name,
      options: NO_OPTIONS,
    };
    const other = findChoice(site, signs);
    if (other)
      return {
        tool: black,
        choice: { ...other, ground: "excluded", reason: `the project chose ${name}, which needs a [[format.rule]]` },
      };
  }
  if (!linter)
    return {
      tool: black,
      choice: { ground: "inferred", reason: "the project chose no formatter", folder: site.root, args: [] },
    };
  // Black would not know the line length and the excludes in Ruff's settings.
  const choice = { ...linter, args: [], needsVersion: false };
  const isSettled = linter.ground === "excluded" || (linter.ground === "dependency" && !findRuffTask(site, "check"));
  return {
    tool: ruffFormat,
    choice: isSettled
      ? choice
      : { ...choice, ground: "inferred", reason: "the project chose Ruff, but not its formatter" },
  };
}
