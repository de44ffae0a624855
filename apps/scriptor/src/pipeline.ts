import { entriesFor, openLog } from "@scriptor/acta";
import { type Call, showStage, startProgress, warn } from "@scriptor/cli-kit";
import type { RunOptions } from "@scriptor/operarius";
import { SettingsError } from "@scriptor/settings";

type Listener = NonNullable<RunOptions["onEvent"]>;

/** Runs work in the pipeline, with its progress on stderr and, given an inbox, its events in that inbox's log. */
export async function withPipeline<T>(
  call: Call,
  inbox: string | undefined,
  work: (options: RunOptions) => Promise<T>,
): Promise<T> {
  const progress = startProgress();
  const show: Listener = (event) => {
    if (event.type === "stage") showStage(progress, event.stage);
    if (event.type !== "warning") return;
    progress.stop();
    warn(event.message);
  };
  const run = (log?: Listener): Promise<T> => {
    const onEvent: Listener = (event) => {
      log?.(event);
      show(event);
    };
    const onProgress: RunOptions["onProgress"] = (stage, tests) => showStage(progress, stage, tests);
    return work({ signal: call.signal(), onEvent, onProgress }).finally(progress.stop);
  };
  return inbox ? withLog(inbox, run) : run();
}

/** Gives work a function that puts its events in the inbox's log. */
export async function withLog<T>(inbox: string, work: (log: Listener) => Promise<T>): Promise<T> {
  const log = openLog(inbox, { onFault: warn });
  try {
    return await work((event) => entriesFor(event).forEach(log.write));
  } finally {
    await log.close();
  }
}

/** For work on many patches: one project's broken settings pass over its patches, and stop no other's. */
export function skipIfMisconfigured(id: string, error: unknown): undefined {
  if (!(error instanceof SettingsError)) throw error;
  warn(`${id} was left as it is: ${error.message}`);
}
