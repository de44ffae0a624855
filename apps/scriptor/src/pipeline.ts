import { appendToLog, type Entry, entriesFor } from "@scriptor/acta";
import { type Call, showStage, startProgress, warn } from "@scriptor/cli-kit";
import { messageOf } from "@scriptor/errors";
import type { RunOptions } from "@scriptor/operarius";
import { SettingsError } from "@scriptor/settings";

/** Runs work in the pipeline, with its progress on stderr and, given an inbox, its events in that inbox's log. */
export async function withPipeline<T>(
  call: Call,
  inbox: string | undefined,
  work: (options: RunOptions) => Promise<T>,
): Promise<T> {
  const progress = startProgress();
  const entries: Entry[] = [];
  const onEvent: RunOptions["onEvent"] = (event) => {
    entries.push(...entriesFor(event));
    if (event.type === "stage") showStage(progress, event.stage);
    if (event.type !== "warning") return;
    progress.stop();
    warn(event.message);
  };
  try {
    return await work({ signal: call.signal(), onEvent });
  } finally {
    progress.stop();
    if (inbox) await appendToLog(inbox, entries).catch((error) => warn(`cannot write the log: ${messageOf(error)}`));
  }
}

/** For work on many patches: one project's broken settings pass over its patches, and stop no other's. */
export function skipIfMisconfigured(id: string, error: unknown): undefined {
  if (!(error instanceof SettingsError)) throw error;
  warn(`${id} was left as it is: ${error.message}`);
}
