import { type Call, type Command, EXIT, note, report, say, sayJson, UsageError } from "@scriptor/cli-kit";
import { ScriptorError } from "@scriptor/errors";
import { discardPatch, listVerdicts, releaseClaim, takeClaim } from "@scriptor/inbox";
import { retryPatch } from "@scriptor/operarius";
import { recoverProjects } from "@scriptor/queue";
import { safe } from "@scriptor/terminal";
import { findPatches } from "../ids.js";
import { skipIfMisconfigured, withPipeline } from "../pipeline.js";

export const retry: Command = {
  args: "[...ids]",
  description: "Runs quarantined patches again, now. The new verdict replaces the old.",
  flags: [["--all", "Every quarantined patch, oldest first"]],
  async run(call: Call): Promise<number> {
    if (call.has("all") === call.args.length > 0)
      throw new UsageError("give either the ids of quarantined patches or --all");
    const inbox = await call.folderInbox();
    const patches = call.has("all")
      ? listVerdicts(inbox, ["quarantine"])
          .reverse()
          .sort((a, b) => Date.parse(a.submitted ?? "") - Date.parse(b.submitted ?? "") || 0)
      : findPatches(inbox, call.args, ["quarantine"]);
    if (patches.length === 0) note("Nothing is quarantined.");
    return runEach(call, inbox, patches);
  },
};

export const approve: Command = {
  args: "<...ids>",
  description: "Runs held patches now. Read one first with: scriptor show ID",
  async run(call: Call): Promise<number> {
    const inbox = await call.folderInbox();
    return runEach(call, inbox, findPatches(inbox, call.args, ["held"]));
  },
};

export const discard: Command = {
  args: "<...ids>",
  description: "Deletes quarantined, held or waiting patches for good, with all that was saved beside them.",
  async run(call: Call): Promise<number> {
    const inbox = await call.folderInbox();
    // A patch that a crash interrupted is still in the tree.
    await withPipeline(call, inbox, recoverProjects);
    for (const located of findPatches(inbox, call.args, ["quarantine", "held", "waiting"])) {
      const { id } = located;
      if (!takeClaim(inbox, id, { root: null, approved: false }))
        throw new ScriptorError("busy", `${id} is being run, so it cannot be discarded`, {
          hint: "Wait for its verdict.",
        });
      try {
        discardPatch(inbox, located);
      } finally {
        releaseClaim(inbox, id);
      }
      if (call.json) sayJson({ id, discarded: true });
      else say(`Discarded ${safe(id)}.`);
    }
    return EXIT.done;
  },
};

async function runEach(call: Call, inbox: string, patches: readonly { id: string }[]): Promise<number> {
  let code: number = EXIT.done;
  for (const { id } of patches) {
    call.signal().throwIfAborted();
    const verdict = await withPipeline(call, inbox, (options) => retryPatch(id, { ...options, inbox })).catch((error) =>
      skipIfMisconfigured(id, error),
    );
    code = Math.max(code, verdict ? report(verdict, call.json) : EXIT.usage);
  }
  return code;
}
