import { bestEffort } from "@scriptor/disk";
import { readHistory, type Sample, trendOf, watchMachine } from "@scriptor/sensor";
import type { Report } from "./lease.js";
import type { WorkerOptions } from "./types.js";

export type Health = Omit<Report, "projects" | "running">;

const INTERVAL_SECONDS = 3;

/** Runs the sensor until the signal fires. Once it has a sample, gives a function that tells the latest. */
export function watchHealth(options: WorkerOptions): Promise<() => Health> {
  const { signal, onEvent } = options;
  const onWarning = (message: string): void => onEvent?.({ type: "warning", message });
  return new Promise((resolve, reject) => {
    let health: Health;
    let [minute, day]: [string, Sample[]] = ["", []];
    const follow = async (): Promise<void> => {
      for await (const sample of watchMachine({ ...options, interval: INTERVAL_SECONDS, onWarning })) {
        if (sample.time.slice(0, 16) !== minute)
          [minute, day] = [sample.time.slice(0, 16), bestEffort(() => readHistory(1)) ?? []];
        const { sm, penalties, unknown } = sample;
        const { average = sm, history = [sm] } = trendOf(day) ?? {};
        health = { sm, penalties, unknown, average, history };
        resolve(() => health);
      }
    };
    follow().then(() => reject(signal.reason), reject);
  });
}
