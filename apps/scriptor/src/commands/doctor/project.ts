import { existsSync, readdirSync } from "node:fs";
import { extname, join, relative } from "node:path";
import { ignoring } from "@scriptor/disk";
import { findFormatters } from "@scriptor/ornator";
import { type Suite, suiteFinder } from "@scriptor/probator";
import { checkSandbox } from "@scriptor/scratch";
import type { Settings } from "@scriptor/settings";
import { projectPath, run, runGit } from "@scriptor/subprocess";
import { type Finding, ok, problem, warning } from "./finding.js";

const SKIPPED = /^(\..*|node_modules|venv|env|dist|build|target|vendor|__pycache__)$/;
const MAX_FOLDERS = 500;

/** What a patch to this project would meet. */
export async function checkProject(root: string, settings: Settings): Promise<Finding[]> {
  const files = sampleFiles(root);
  const findSuites = suiteFinder(root, settings.test);
  const suites = [...new Set([...findSuites([]), ...findSuites(files)])];
  const sandboxFault = settings.test.isolation === "sandbox" && (await checkSandbox());
  const lacksGit = settings.git.commit && !(await runGit(["rev-parse", "--git-dir"], { cwd: root, timeout: 20 })).ok;
  return [
    ok("project", root),
    ...checkFormatters(root, files, settings),
    ...(await Promise.all(suites.map(checkSuite))),
    ...(suites.length > 0
      ? []
      : [
          warning(
            "tests",
            "none were found, so patches land untested",
            "add tests, or set [test] command in scriptor.toml",
          ),
        ]),
    ...(sandboxFault ? [problem("sandbox", sandboxFault, 'install bubblewrap, or set isolation = "in-place"')] : []),
    ...(lacksGit
      ? [warning("git", "[git] commit is on, but git finds no repository here", "git init, or turn it off")]
      : []),
  ];
}

/** One file of each kind from each folder near the root. */
function sampleFiles(root: string): string[] {
  const [folders, files] = [[""], new Map<string, string>()];
  for (const folder of folders) {
    for (const entry of ignoring([], () => readdirSync(join(root, folder), { withFileTypes: true })) ?? []) {
      const path = join(folder, entry.name);
      if (entry.isFile()) files.set(`${folder}/${extname(path) || entry.name}`, path);
      else if (
        entry.isDirectory() &&
        !SKIPPED.test(entry.name) &&
        folders.length < MAX_FOLDERS &&
        !existsSync(join(root, path, "pyvenv.cfg"))
      )
        folders.push(path);
    }
  }
  return [...files.values()];
}

function checkFormatters(root: string, files: string[], { format }: Settings): Finding[] {
  if (!format.enabled) return [ok("format", "is turned off")];
  const tools = new Map<string, { location?: string; kinds: Set<string> }>();
  for (const path of files) {
    for (const { name, location } of findFormatters(path, { root, rules: format.rule })) {
      tools.set(name, { location, kinds: (tools.get(name)?.kinds ?? new Set<string>()).add(extname(path) || path) });
    }
  }
  if (tools.size === 0) return [ok("format", "no formatter applies to this project's files")];
  return [...tools].map(([name, { location, kinds }]) =>
    location
      ? ok("format", `${name} (${location}) for ${[...kinds].join(" ")}`)
      : warning(
          "format",
          `${name} is not installed, so it skips ${[...kinds].join(" ")} files`,
          `install ${name} in the project or on PATH`,
        ),
  );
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
