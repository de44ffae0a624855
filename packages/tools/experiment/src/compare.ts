import { hash, randomInt } from "node:crypto";
import {
  type Effect,
  estimateEffect,
  isOverwhelming,
  MIN_RUNS,
  type Plan,
  planRuns,
  type Samples,
  SIGNIFICANCE,
  type Side,
} from "./statistics.js";

export type Outcome = "better" | "worse" | "inconclusive";

export interface Step {
  stage: "warm-up" | "pilot" | "measuring";
  /** The pair of runs that is starting, counted from 1. */
  pair: number;
  pairs: number;
}

export interface CompareOptions {
  higherIsBetter?: boolean;
  /** The smallest effect of interest, in percent of the baseline; 5 by default. */
  minEffect?: number;
  /** The cap on each side's runs after the pilot; 200 by default. */
  maxRuns?: number;
  /** Fixes the random order. */
  seed?: number;
  onStep?: (step: Step) => void;
}

export interface Comparison extends Plan, Effect {
  outcome: Outcome;
  higherIsBetter: boolean;
  minEffect: number;
  seed: number;
  samples: Samples;
  pilot: Samples;
  /** The evidence was overwhelming before the planned runs were over. `samples` then has the pilot's values too. */
  stoppedEarly?: boolean;
}

const PILOT_RUNS = 20;

export function checkOptions({ minEffect, maxRuns }: CompareOptions): void {
  if (minEffect !== undefined && !(minEffect > 0 && Number.isFinite(minEffect)))
    throw new RangeError("the smallest effect of interest must be above 0 percent");
  if (maxRuns !== undefined && !(Number.isSafeInteger(maxRuns) && maxRuns >= MIN_RUNS))
    throw new RangeError(`the cap on runs must be a whole number of at least ${MIN_RUNS}`);
}

/**
 * Measures two sides in pairs, each pair in random order, so that a drifting machine favours neither. The pilot's
 * values fix the number of runs, so the final test does without them: reusing them would raise its false alarms.
 */
export async function compareSides(
  measure: (side: Side) => number | Promise<number>,
  options: CompareOptions = {},
): Promise<Comparison> {
  checkOptions(options);
  const { higherIsBetter = false, minEffect = 5, maxRuns = 200, seed = randomInt(2 ** 31), onStep } = options;
  const runPair = async (step: Step, ...into: Samples[]): Promise<void> => {
    onStep?.(step);
    for (const side of orderFor(`${seed} ${step.stage} ${step.pair}`)) {
      const value = await measure(side);
      for (const samples of into) samples[side].push(value);
    }
  };
  const [all, pilot, fresh] = [noSamples(), noSamples(), noSamples()];
  /** False if it stopped early. */
  const collect = async (stage: Step["stage"], pairs: number, samples: Samples): Promise<boolean> => {
    for (let pair = 1; pair <= pairs; pair++) {
      if (isOverwhelming(all, minEffect)) return false;
      await runPair({ stage, pair, pairs }, samples, all);
    }
    return true;
  };

  await runPair({ stage: "warm-up", pair: 1, pairs: 1 });
  await collect("pilot", Math.min(PILOT_RUNS, maxRuns), pilot);
  const plan = planRuns(pilot, minEffect, maxRuns);
  const stoppedEarly = !(await collect("measuring", plan.runs, fresh));
  const samples = stoppedEarly ? all : fresh;
  const effect = estimateEffect(samples);
  const direction = effect.difference.estimate > 0 === higherIsBetter ? "better" : "worse";
  const outcome = effect.pValue < SIGNIFICANCE ? direction : "inconclusive";
  const design = stoppedEarly ? { ...plan, runs: all.baseline.length, capped: false } : plan;
  return { outcome, ...effect, ...design, stoppedEarly, higherIsBetter, minEffect, seed, samples, pilot };
}

const noSamples = (): Samples => ({ baseline: [], patched: [] });

function orderFor(key: string): Side[] {
  return hash("sha256", key) < "8" ? ["baseline", "patched"] : ["patched", "baseline"];
}
