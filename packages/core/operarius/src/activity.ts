import { constants, ftruncateSync, writeSync } from "node:fs";
import {
  exists,
  ignoring,
  isAlive,
  makeFolder,
  markOf,
  readJson,
  removeFile,
  statePath,
  withFile,
} from "@scriptor/disk";
import { type Activity, activityPath, type Stage } from "@scriptor/inbox";
import { endMarked, killGroup, type RunOptions } from "@scriptor/subprocess";
import type { Job, Project } from "./types.js";

/** Every formatter and test inherits this variable, by which they are found if their parent is killed. */
const MARKER = "SCRIPTOR_RUN";

export function announce({ onEvent }: Project, jobs: readonly Job[], stage: Stage): void {
  onEvent?.({ type: "stage", ids: jobs.map(({ id }) => id), stage });
}

/** Announces a stage that runs child processes, and gives the options that let recovery and `status` see them. */
export function enterStage(
  project: Project,
  jobs: readonly Job[],
  stage: Stage,
): Pick<RunOptions, "signal" | "env" | "onSpawn"> {
  const { root, inbox, key, signal } = project;
  announce(project, jobs, stage);
  const activity: Activity = {
    version: 1,
    owner: markOf(process.pid),
    root,
    inbox,
    ids: jobs.map(({ id }) => id),
    stage,
    since: new Date().toISOString(),
  };
  const save = (): void => {
    const text = Buffer.from(JSON.stringify(activity));
    // Not truncated first, which ext4 would take as a reason to flush.
    withFile(activityPath(key), constants.O_WRONLY | constants.O_CREAT, (fd) => ftruncateSync(fd, writeSync(fd, text)));
  };
  makeFolder(statePath("projects"), 0o700);
  save();
  const onSpawn = (pid: number): void => {
    activity.group = markOf(pid);
    ignoring([], save);
  };
  return { signal, env: { [MARKER]: key }, onSpawn };
}

export function endActivity(key: string): void {
  if (exists(activityPath(key))) removeFile(activityPath(key));
}

/** Ends what a killed holder of this project's lock left running, and waits until it is gone. */
export async function endOrphans(key: string): Promise<void> {
  if (!exists(activityPath(key))) return;
  const group = readJson<Activity>(activityPath(key))?.group;
  if (group && isAlive(group)) killGroup(group.pid);
  await endMarked(MARKER, key);
  endActivity(key);
}
