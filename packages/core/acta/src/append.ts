import { appendFileSync, readlinkSync, statSync } from "node:fs";
import { join } from "node:path";
import { ignoring } from "@scriptor/disk";
import { localTime } from "@scriptor/terminal";
import { LINK, MAX_BYTES, STEM } from "./files.js";
import { type Entry, lineOf } from "./lines.js";

/** Logs from a command that is soon over. It pays for loading winston only when the log has to rotate. */
export async function appendToLog(inbox: string, entries: readonly Entry[]): Promise<void> {
  if (entries.length === 0 || ignoring([], () => appendToCurrent(inbox, entries))) return;
  const log = (await import("./log.js")).openLog(inbox);
  for (const entry of entries) log.write(entry);
  await log.close();
}

function appendToCurrent(inbox: string, entries: readonly Entry[]): boolean {
  const link = join(inbox, LINK);
  const isCurrent =
    readlinkSync(link).startsWith(`${STEM}.${localTime(new Date()).slice(0, 10)}.`) && statSync(link).size < MAX_BYTES;
  if (isCurrent) appendFileSync(link, entries.map((entry) => `${lineOf(entry)}\n`).join(""));
  return isCurrent;
}
