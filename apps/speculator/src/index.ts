import { entriesFor, type Log, openLog } from "@scriptor/acta";
import { type Call, type Command, EXIT, sayJson, VERSION, write } from "@scriptor/cli-kit";
import { runDaemon } from "@scriptor/daemon";
import { loadSettings } from "@scriptor/settings";

export const speculator: Command = {
  description:
    "Watches the inbox, and applies, formats and tests each patch that arrives. With --json it prints one verdict a line.",
  flags: [
    ["--once", "Drain the inbox, then exit"],
    ["--shared", "Other hosts serve this folder too: poll it, and take only the patches of listed projects"],
  ],
  async run(call: Call): Promise<number> {
    const signal = call.signal();
    await loadSettings();
    let log: Log | undefined;
    try {
      await runDaemon(await call.folderInbox(), {
        signal,
        once: call.has("once"),
        shared: call.has("shared"),
        async onStart(inbox: string): Promise<void> {
          log = await openLog(inbox, (line) => write(2, `${line}\n`));
          log.write({
            level: "info",
            message: `speculator ${VERSION} is ${call.has("once") ? "draining" : "watching"} ${inbox}`,
          });
        },
        onEvent(event): void {
          for (const entry of entriesFor(event)) log?.write(entry);
          if (event.type === "verdict" && call.json) sayJson(event.verdict);
        },
      });
    } finally {
      if (signal.aborted) log?.write({ level: "info", message: "speculator stopped; unfinished patches stay queued" });
      await log?.close();
    }
    return EXIT.done;
  },
};
