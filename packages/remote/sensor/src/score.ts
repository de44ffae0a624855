/** What a machine is doing. Shares run from 0 to 1, and null is what cannot be read. */
export interface Readings {
  cpu: number | null;
  /** Tasks that run or wait for a processor, for each core. Samples of release 4.0 lack it. */
  runqueue?: number | null;
  gpu: number | null;
  iowait: number | null;
  memory: number | null;
  swap: number | null;
  /** The hottest sensor, in °C. */
  temperature: number | null;
  /** Whether the kernel recently killed a process for want of memory. */
  oom: boolean | null;
}

export type Source = keyof Readings;

export interface Score {
  /** System Maneuverability: an integer from 0 to 100. */
  sm: number;
  penalties: { [Name in keyof Readings]: number };
  /** The sources that could not be read. Their penalties are 0. */
  unknown: Source[];
}

/** 0 up to `from`, rising evenly to 1 at `to`. */
const ramp = (value: number, from: number, to: number): number =>
  Math.min(1, Math.max(0, (value - from) / (to - from)));

const PENALTIES: Record<Source, (reading: number) => number> = {
  cpu: (use) => 30 * ramp(use, 0, 1),
  // With N tasks for each core, one more gets an Nth of a core, and keeps that share of what `cpu` leaves.
  runqueue: (tasks) => 70 * (1 - 1 / Math.max(1, tasks)),
  gpu: (use) => 30 * ramp(use, 0, 1),
  iowait: (share) => 20 * ramp(share, 0, 1),
  memory: (use) => 10 * ramp(use, 0.8, 1),
  swap: (use) => (use > 0.8 ? 5 * ramp(use, 0, 1) : 0),
  temperature: (degrees) => 40 * ramp(degrees, 70, 95),
  oom: (killed) => 50 * killed,
};

/** 100 less the penalties, which `training` halves. */
export function scoreOf(readings: Partial<Readings>, training = false): Score {
  const penalties = {} as Score["penalties"];
  const unknown: Source[] = [];
  let hundredths = 10_000;
  for (const source of Object.keys(PENALTIES) as Source[]) {
    const reading = Number(readings[source] ?? Number.NaN);
    if (Number.isNaN(reading)) unknown.push(source);
    const cost = Number.isNaN(reading) ? 0 : Math.round(PENALTIES[source](reading) * (training ? 50 : 100));
    penalties[source] = cost / 100;
    hundredths -= cost;
  }
  return { sm: Math.max(0, Math.round(hundredths / 100)), penalties, unknown };
}
