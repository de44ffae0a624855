import { realpathSync, statSync } from "node:fs";
import { type Call, type Flag, UsageError } from "@scriptor/cli-kit";
import { findRoot } from "@scriptor/probator";

export const ROOT_FLAG: Flag = ["--root <dir>", "The project's folder (default: the project of the current folder)"];

/** The real path of the project that a command is about. */
export function rootOf(call: Call): string {
  const given = call.text("root");
  if (given === undefined) return realpathSync(findRoot(process.cwd()));
  if (!statSync(given, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`--root ${given} is not a folder`);
  return realpathSync(given);
}
