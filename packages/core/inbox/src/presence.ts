import { writeFileSync } from "node:fs";
import {
  isAlive,
  keyOf,
  listFolder,
  makeFolder,
  markOf,
  type ProcessMark,
  readJson,
  removeFile,
  statePath,
} from "@scriptor/disk";

export interface Presence {
  version: 1;
  owner: ProcessMark;
  since: string;
}

export type Stage =
  "waiting" | "recovering" | "planning" | "formatting" | "writing" | "testing" | "baseline" | "restoring";

/** What the holder of a project's lock is doing. */
export interface Activity {
  version: 1;
  owner: ProcessMark;
  root: string;
  inbox: string | null;
  ids: string[];
  stage: Stage;
  since: string;
  /** The process group of the tests. */
  group?: ProcessMark;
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

export function activityPath(key: string): string {
  return statePath("projects", `${key}.activity`);
}

/** The work that live processes are doing on this inbox's patches. */
export function listActivities(inbox: string): Activity[] {
  return listFolder(statePath("projects"))
    .filter((name) => name.endsWith(".activity"))
    .flatMap((name) => readJson<Activity>(statePath("projects", name)) ?? [])
    .filter((activity) => activity.inbox === inbox && isAlive(activity.owner));
}
