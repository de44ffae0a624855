import { constants, ftruncateSync, writeSync } from "node:fs";
import {
  bestEffort,
  exists,
  isAlive,
  isProvenAlive,
  listFolder,
  makeFolder,
  markOf,
  type ProcessMark,
  readJson,
  removeFile,
  statePath,
  withFile,
} from "@scriptor/disk";
import type { TestOptions, TestProgress } from "@scriptor/probator";
import { endMarked, killGroup } from "@scriptor/subprocess";
import type { Job, LockedTree, Stage } from "./types.js";

/** What the holder of a project's lock is doing. */
export interface Activity {
  version: 1;
  owner: ProcessMark;
  root: string;
  /** Where its verdicts go. */
  inbox: string | null;
  ids: string[];
  stage: Stage;
  since: string;
  /** The process group of the tests. */
  group?: ProcessMark;
  progress?: TestProgress;
}

/** Every formatter and test inherits this variable, by which they are found if their parent is killed. */
const MARKER = "SCRIPTOR_RUN";

const activityPath = (key: string): string => statePath("projects", `${key}.activity`);

export function announce({ onEvent }: LockedTree, jobs: readonly Job[], stage: Stage): void {
  onEvent?.({ type: "stage", ids: jobs.map(({ id }) => id), stage });
}

/** Announces a stage that runs child processes, and gives the options that let recovery and `status` see them. */
export function enterStage(
  tree: LockedTree,
  jobs: readonly Job[],
  stage: Stage,
): Pick<TestOptions, "signal" | "env" | "onSpawn" | "onProgress"> {
  const { root, recorder, key, signal } = tree;
  announce(tree, jobs, stage);
  const activity: Activity = {
    version: 1,
    owner: markOf(process.pid),
    root,
    inbox: recorder.place,
    ids: jobs.map(({ id }) => id),
    stage,
    since: new Date().toISOString(),
  };
  let size = 0;
  const save = (news?: Partial<Activity>): void => {
    // Blanks cover what was longer before, so that a crash never leaves a file that recovery cannot read.
    const json = Buffer.from(JSON.stringify(Object.assign(activity, news)));
    size = Math.max(size, json.length);
    const text = Buffer.concat([json, Buffer.alloc(size - json.length, " ")]);
    // Not truncated first, which ext4 would take as a reason to flush.
    withFile(activityPath(key), constants.O_WRONLY | constants.O_CREAT, (fd) => ftruncateSync(fd, writeSync(fd, text)));
  };
  makeFolder(statePath("projects"), 0o700);
  save();
  return {
    signal,
    env: { [MARKER]: key },
    onSpawn: (pid) => bestEffort(() => save({ group: markOf(pid) })),
    onProgress(progress): void {
      if (JSON.stringify(progress) === JSON.stringify(activity.progress)) return;
      bestEffort(() => save({ progress }));
      tree.onProgress?.(stage, progress);
    },
  };
}

export function endActivity(key: string): void {
  if (exists(activityPath(key))) removeFile(activityPath(key));
}

/** Ends what a killed holder of this project's lock left running, and waits until it is gone. */
export async function endOrphans(key: string): Promise<void> {
  if (!exists(activityPath(key))) return;
  const group = readJson<Activity>(activityPath(key))?.group;
  if (group && isProvenAlive(group)) killGroup(group.pid);
  await endMarked(MARKER, key);
  endActivity(key);
}

/** The work of live processes whose verdicts go to this place. */
export function listActivities(place: string): Activity[] {
  return listFolder(statePath("projects"))
    .filter((name) => name.endsWith(".activity"))
    .flatMap((name) => readJson<Activity>(statePath("projects", name)) ?? [])
    .filter((activity) => activity.inbox === place && isAlive(activity.owner));
}
