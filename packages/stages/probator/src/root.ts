import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { foldersUp } from "@scriptor/subprocess";

const MARKERS = [
  "scriptor.toml",
  "package.json",
  "pyproject.toml",
  "setup.py",
  "setup.cfg",
  "pytest.ini",
  "tox.ini",
  "Cargo.toml",
  "go.mod",
];

/**
 * The root of the project that a file or folder belongs to: git's top level; else the nearest folder with
 * `scriptor.toml` or a manifest; else the nearest folder that exists.
 */
export function findRoot(path: string): string {
  const start = resolve(path);
  const folders = foldersUp(start).filter((each) => existsSync(each) && statSync(each).isDirectory());
  const having = (names: string[]): string | undefined =>
    folders.find((folder) => names.some((name) => existsSync(join(folder, name))));
  return having([".git"]) ?? having(MARKERS) ?? folders[0] ?? dirname(start);
}
