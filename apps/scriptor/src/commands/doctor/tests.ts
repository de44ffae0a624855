import { relative } from "node:path";
import { type Suite, suiteFinder } from "@scriptor/probator";
import type { Settings } from "@scriptor/settings";
import { projectPath, run } from "@scriptor/subprocess";
import { type Finding, ok, problem, warning } from "./finding.js";

export async function checkTests(root: string, files: string[], settings: Settings): Promise<Finding[]> {
  const findSuites = suiteFinder(root, settings.test);
  const suites = [...new Set([...findSuites([]), ...findSuites(files)])];
  if (suites.length > 0) return Promise.all(suites.map(checkSuite));
  return [
    warning("tests", "none were found, so patches land untested", "add tests, or set [test] command in scriptor.toml"),
  ];
}

async function checkSuite({ runner, root, folder, command }: Suite): Promise<Finding> {
  // Of a shell command only a plain first word can be looked up without running it.
  const tool = runner === "configured" ? /^\s*([\w./-]+)(\s|$)/.exec(command)?.[1] : runner;
  const probe = runner === "pytest" ? `${command} --version` : 'command -v "$0"';
  const isThere =
    !tool ||
    (await run(["sh", "-c", probe, tool], { cwd: folder, env: { PATH: projectPath(folder, root) }, timeout: 60 })).ok;
  const what = `${runner === "pytest" ? runner : command} in ${relative(root, folder) || "the root"}`;
  return isThere
    ? ok("tests", what)
    : problem(
        "tests",
        `${what} cannot be run, so patches are rejected`,
        `install ${tool}, or set [test] command in scriptor.toml`,
      );
}
