import { type Call, type Command, EXIT, isTerminal, note, report, UsageError } from "@scriptor/cli-kit";
import { planResolution, retryPatch } from "@scriptor/operarius";
import type { FileChange } from "@scriptor/patch-format";
import type { Conflict, Resolution } from "@scriptor/perfector";
import { findPatch } from "../../ids.js";
import { withPipeline } from "../../pipeline.js";
import { ask } from "./ask.js";
import { mergeWithTool } from "./merge-tool.js";

export const resolve: Command = {
  args: "<id>",
  description:
    "Settles a quarantined patch's conflicts one by one. The result is formatted and tested. Quitting changes nothing.",
  flags: [["--tool", "Use your git merge tool instead"]],
  async run(call: Call): Promise<number> {
    const inbox = await call.folderInbox();
    const { id } = findPatch(inbox, call.args[0] ?? "", ["quarantine"]);
    const plan = (settle: (conflict: Conflict) => Promise<Resolution | undefined>): ReturnType<typeof planResolution> =>
      planResolution(id, settle, { inbox });
    let total = 0;
    const untouched = await plan(async () => {
      total++;
      return "file";
    });
    if (!untouched.ok) throw new UsageError(`${id} cannot be resolved line by line: ${untouched.message}`);
    if (total === 0) throw new UsageError(`${id} has no conflict now; run it again with: scriptor retry ${id}`);
    if (!call.has("tool") && !(isTerminal(0) && isTerminal(2))) {
      throw new UsageError(`resolve needs a terminal; see the conflicts with: scriptor show ${id}`);
    }

    let [asked, hasQuit] = [0, false];
    const changesWith = async (settle: Parameters<typeof plan>[0]): Promise<FileChange[] | undefined> => {
      const result = await plan(settle);
      if (!result.ok && !hasQuit)
        throw new UsageError(`that leaves a conflict, so nothing was changed: ${result.message}`);
      return result.ok ? result.changes : undefined;
    };
    const resolution = call.has("tool")
      ? await mergeWithTool(
          untouched.root,
          async (choose) => (await changesWith(async (conflict) => choose(conflict))) ?? [],
        )
      : await changesWith(async (conflict) => {
          const answer = await ask(conflict, `${id}: conflict ${++asked} of ${Math.max(asked, total)}`, call.signal());
          hasQuit = answer === undefined;
          return answer;
        });
    if (!resolution) {
      note(`Nothing was changed, and ${id} is still quarantined.`);
      return EXIT.rejected;
    }
    return report(
      await withPipeline(call, inbox, (options) => retryPatch(id, { ...options, inbox, resolution })),
      call.json,
    );
  },
};
