import { isAbsolute, relative } from "node:path";
import { type Call, type Flag, UsageError } from "@scriptor/cli-kit";

export const PROTECT_FLAG: Flag = ["--protect <glob>", "Refuse changes to these paths; may be given several times"];

/** Globs are matched against paths from the root, so one that cannot match would silently protect nothing. */
export function protectedBy(call: Call, root: string): string[] {
  return call.list("protect").map((given) => {
    const glob = isAbsolute(given) ? `./${relative(root, given)}` : given;
    if (/^[./\s]*$/.test(glob) || glob.split("/").includes(".."))
      throw new UsageError(`--protect needs a path or a glob inside ${root}, not "${given}"`);
    return glob;
  });
}
