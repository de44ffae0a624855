import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import {
  bestEffort,
  exists,
  ignoring,
  isAlive,
  isProvenAlive,
  markOf,
  type ProcessMark,
  readJson,
  tryLock,
} from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import { type WatchOptions, watchMachine } from "../watch.js";
import { installPath, launcherPath, putFile } from "./places.js";

const markPath = (): string => installPath("process.json");

/** Runs as the deployed sensor, unless one runs already. It ends when its files are gone. */
export async function runDeployed(options: WatchOptions): Promise<void> {
  const lock = await tryLock(installPath());
  if (!lock) return;
  try {
    for await (const _ of watchMachine(options)) {
      if (!exists(launcherPath())) return;
      bestEffort(() => putFile(markPath(), JSON.stringify({ version: 1, ...markOf(process.pid) })));
    }
  } finally {
    await lock.release();
  }
}

/** The deployed sensor's process, once it has taken a sample. */
export function findResident(): ProcessMark | undefined {
  const mark = readJson<ProcessMark>(markPath());
  return mark && isAlive(mark) ? mark : undefined;
}

/** Starts the sensor in a session of its own, so that it outlives the ssh connection. */
export async function startResident(): Promise<void> {
  spawn("/bin/sh", [launcherPath(), "run"], { cwd: "/", detached: true, stdio: "ignore" }).unref();
  if (!(await comesTrue(() => findResident() !== undefined, 60)))
    throw new ScriptorError("tool-failed", "the sensor did not start", {
      hint: `To see why, run on the host: sh ${launcherPath()} run`,
    });
}

/** True if one was running. */
export async function stopResident(): Promise<boolean> {
  const mark = findResident();
  // One that cannot be told from a stranger gets no signal, and ends by itself once its files are gone.
  if (!mark || !isProvenAlive(mark)) return false;
  for (const signal of ["SIGTERM", "SIGKILL"]) {
    ignoring(["ESRCH"], () => process.kill(mark.pid, signal));
    if (await comesTrue(() => !isProvenAlive(mark), 5)) break;
  }
  return true;
}

async function comesTrue(check: () => boolean, seconds: number): Promise<boolean> {
  for (let tries = seconds * 50; tries > 0 && !check(); tries--) await sleep(20);
  return check();
}
