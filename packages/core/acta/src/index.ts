import type { Log } from "./log.js";

export { appendToLog } from "./append.js";
export { type Entry, entriesFor } from "./lines.js";
export type { Log };

/** Opens an inbox's rotating log. `echo` gets each line too. */
export async function openLog(inbox: string, echo?: (line: string) => void): Promise<Log> {
  return (await import("./log.js")).openLog(inbox, echo);
}
