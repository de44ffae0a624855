import { relative } from "node:path";
import { findTestFile, inspectSuite, type Suite, suiteFinder } from "@scriptor/probator";
import type { Settings } from "@scriptor/settings";
import { type Finding, ok, problem, warning } from "./finding.js";

const SETTING = "set [test] command in scriptor.toml";

export async function checkTests(root: string, files: string[], settings: Settings): Promise<Finding[]> {
  const findSuites = suiteFinder(root, settings.test);
  const suites = [...new Set([...findSuites([]), ...findSuites(files)])];
  if (suites.length > 0) return Promise.all(suites.map(checkSuite));
  const stray = findTestFile(root);
  return [
    stray
      ? warning(
          "tests",
          `${stray} looks like a test, but no way to run it was found, so patches land untested`,
          SETTING,
        )
      : warning("tests", "none were found, so patches land untested", `add tests, or ${SETTING}`),
  ];
}

async function checkSuite(suite: Suite): Promise<Finding> {
  const { runner, root, folder, command } = suite;
  const { reporters, missing } = await inspectSuite(suite);
  const what = `${runner === "pytest" ? runner : command} in ${relative(root, folder) || "the root"}`;
  if (missing)
    return problem("tests", `${what} cannot be run, so patches are rejected`, `install ${missing}, or ${SETTING}`);
  return ok("tests", reporters.length > 0 ? what : `${what}, judged by its exit code unless it starts a known runner`);
}
