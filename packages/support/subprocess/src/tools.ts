import { accessSync, constants, existsSync, statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";

const VIRTUAL_ENVIRONMENTS = [".venv", "venv", "env", ".env"];

/** `folder`, then each of its parents up to `top`. */
export function foldersUp(folder: string, top = "/"): string[] {
  const parent = dirname(folder);
  return folder === top || parent === folder ? [folder] : [folder, ...foldersUp(parent, top)];
}

export function findVirtualEnvironment(folder: string, root: string): string | undefined {
  const candidates = foldersUp(folder, root).flatMap((each) => VIRTUAL_ENVIRONMENTS.map((name) => join(each, name)));
  return candidates.find(
    (each) => existsSync(join(each, "pyvenv.cfg")) || (each.endsWith("venv") && existsSync(join(each, "bin"))),
  );
}

/** A PATH that has the project's own tools first, as they are seen from `folder`. */
export function projectPath(folder: string, root: string): string {
  const environment = findVirtualEnvironment(folder, root);
  const own = foldersUp(folder, root)
    .map((each) => join(each, "node_modules/.bin"))
    .filter(existsSync);
  return [...(environment ? [join(environment, "bin")] : []), ...own, process.env.PATH ?? ""].join(delimiter);
}

export function findTool(name: string, path = process.env.PATH ?? ""): string | undefined {
  return path
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => resolve(folder, name))
    .find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** One word for sh, whatever the text holds. */
export function shellQuote(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
