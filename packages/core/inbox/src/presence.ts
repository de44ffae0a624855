import { writeFileSync } from "node:fs";
import { isAlive, keyOf, makeFolder, markOf, type ProcessMark, readJson, removeFile, statePath } from "@scriptor/disk";

export interface Presence {
  version: 1;
  owner: ProcessMark;
  since: string;
}

/** The speculator that serves this inbox from this machine, if one runs. */
export function findDaemon(inbox: string): Presence | undefined {
  const presence = readJson<Presence>(statePath("daemons", `${keyOf(inbox)}.json`));
  return presence && isAlive(presence.owner) ? presence : undefined;
}

/** Makes this process known to `findDaemon`. The function that it returns ends that. */
export function announceDaemon(inbox: string): () => void {
  const path = statePath("daemons", `${keyOf(inbox)}.json`);
  const presence: Presence = { version: 1, owner: markOf(process.pid), since: new Date().toISOString() };
  makeFolder(statePath("daemons"), 0o700);
  writeFileSync(path, JSON.stringify(presence));
  return () => removeFile(path);
}
