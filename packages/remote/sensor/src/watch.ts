import { setTimeout as sleep } from "node:timers/promises";
import { bestEffort } from "@scriptor/disk";
import { messageOf } from "@scriptor/errors";
import { type Alert, alertIfLow } from "./alert.js";
import { keepSample, readHistory } from "./history.js";
import { type MeterOptions, openMeter, type Sample } from "./meter.js";

export interface WatchOptions extends Omit<MeterOptions, "history"> {
  /** Seconds between samples; 60 by default. One a minute is kept, however many are taken. */
  interval?: number;
  /** Asked each minute, so that a change of settings needs no restart. */
  alert?: () => Alert | Promise<Alert>;
  /** A sample that cannot be kept, or a hook that fails, does not stop the sensor. */
  onWarning?: (message: string) => void;
}

/** Samples the machine until the signal fires, keeping a week of samples and running the alert hooks. */
export async function* watchMachine(options: WatchOptions = {}): AsyncGenerator<Sample, void> {
  const { interval = 60, signal, onWarning = () => {} } = options;
  const measure = openMeter({ ...options, history: bestEffort(() => readHistory(1)) });
  let minute = "";
  try {
    for (;;) {
      const sample = await measure();
      if (sample.time.slice(0, 16) !== minute) await record(sample, options, onWarning);
      minute = sample.time.slice(0, 16);
      yield sample;
      // Counted from the sample, so that no minute is skipped for the time that hooks take.
      const due = Date.parse(sample.time) + interval * 1000 - Date.now();
      await sleep(Math.min(Math.max(0, due), interval * 1000), undefined, { signal });
    }
  } catch (error) {
    if (!signal?.aborted) throw error;
  }
}

async function record(sample: Sample, { alert, signal }: WatchOptions, warn: (message: string) => void): Promise<void> {
  try {
    keepSample(sample);
  } catch (error) {
    warn(`cannot keep the sample: ${messageOf(error)}`);
  }
  try {
    for (const fault of alert ? await alertIfLow(sample, { ...(await alert()), signal }) : []) warn(fault);
  } catch (error) {
    signal?.throwIfAborted();
    warn(`cannot run the alert hooks: ${messageOf(error)}`);
  }
}
