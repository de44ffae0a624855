import { type Call, type Command, type Flag, report, UsageError } from "@scriptor/cli-kit";
import { type ApplyOptions, applyPatch } from "@scriptor/operarius";
import { loadSettings } from "@scriptor/settings";
import { readPatchArgument } from "../patch-input.js";
import { withPipeline } from "../pipeline.js";
import { folderOf, ROOT_FLAG, rootOf } from "../root.js";

/** `land` takes them too. */
export const APPLY_FLAGS: readonly Flag[] = [
  ROOT_FLAG,
  ["-m, --message <text>", "Say why the change is made"],
  ["--no-format", "Run no formatter"],
  ["--no-test", "Run no tests and no syntax check"],
  ["--all-failures", "Run every test, not just up to the first new failure"],
  ["--dry-run", "Only see whether it fits"],
  ["--check", "Test it too, but keep nothing"],
  ["--force", "Accept comments that look like placeholders"],
];

export function termsOf(call: Call): Omit<ApplyOptions, "root" | "inbox"> {
  if (call.has("dry-run") && call.has("check")) throw new UsageError("give either --dry-run or --check, not both");
  if (call.has("no-test") && call.has("all-failures"))
    throw new UsageError("give either --no-test or --all-failures, not both");
  return {
    mode: call.has("dry-run") ? "plan" : call.has("check") ? "check" : "land",
    format: !call.has("no-format"),
    test: !call.has("no-test"),
    allFailures: call.has("all-failures"),
    force: call.has("force"),
    message: call.text("message"),
  };
}

export const apply: Command = {
  args: "<patch>",
  description: "Applies, formats and tests a patch now, and keeps it only if it passes. PATCH may be - for stdin.",
  flags: APPLY_FLAGS,
  async run(call: Call): Promise<number> {
    const [terms, root] = [termsOf(call), rootOf(call)];
    const { patch, label } = readPatchArgument(call.args[0] ?? "", await loadSettings(root));
    const inbox = terms.mode === "land" ? await call.folderInbox() : undefined;
    const verdict = await withPipeline(call, inbox, (options) =>
      applyPatch(patch, { ...options, ...terms, root, inbox, label, folder: folderOf(call) }),
    );
    return report(verdict, call.json, terms.mode === "land");
  },
};
