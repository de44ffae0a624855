import jStat from "jstat";

const CONFIDENCE = 0.95;
/** With fewer pairs, the luck of the order alone could favour one side in more than `EARLY_ALARMS` of experiments. */
const FIRST_LOOK = 10;
/** The 5% of false alarms are shared between stopping early and the final test. */
const EARLY_ALARMS = 0.002;
export const SIGNIFICANCE = 0.05 - EARLY_ALARMS;
export const POWER = 0.8;
/** With fewer pairs, the luck of the order alone could favour one side in more than 5% of experiments. */
export const MIN_RUNS = 6;

export type Side = "baseline" | "patched";

/** The values at one index were measured one after the other. */
export type Samples = Record<Side, number[]>;

export interface Plan {
  /** For each side. */
  runs: number;
  /** The chance of finding the smallest effect of interest with that many. */
  power: number;
  /** The cap allowed fewer runs than 80% power takes. */
  capped: boolean;
}

export interface Interval {
  estimate: number;
  /** The ends of the 95% confidence interval. */
  low: number;
  high: number;
}

export interface Effect {
  means: Record<Side, number>;
  /** Patched less baseline, in the metric's unit. */
  difference: Interval;
  /** The same in percent of the baseline's size. Null if the baseline cannot be told from zero. */
  percent: Interval | null;
  /** Of the two-sided paired t-test. */
  pValue: number;
}

/** Beyond this the noncentral t's series converges badly, and the power is 1 for all purposes. */
const CERTAIN = 30;
/** A difference this much smaller than the values is rounding. */
const ROUNDING = 1e-14;

const criticalValue = (runs: number, level = 1 - CONFIDENCE): number => jStat.studentt.inv(1 - level / 2, runs - 1);

/**
 * The fewest runs that find a change of `minEffect` percent with 80% power. A pilot's spread is only an estimate, and
 * taking it for the truth gives too little power. So the power is averaged over that estimate's error, which makes it
 * a noncentral t with the pilot's degrees of freedom.
 */
export function planRuns(pilot: Samples, minEffect: number, maxRuns: number): Plan {
  const { baseline, differences } = normalise(pilot);
  const spread = Math.sqrt(jStat.covariance(differences, differences));
  const wanted = (Math.abs(jStat.mean(baseline)) * minEffect) / 100;
  const powerOf = (runs: number): number => {
    const signal = spread === 0 ? Infinity : (wanted * Math.sqrt(runs)) / spread;
    return signal > CERTAIN
      ? 1
      : jStat.noncentralt.cdf(signal, differences.length - 1, criticalValue(runs, SIGNIFICANCE));
  };
  let [low, high] = [MIN_RUNS, maxRuns];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (powerOf(middle) >= POWER) high = middle;
    else low = middle + 1;
  }
  const power = powerOf(high);
  return { runs: high, power, capped: power < POWER };
}

/**
 * Whether the pairs so far put the effect beyond `minEffect` percent, so surely that more would be a waste. The levels
 * of all looks add up to `EARLY_ALARMS`, however many there are.
 */
export function isOverwhelming(samples: Samples, minEffect: number): boolean {
  const runs = samples.baseline.length;
  if (runs < FIRST_LOOK) return false;
  const { baseline, differences } = normalise(samples);
  const surplus = Math.abs(jStat.mean(differences)) - (Math.abs(jStat.mean(baseline)) * minEffect) / 100;
  const error = Math.sqrt(jStat.covariance(differences, differences) / runs);
  const level = (EARLY_ALARMS * FIRST_LOOK) / (runs * (runs + 1));
  return surplus > 0 && (error === 0 || 2 * jStat.studentt.cdf(-surplus / error, runs - 1) < level);
}

export function estimateEffect(samples: Samples): Effect {
  const { baseline, differences, unit } = normalise(samples);
  const runs = differences.length;
  const mean = jStat.mean(differences);
  const error = Math.sqrt(jStat.covariance(differences, differences) / runs);
  const margin = criticalValue(runs) * error;
  const t = mean === 0 ? 0 : Math.abs(mean) / error;
  return {
    means: { baseline: jStat.mean(samples.baseline), patched: jStat.mean(samples.patched) },
    difference: { estimate: mean * unit, low: (mean - margin) * unit, high: (mean + margin) * unit },
    percent: percentOf(differences, jStat.mean(baseline) < 0 ? baseline.map((value) => -value) : baseline),
    pValue: t === 0 ? 1 : t === Infinity ? 0 : 2 * jStat.studentt.cdf(-t, runs - 1),
  };
}

/** Fieller's interval, which allows for the baseline's own noise, and holds 0 just when the t-test finds nothing. */
function percentOf(differences: number[], baseline: number[]): Interval | null {
  const weight = criticalValue(baseline.length) ** 2 / baseline.length;
  const term = (x: number[], y: number[]): number => jStat.mean(x) * jStat.mean(y) - weight * jStat.covariance(x, y);
  const [a, b, c] = [term(baseline, baseline), term(differences, baseline), term(differences, differences)];
  if (!(a > 0)) return null;
  const square = b * b - a * c;
  const reach = square > ROUNDING * b * b ? Math.sqrt(square) : 0;
  return {
    estimate: (100 * jStat.mean(differences)) / jStat.mean(baseline),
    low: (100 * (b - reach)) / a,
    high: (100 * (b + reach)) / a,
  };
}

/** Brings values near 1, so that their squares neither overflow nor vanish. A power of two loses no digit. */
function normalise({ baseline, patched }: Samples): { baseline: number[]; differences: number[]; unit: number } {
  const largest = [...baseline, ...patched].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const unit = largest === 0 ? 1 : 2 ** Math.floor(Math.log2(largest));
  const differences = baseline
    .map((value, i) => (patched[i] as number) / unit - value / unit)
    .map((difference) => (Math.abs(difference) < ROUNDING ? 0 : difference));
  return { baseline: baseline.map((value) => value / unit), differences, unit };
}
