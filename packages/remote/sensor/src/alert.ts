import { join } from "node:path";
import { bestEffort, readJson, saveRecord, tryLock } from "@scriptor/disk";
import { messageOf } from "@scriptor/errors";
import { describeFailure, run } from "@scriptor/subprocess";
import { sensorFolder } from "./history.js";
import type { Sample } from "./meter.js";

const ALERT_BELOW = 20;
const HOUR_MS = 3_600_000;

export interface Alert {
  /** Run by sh, with the sample on stdin. */
  commands: readonly string[];
  /** Seconds for each. */
  timeout?: number;
  signal?: AbortSignal;
}

/** When this process last alerted, for when a full disk keeps that from being written down. */
const unsaved = new Map<string, string>();

/** Runs the hooks for a score below 20, unless they ran within the hour. Gives what went wrong. */
export async function alertIfLow(sample: Sample, { commands, timeout = 30, signal }: Alert): Promise<string[]> {
  if (sample.sm >= ALERT_BELOW || commands.length === 0) return [];
  const path = join(sensorFolder(), "alert.json");
  const lock = await tryLock(path);
  if (!lock) return [];
  const faults: string[] = [];
  try {
    const last = unsaved.get(path) ?? bestEffort(() => readJson<{ time: string }>(path))?.time;
    if (last && Math.abs(Date.parse(sample.time) - Date.parse(last)) < HOUR_MS) return [];
    saveRecord(path, { version: 1, time: sample.time });
    unsaved.delete(path);
  } catch (error) {
    unsaved.set(path, sample.time);
    faults.push(`cannot note the time of the alert: ${messageOf(error)}`);
  } finally {
    await lock.release();
  }
  const options = { input: `${JSON.stringify(sample)}\n`, timeout, signal, keepBackground: true };
  for (const command of commands) {
    const result = await run(["sh", "-c", command], options);
    if (!result.ok) faults.push(`the alert hook \`${command}\` ${describeFailure(result)}`);
  }
  return faults;
}
