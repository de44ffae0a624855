import { type Call, type Command, report, UsageError } from "@scriptor/cli-kit";
import { verdictOf } from "@scriptor/inbox";
import { findLastLanded, undoPatch } from "@scriptor/operarius";
import { findPatch } from "../ids.js";
import { withPipeline } from "../pipeline.js";
import { ROOT_FLAG, rootOf } from "../root.js";

export const undo: Command = {
  args: "[id]",
  description:
    "Takes a landed patch out again, by default this project's last. Later edits stay, and the tests must pass.",
  flags: [ROOT_FLAG, ["--no-test", "Run no tests and no syntax check"]],
  async run(call: Call): Promise<number> {
    const inbox = await call.folderInbox();
    const [prefix] = call.args;
    const landed =
      prefix === undefined
        ? await findLastLanded(rootOf(call), { inbox })
        : verdictOf(inbox, findPatch(inbox, prefix, ["applied"]));
    if (!landed) throw new UsageError(`there is no landed patch to undo in ${rootOf(call)}; see scriptor log`);
    if (landed.status !== "applied") throw new UsageError(`${landed.id} changed no file, so there is nothing to undo`);
    const test = !call.has("no-test");
    return report(
      await withPipeline(call, inbox, (options) => undoPatch(landed.id, { ...options, inbox, test })),
      call.json,
    );
  },
};
