import { hash, randomInt } from "node:crypto";
import {
  type Effect,
  estimateEffect,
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
 * values only fix the number of runs: reusing them, or stopping early, would raise the rate of false alarms.
 */
export async function compareSides(
  measure: (side: Side) => number | Promise<number>,
  options: CompareOptions = {},
): Promise<Comparison> {
  checkOptions(options);
  const { higherIsBetter = false, minEffect = 5, maxRuns = 200, seed = randomInt(2 ** 31), onStep } = options;
  const collect = async (stage: Step["stage"], pairs: number): Promise<Samples> => {
    const samples: Samples = { baseline: [], patched: [] };
    for (let pair = 1; pair <= pairs; pair++) {
      onStep?.({ stage, pair, pairs });
      for (const side of orderFor(`${seed} ${stage} ${pair}`)) samples[side].push(await measure(side));
    }
    return samples;
  };
  await collect("warm-up", 1);
  const pilot = await collect("pilot", Math.min(PILOT_RUNS, maxRuns));
  const plan = planRuns(pilot, minEffect, maxRuns);
  const samples = await collect("measuring", plan.runs);
  const effect = estimateEffect(samples);
  const direction = effect.difference.estimate > 0 === higherIsBetter ? "better" : "worse";
  const outcome = effect.pValue < SIGNIFICANCE ? direction : "inconclusive";
  return { outcome, ...effect, ...plan, higherIsBetter, minEffect, seed, samples, pilot };
}

function orderFor(key: string): Side[] {
  return hash("sha256", key) < "8" ? ["baseline", "patched"] : ["patched", "baseline"];
}
