import { type Dirent, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { findVirtualEnvironment, shellQuote } from "@scriptor/subprocess";
import type { Runner, Suite } from "../suite.js";

const MANIFESTS = ["pyproject.toml", "setup.py", "setup.cfg", "pytest.ini", "tox.ini"];
const TEST_FILE = /^(test_.*|.*_test)\.py$/;
/** What pytest itself does not descend into. */
const SKIPPED = /^(\..*|node_modules|venv|build|dist|__pycache__|.*\.egg)$/;
const MAX_FOLDERS = 20_000;

export const pytest: Runner = {
  covers: /\.pyi?$/,
  find(folder: string, root: string, paths: readonly string[]): Suite | undefined {
    const manifests = MANIFESTS.map((name) => join(folder, name)).filter(existsSync);
    if (folder !== root && !isPythonPackage(folder)) return undefined;
    const hasTests =
      manifests.some((file) => /python_files|--doctest-/.test(readFileSync(file, "latin1"))) ||
      paths.some((path) => join(root, path).startsWith(`${folder}/`) && TEST_FILE.test(basename(path))) ||
      holdsTests(folder);
    // Going on past a file that fails to import lets the other tests be compared before and after.
    return hasTests
      ? { runner: "pytest", root, folder, command: `${launcher(folder, root)} -q --continue-on-collection-errors` }
      : undefined;
  },
};

/** A service often has no manifest, only an environment of its own. */
export function isPythonPackage(folder: string): boolean {
  return (
    MANIFESTS.some((name) => existsSync(join(folder, name))) || findVirtualEnvironment(folder, folder) !== undefined
  );
}

/** The environment's own bin folder is first on PATH, but pytest may be importable there without a script. */
function launcher(folder: string, root: string): string {
  const environment = findVirtualEnvironment(folder, root);
  if (!environment || existsSync(join(environment, "bin/pytest"))) return "pytest";
  const python = shellQuote(join(environment, "bin/python"));
  return `$(${python} -c 'import pytest' 2>/dev/null && echo python -m) pytest`;
}

function holdsTests(top: string): boolean {
  const folders = [top];
  for (const folder of folders) {
    const entries = list(folder);
    if (folder !== top && entries.some(({ name }) => name === "pyvenv.cfg")) continue;
    for (const entry of entries) {
      if (!entry.isDirectory() && TEST_FILE.test(entry.name)) return true;
      if (entry.isDirectory() && !SKIPPED.test(entry.name) && folders.length < MAX_FOLDERS)
        folders.push(join(folder, entry.name));
    }
  }
  return false;
}

function list(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
