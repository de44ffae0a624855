import {
  type Call,
  type Command,
  overLimit,
  projectOf,
  SEND_FLAGS,
  send,
  tooLarge,
  UsageError,
} from "@scriptor/cli-kit";
import { envelop } from "@scriptor/inbox";
import { loadSettings } from "@scriptor/settings";
import { readPatchArgument } from "../patch-input.js";
import { folderOf, ROOT_FLAG, rootOf } from "../root.js";

export const submit: Command = {
  args: "<patch>",
  description: "Queues a patch that was made elsewhere, for the speculator. PATCH may be - for stdin.",
  flags: [
    ROOT_FLAG,
    ["-m, --message <text>", "Say why the change is made"],
    ["--force", "Accept comments that look like placeholders"],
    ...SEND_FLAGS,
  ],
  async run(call: Call): Promise<number> {
    const project = projectOf(call);
    if (project !== undefined && call.has("root")) throw new UsageError("give either --root or --project, not both");
    const address = project === undefined ? { target: rootOf(call) } : { project };
    const settings = await loadSettings(address.target);
    const { patch, label } = readPatchArgument(call.args[0] ?? "", settings);
    const known = { ...(project === undefined ? { root: address.target } : { project }), via: "submit" };
    if ("oversize" in patch) return tooLarge(call, label, overLimit(settings.limits), known);
    const folder = project === undefined ? folderOf(call) : undefined;
    const terms = { via: "submit", force: call.has("force"), message: call.text("message"), folder };
    return send(call, envelop(patch, address, terms), label, known);
  },
};
