import { ScriptorError } from "@scriptor/errors";
import type { PatchInput, Runner } from "@scriptor/pipeline";

// JavaScript callers have no compiler, and a slip such as `mode: "dry-run"` must not land a patch.

const MODES = [undefined, "land", "check", "plan"];

export function checkOptions(options: { root: string; mode?: string; runners?: readonly Runner[] }): void {
  if (typeof options?.root !== "string") refuse("`root` must be the project's folder", "{ root: process.cwd() }");
  if (!MODES.includes(options.mode)) refuse('`mode` must be "land", "check" or "plan"', '{ mode: "plan" }');
  const isRunner = (each?: Runner): boolean =>
    typeof each?.name === "string" && [each.find, each.listen, each.collect].some((part) => typeof part === "function");
  if (options.runners !== undefined && !(Array.isArray(options.runners) && options.runners.every(isRunner)))
    refuse(
      "`runners` must be a list, each with a `name` and a function as `find`",
      '[{ name: "bats", find: () => ({ command: "bats test" }) }]',
    );
}

export function checkPatch(patch: PatchInput): void {
  if (typeof patch !== "string" && !(patch instanceof Uint8Array) && typeof patch?.oversize !== "number")
    refuse("the patch must be a string or bytes", 'readFileSync("fix.diff")');
}

function refuse(message: string, example: string): never {
  throw new ScriptorError("bad-usage", message, { hint: `For example: ${example}` });
}
