import { type Call, type Command, projectOf, SEND_FLAGS, send, UsageError } from "@scriptor/cli-kit";
import { envelop } from "@scriptor/inbox";
import { loadSettings } from "@scriptor/settings";
import { readPatchArgument } from "../patch-input.js";
import { ROOT_FLAG, rootOf } from "../root.js";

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
    const { patch, label } = readPatchArgument(call.args[0] ?? "", await loadSettings(address.target));
    const bytes = envelop(patch, address, { via: "submit", force: call.has("force"), message: call.text("message") });
    return send(
      call,
      bytes,
      label,
      project === undefined ? { root: address.target, via: "submit" } : { project, via: "submit" },
    );
  },
};
