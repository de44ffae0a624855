import { realpathSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { type Call, type Flag, UsageError } from "@scriptor/cli-kit";
import { exists } from "@scriptor/disk";
import { findRoot } from "@scriptor/probator";
import { PROJECT_FILE } from "@scriptor/settings";

export const ROOT_FLAG: Flag = ["--root <dir>", "The project's folder (default: the project of the current folder)"];

export const currentRoot = (): string => realpathSync(findRoot(process.cwd()));

/** Outside any project, the root is just the current folder. */
export const isProject = (root: string): boolean => [".git", PROJECT_FILE].some((name) => exists(join(root, name)));

/** The real path of the project that a command is about. */
export function rootOf(call: Call): string {
  const given = call.text("root");
  if (given === undefined) return currentRoot();
  if (!statSync(given, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`--root ${given} is not a folder`);
  return realpathSync(given);
}

/** The current folder, from the root: a plain diff's paths may start there. With --root they start at the root. */
export function folderOf(call: Call): string | undefined {
  return call.has("root") ? undefined : relative(currentRoot(), realpathSync(".")) || undefined;
}
