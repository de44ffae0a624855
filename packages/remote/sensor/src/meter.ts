import { setTimeout as sleep } from "node:timers/promises";
import {
  countKills,
  gpuUses,
  memoryUse,
  processorUse,
  readTicks,
  tasksPerCore,
  temperatures,
  uptimeSeconds,
} from "./kernel.js";
import { askNvidia } from "./nvidia.js";
import { addTally, type Tally, wasKilledRecently } from "./oom.js";
import { type Readings, type Score, scoreOf } from "./score.js";

export interface Sample extends Score {
  version: 1;
  time: string;
  training: boolean;
  readings: Readings;
  /** The kernel's count of out-of-memory kills since boot. */
  kills: number | null;
}

export interface MeterOptions {
  /** Halves the penalties. */
  training?: boolean;
  /** The folder that holds proc/ and sys/, if it is not "/". */
  sysroot?: string;
  /** Earlier samples, oldest first, by which an out-of-memory kill is dated. */
  history?: readonly Sample[];
  signal?: AbortSignal;
}

/** Processor use is a difference between two readings, which must be this far apart to mean anything. */
const LEAST_MS = 500;

/** Gives a function that measures the machine. Each sample covers the time since the one before. */
export function openMeter(options: MeterOptions = {}): () => Promise<Sample> {
  const { training = false, sysroot = "/", history = [], signal } = options;
  const tallies = talliesSinceBoot(sysroot, history);
  let last = { ticks: readTicks(sysroot), at: performance.now() };
  return async () => {
    await sleep(Math.max(0, last.at + LEAST_MS - performance.now()), undefined, { signal });
    const before = last.ticks;
    last = { ticks: readTicks(sysroot), at: performance.now() };
    const nvidia = sysroot === "/" ? await askNvidia(signal) : { uses: [], temperatures: [] };
    const gpus = [...gpuUses(sysroot), ...nvidia.uses];
    const degrees = [...temperatures(sysroot), ...nvidia.temperatures];
    const [time, kills] = [Date.now(), countKills(sysroot)];
    const { cpu, iowait } = processorUse(before, last.ticks);
    const readings: Readings = {
      cpu,
      iowait,
      runqueue: tasksPerCore(sysroot, cpu === null ? null : cpu + (iowait ?? 0)),
      gpu: gpus.length > 0 ? gpus.reduce((total, use) => total + use) / gpus.length : null,
      ...memoryUse(sysroot),
      temperature: degrees.length > 0 ? Math.max(...degrees) : null,
      oom: kills === null ? null : wasKilledRecently(tallies, { time, kills }),
    };
    if (kills !== null) addTally(tallies, { time, kills });
    return {
      version: 1,
      time: new Date(time).toISOString(),
      ...scoreOf(readings, training),
      training,
      readings,
      kills,
    };
  };
}

function talliesSinceBoot(sysroot: string, history: readonly Sample[]): Tally[] {
  const boot = Date.now() - (uptimeSeconds(sysroot) ?? Infinity) * 1000;
  const tallies: Tally[] = [{ time: boot, kills: 0 }];
  for (const { time, kills } of history)
    if (typeof kills === "number" && Date.parse(time) > boot) addTally(tallies, { time: Date.parse(time), kills });
  return tallies;
}
