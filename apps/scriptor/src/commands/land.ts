import { type Call, type Command, EXIT, report } from "@scriptor/cli-kit";
import { landWork } from "@scriptor/operarius";
import { withPipeline } from "../pipeline.js";
import { rootOf } from "../root.js";
import { APPLY_FLAGS, termsOf } from "./apply.js";

export const land: Command = {
  args: "<...what>",
  description:
    "Lands the work of worktrees, clones, branches or commits: all since the common ancestor, less what has landed " +
    "before. A folder's uncommitted and untracked files count too. Each is one patch, and is never changed itself.",
  flags: APPLY_FLAGS,
  async run(call: Call): Promise<number> {
    const [terms, root, inbox] = [termsOf(call), rootOf(call), await call.folderInbox()];
    const isKept = terms.mode === "land";
    const verdicts = await withPipeline(call, isKept ? inbox : undefined, (options) =>
      landWork(call.args, { ...options, ...terms, root, inbox }),
    );
    const codes = verdicts.map((verdict) => report(verdict, call.json, isKept && verdict.finished !== undefined));
    return Math.max(EXIT.done, ...codes);
  },
};
