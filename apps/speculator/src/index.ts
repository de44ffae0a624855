import { setFlagsFromString } from "node:v8";
import { entriesFor, type Log, lineOf, openLog } from "@scriptor/acta";
import { type Call, type Command, EXIT, sayJson, UsageError, VERSION, write } from "@scriptor/cli-kit";
import { runDaemon } from "@scriptor/queue";
import type { Entrance } from "@scriptor/reception";
import { loadSettings } from "@scriptor/settings";
import { readPlan, SERVING_FLAGS } from "./plan.js";

export { readPlan, SERVING_FLAGS };

export const speculator: Command = {
  description:
    "Watches the inbox, and applies, formats and tests each patch that arrives. With --json it prints one verdict a line.",
  flags: [["--once", "Drain the inbox, then exit"], ...SERVING_FLAGS],
  async run(call: Call): Promise<number> {
    const signal = call.signal();
    await loadSettings();
    if (!(await call.inbox()).startsWith("/"))
      throw new UsageError("a speculator's inbox is a folder", {
        hint: "Give one with --inbox, and serve a URL with --redis or --listen.",
      });
    const plan = readPlan(call);
    // After one burst V8 would hold on to a heap as large as the rest of the process.
    setFlagsFromString("--optimize-for-size");
    setFlagsFromString("--semi-space-growth-factor=1");
    const broken = new AbortController();
    let entrance: Entrance | undefined;
    let log: Log | undefined;
    try {
      await runDaemon(await call.folderInbox(), {
        signal: AbortSignal.any([signal, broken.signal]),
        once: call.has("once"),
        shared: call.has("shared"),
        async onStart(inbox: string): Promise<void> {
          const echo = (line: string): void => write(2, `${line}\n`);
          log = openLog(inbox, { echo, onFault: (message) => echo(lineOf({ level: "error", message })) });
          if (plan) {
            const { openInThread } = await import("./thread.js");
            entrance = await openInThread(inbox, plan, {
              signal,
              onNotice: (level, message) => log?.write({ level, message }),
              onFault: (error) => broken.abort(error),
            });
          }
          log.write({
            level: "info",
            message: `speculator ${VERSION} is ${call.has("once") ? "draining" : "watching"} ${inbox}`,
          });
        },
        onEvent(event): void {
          for (const entry of entriesFor(event)) log?.write(entry);
          if (event.type !== "verdict") return;
          if (call.json) sayJson(event.verdict);
          entrance?.announce(event.verdict.id);
        },
      });
    } finally {
      await entrance?.close();
      if (signal.aborted) log?.write({ level: "info", message: "speculator stopped; unfinished patches stay queued" });
      await log?.close();
    }
    broken.signal.throwIfAborted();
    return EXIT.done;
  },
};
