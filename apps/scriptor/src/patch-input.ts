import { basename } from "node:path";
import { MIB, readInput } from "@scriptor/cli-kit";
import type { Settings } from "@scriptor/settings";

/** Reads the patch that an argument names, or only its size if that is over the limit. `label` is for its id. */
export function readPatchArgument(
  path: string,
  { limits }: Settings,
): { patch: Buffer | { oversize: number }; label: string } {
  return { patch: readInput(path, limits.patch_mib * MIB), label: path === "-" ? "stdin" : basename(path) };
}
