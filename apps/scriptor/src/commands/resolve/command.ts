import { type Call, type Command, EXIT, isTerminal, note, report, UsageError } from "@scriptor/cli-kit";
import { planResolution, retryPatch } from "@scriptor/operarius";
import type { FileChange } from "@scriptor/patch-format";
import { findPatch } from "../../ids.js";
import { withPipeline } from "../../pipeline.js";
import { askAll, type Planner } from "./ask.js";
import { mergeWithTool } from "./merge-tool.js";
import { openScreen } from "./screen.js";

export const resolve: Command = {
  args: "<id>",
  description:
    "Settles a quarantined patch's conflicts one by one, and shows the result before it is formatted and tested. Quitting changes nothing.",
  flags: [["--tool", "Use your git merge tool instead"]],
  async run(call: Call): Promise<number> {
    const inbox = await call.folderInbox();
    const { id } = findPatch(inbox, call.args[0] ?? "", ["quarantine"]);
    const { root, total } = await countConflicts(inbox, id);
    const plan = plannerFor(inbox, id);
    const resolution = call.has("tool")
      ? await mergeWithTool(root, async (choose) => (await plan(choose)) ?? [])
      : await onScreen(call, id, total, plan);
    if (!resolution) {
      note(`You have quit, and ${id} is still quarantined.`);
      return EXIT.rejected;
    }
    return report(
      await withPipeline(call, inbox, (options) => retryPatch(id, { ...options, inbox, resolution })),
      call.json,
    );
  },
};

const unresolved = (message: string, hint: string): UsageError => new UsageError(message, { code: "unresolved", hint });

async function countConflicts(inbox: string, id: string): Promise<{ root: string; total: number }> {
  let total = 0;
  const keepFile = async (): Promise<"file"> => {
    total++;
    return "file";
  };
  const plan = await planResolution(id, keepFile, { inbox });
  if (!plan.ok) throw unresolved(`${id} cannot be resolved line by line: ${plan.message}`, `See scriptor show ${id}`);
  if (total === 0) throw unresolved(`${id} has no conflict now`, `Run it again with: scriptor retry ${id}`);
  return { root: plan.root, total };
}

function plannerFor(inbox: string, id: string): Planner {
  return async (settle) => {
    let isOpen = false;
    const ask: Parameters<typeof planResolution>[1] = async (conflict) => {
      const resolution = settle(conflict);
      isOpen ||= resolution === undefined;
      return resolution;
    };
    const plan = await planResolution(id, ask, { inbox });
    if (plan.ok || isOpen) return plan.ok ? plan.changes : undefined;
    throw unresolved(`that leaves a conflict, so nothing was changed: ${plan.message}`, `See scriptor show ${id}`);
  };
}

async function onScreen(call: Call, id: string, total: number, plan: Planner): Promise<FileChange[] | undefined> {
  if (!isTerminal(0) || !isTerminal(2))
    throw new UsageError("resolve needs a terminal", { hint: `See the conflicts with: scriptor show ${id}` });
  const screen = openScreen(call.signal());
  return askAll(screen, id, total, plan).finally(screen.close);
}
