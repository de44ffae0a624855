import { type Call, type Command, EXIT, paintFor, say, sayJson } from "@scriptor/cli-kit";
import { findStats } from "@scriptor/disk";
import { verdictOf } from "@scriptor/inbox";
import { loadSettings } from "@scriptor/settings";
import { chooseById, findPatch } from "../../ids.js";
import { isUrl, listRemote } from "../../record.js";
import { showFile } from "./file.js";
import { describeRecord, describeVerdict } from "./verdict.js";

export const show: Command = {
  args: "<id|file>",
  description: "Shows a verdict with its diff, or what a patch file holds. FILE may be - for stdin.",
  async run(call: Call): Promise<number> {
    const [name = ""] = call.args;
    const { limits } = await loadSettings();
    if (name === "-" || name.includes("/") || findStats(name)?.isDirectory() === false) showFile(call, name, limits);
    else if (isUrl(await call.inbox())) await showRemote(call, name);
    else {
      const inbox = await call.folderInbox();
      const located = findPatch(inbox, name);
      if (call.json) sayJson(verdictOf(inbox, located));
      else say(describeRecord(inbox, located, limits, paintFor(1)));
    }
    return EXIT.done;
  },
};

/** The patch itself stays on the receiving side, so there is no diff. */
async function showRemote(call: Call, typed: string): Promise<void> {
  const { shown, verdicts } = await listRemote(call, await call.inbox());
  const verdict = chooseById(verdicts, typed, `patch in ${shown}`);
  if (call.json) sayJson(verdict);
  else say(describeVerdict(verdict, paintFor(1)));
}
