import { appendToLog, entriesFor } from "@scriptor/acta";
import { warn } from "@scriptor/cli-kit";
import { messageOf } from "@scriptor/errors";
import type { PipelineEvent } from "@scriptor/operarius";

/** Runs work that may last for hours, and so logs each event as it comes instead of at the end. */
export async function withLiveLog<T>(
  inbox: string,
  work: (log: (event: PipelineEvent) => void) => Promise<T>,
): Promise<T> {
  let written = Promise.resolve();
  const log = (event: PipelineEvent): void => {
    written = written
      .then(() => appendToLog(inbox, entriesFor(event)))
      .catch((error) => warn(`cannot write the log: ${messageOf(error)}`));
  };
  try {
    return await work(log);
  } finally {
    await written;
  }
}
