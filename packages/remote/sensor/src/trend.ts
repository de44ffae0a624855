import type { Sample } from "./meter.js";

/** What a run of samples comes to. */
export interface Trend {
  /** The latest score, and its time. */
  sm: number;
  time: string;
  average: number;
  /** Averages of equal runs of the samples, oldest first, for a sparkline. */
  history: number[];
}

const POINTS = 24;

const mean = (samples: readonly Sample[]): number =>
  Math.round(samples.reduce((total, { sm }) => total + sm, 0) / samples.length);

/** Undefined without samples. */
export function trendOf(samples: readonly Sample[]): Trend | undefined {
  const latest = samples.at(-1);
  if (!latest) return undefined;
  const length = Math.min(POINTS, samples.length);
  const edge = (point: number): number => Math.floor((point * samples.length) / length);
  const history = Array.from({ length }, (_, point) => mean(samples.slice(edge(point), edge(point + 1))));
  return { sm: latest.sm, time: latest.time, average: mean(samples), history };
}
