import { basename, dirname, join, resolve } from "node:path";
import { foldersUp } from "@scriptor/subprocess";
import { cargo, go } from "./runners/compiled.js";
import { packageScript, readManifest } from "./runners/package-script.js";
import { isPythonPackage, pytest } from "./runners/pytest.js";
import type { Runner, Suite } from "./suite.js";

export const RUNNERS: Runner[] = [packageScript, cargo, go, pytest];

export interface FindOptions {
  /** Takes the place of whatever would be found. */
  command?: string;
  junit?: string;
}

/** The suites that cover these files, given relative to the root. Without files, those of the root itself. */
export function findSuites(root: string, paths: readonly string[] = [], options: FindOptions = {}): Suite[] {
  return suiteFinder(root, options)(paths);
}

/** Like `findSuites`, for many calls on a tree that does not change between them. */
export function suiteFinder(
  projectRoot: string,
  { command, junit }: FindOptions = {},
): (paths: readonly string[]) => Suite[] {
  const root = resolve(projectRoot);
  if (command) {
    const suite: Suite = {
      runner: "configured",
      root,
      folder: root,
      command,
      junit,
      scripts: readManifest(join(root, "package.json")).scripts,
    };
    return () => [suite];
  }
  const [known, absent] = [new Map<string, Suite>(), new Set<string>()];
  return (paths) => {
    // Finding no suite can take a walk of the whole tree, and only a new test file can change that answer.
    const tests = paths.filter((path) => /test/i.test(basename(path)));
    const ownAbsent = tests.length > 0 ? new Set<string>() : absent;
    const suiteIn = (folder: string, runner: Runner): Suite | undefined => {
      const key = `${RUNNERS.indexOf(runner)}${folder}`;
      const suite = known.has(key) || ownAbsent.has(key) ? undefined : runner.find(folder, root, tests);
      if (suite) known.set(key, { ...suite, junit });
      else ownAbsent.add(key);
      return known.get(key);
    };
    return [...new Set((paths.length > 0 ? paths : ["-"]).flatMap((path) => nearestSuites(root, path, suiteIn)))];
  };
}

/** The nearest suite in the file's own language; else all the suites of the nearest package that has any. */
function nearestSuites(
  root: string,
  path: string,
  suiteIn: (folder: string, runner: Runner) => Suite | undefined,
): Suite[] {
  const folders = foldersUp(dirname(join(root, path)), root);
  const own = RUNNERS.find(({ covers }) => covers.test(path));
  for (const folder of own ? folders : []) {
    const suite = own && suiteIn(folder, own);
    if (suite) return [suite];
  }
  for (const folder of folders) {
    // Stray Python tests count only where there is no other suite.
    const suites = RUNNERS.filter((runner) => runner !== pytest || isPythonPackage(folder)).flatMap(
      (runner) => suiteIn(folder, runner) ?? [],
    );
    if (suites.length > 0) return suites;
  }
  return [suiteIn(root, pytest) ?? []].flat();
}
