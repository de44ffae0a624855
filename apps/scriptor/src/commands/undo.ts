import { type Call, type Command, EXIT, report, say, sayJson } from "@scriptor/cli-kit";
import { idFor, LAST, newVerdict, type Verdict, verdictOf } from "@scriptor/inbox";
import { findLastLanded, undoPatch } from "@scriptor/operarius";
import { safe } from "@scriptor/terminal";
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
    const landed = await findLanded(call, inbox);
    if (landed?.status !== "applied") {
      const why = landed ? `${landed.id} changed no file` : `no landed patch is left in ${rootOf(call)}`;
      const nothing = `${why}, so there is nothing to undo`;
      if (call.json) sayJson(newVerdict(idFor("undo"), "unchanged", nothing, { root: landed?.root ?? rootOf(call) }));
      else say(`Nothing to undo: ${safe(why)}.`);
      return EXIT.done;
    }
    const test = !call.has("no-test");
    return report(
      await withPipeline(call, inbox, (options) => undoPatch(landed.id, { ...options, inbox, test })),
      call.json,
    );
  },
};

/** The last patch is never an undoing, so repeating the command goes further back. */
async function findLanded(call: Call, inbox: string): Promise<Verdict | undefined> {
  const [typed = LAST] = call.args;
  if (typed === LAST) return findLastLanded(rootOf(call), { inbox });
  return verdictOf(inbox, findPatch(inbox, typed, ["applied"]));
}
