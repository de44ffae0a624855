import type { Comparison } from "./compare.js";
import type { Interval } from "./statistics.js";

/** What a comparison found, in one sentence. */
export function describeComparison({ outcome, difference, percent, runs }: Comparison): string {
  const { estimate, low, high }: Interval = percent ?? difference;
  const show = (value: number): string => `${Number(value.toPrecision(3))}${percent ? "%" : ""}`;
  const signed = (value: number): string => `${value > 0 ? "+" : ""}${show(value)}`;
  if (difference.low === 0 && difference.high === 0) return `the metric was the same on both sides in all ${runs} runs`;
  const interval = `95% confidence interval ${signed(low)} to ${signed(high)}`;
  return outcome === "inconclusive"
    ? `the change of ${signed(estimate)} may be noise (${interval})`
    : `the metric is ${show(Math.abs(estimate))} ${estimate > 0 ? "higher" : "lower"} with the patch (${interval})`;
}
