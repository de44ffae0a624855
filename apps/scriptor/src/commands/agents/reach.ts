import { homedir } from "node:os";
import { isAbsolute, relative } from "node:path";
import { type Call, type Flag, UsageError } from "@scriptor/cli-kit";
import { findRealPath } from "@scriptor/disk";
import { rootOf } from "../../root.js";

export const PROTECT_FLAG: Flag = ["--protect <glob>", "Refuse changes to these paths; may be given several times"];

/** Hosts often start a server in / or the home folder, which nobody means to hand to an agent. */
export function agentsRootOf(call: Call): string {
  const root = rootOf(call);
  if (!call.has("root") && (root === "/" || root === findRealPath(homedir())))
    throw new UsageError(`an agent could change everything under ${root}; name the project with --root`);
  return root;
}

/** Globs are matched against paths from the root, so one that cannot match would silently protect nothing. */
export function protectedBy(call: Call, root: string): string[] {
  return call.list("protect").map((given) => {
    const glob = isAbsolute(given) ? `./${relative(root, given)}` : given;
    if (/^[./\s]*$/.test(glob) || glob.split("/").includes(".."))
      throw new UsageError(`--protect needs a path or a glob inside ${root}, not "${given}"`);
    return glob;
  });
}
