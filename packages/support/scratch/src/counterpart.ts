import { delimiter, dirname, isAbsolute, join, relative } from "node:path";
import { findRealPath } from "@scriptor/disk";
import { projectPath, WITHOUT_REPOSITORY } from "@scriptor/subprocess";
import type { Copy } from "./copy.js";

/** Variables through which the user's shell or package manager points tools at the original. */
const POINTERS = ["VIRTUAL_ENV", "PYTHONPATH", "NODE_PATH", "UV_PROJECT_ENVIRONMENT", "npm_config_local_prefix"];

/** Where a real path of the original is in the copy. Undefined for one in a shared folder, or outside. */
export function counterpartOf({ root, path, shared }: Copy, original: string): string | undefined {
  const isIn = (folder: string): boolean => `${original}/`.startsWith(`${folder}/`);
  return isIn(root) && !shared.some((folder) => isIn(join(root, folder)))
    ? join(path, relative(root, original))
    : undefined;
}

/** The variables for a command in a copy made with `share: "none"`, so that none leads it back to the original. */
export function environmentIn(copy: Copy): Record<string, string | undefined> {
  const repoint = (place: string): string =>
    (isAbsolute(place) && counterpartOf(copy, findRealPath(place) ?? place)) || copy.translate(place);
  const repointAll = (list: string | undefined): string | undefined =>
    list?.split(delimiter).map(repoint).join(delimiter);
  return {
    ...WITHOUT_REPOSITORY,
    ...Object.fromEntries(POINTERS.map((name) => [name, repointAll(process.env[name])])),
    PATH: repointAll(projectPath(copy.path, copy.path)),
    PWD: copy.path,
    INIT_CWD: undefined,
    OLDPWD: undefined,
    // In a copy without a repository, git would otherwise find one further up, such as the home folder's.
    GIT_CEILING_DIRECTORIES: dirname(copy.path),
  };
}
