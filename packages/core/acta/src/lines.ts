import type { Verdict } from "@scriptor/inbox";
import { localTime, safe } from "@scriptor/terminal";

export interface Entry {
  level: "info" | "warn" | "error";
  message: string;
}

export function lineOf({ level, message }: Entry): string {
  return `${localTime(new Date())} ${level.padEnd(5)} ${safe(message)}`;
}

/** What the log says of a pipeline's event. */
export function entriesFor(event: { type: string; id?: string; message?: string; verdict?: Verdict }): Entry[] {
  if (event.type === "arrival") return [{ level: "info", message: `${event.id} arrived` }];
  if (!event.verdict) return event.message === undefined ? [] : [{ level: "warn", message: event.message }];
  const { id, status, reason, message, root, warnings } = event.verdict;
  const outcome = `${id} ${status}${reason ? ` (${reason})` : ""}${root ? ` in ${root}` : ""}: ${message}`;
  return [
    { level: reason ? "warn" : "info", message: outcome },
    ...warnings.slice(0, 20).map((warning): Entry => ({ level: "warn", message: `${id}: ${warning}` })),
  ];
}
