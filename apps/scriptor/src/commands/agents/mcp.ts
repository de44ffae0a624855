import { type Call, type Command, EXIT, isTerminal, note, VERSION, warn } from "@scriptor/cli-kit";
import { serveMcp } from "@scriptor/mcp";
import { withLog } from "../../pipeline.js";
import { ROOT_FLAG } from "../../root.js";
import { agentsRootOf, PROTECT_FLAG, protectedBy } from "./reach.js";

export const mcp: Command = {
  description:
    "Serves the Model Context Protocol on stdin and stdout, so that an agent can land patches in one project.",
  flags: [
    ROOT_FLAG,
    PROTECT_FLAG,
    ["--wait <seconds>", "Answer a longer call as queued, for a host that limits calls"],
  ],
  async run(call: Call): Promise<number> {
    const root = agentsRootOf(call);
    const [protect, inbox] = [protectedBy(call, root), await call.folderInbox()];
    if (isTerminal(0))
      note(`Waiting for an MCP client of ${root}. An agent's host usually starts this; Ctrl-C ends it.`);
    await withLog(inbox, (log) =>
      serveMcp({
        root,
        inbox,
        protect,
        wait: call.number("wait"),
        input: process.stdin,
        output: process.stdout,
        version: VERSION,
        signal: call.signal(),
        onEvent(event) {
          log(event);
          if (event.type === "warning") warn(event.message);
        },
      }),
    );
    return EXIT.done;
  },
};
