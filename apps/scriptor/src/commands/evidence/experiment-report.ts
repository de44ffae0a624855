import { fitProse } from "@scriptor/cli-kit";
import type { Comparison, Experiment } from "@scriptor/experiment";
import { bar, type Paint, type Style, safe } from "@scriptor/terminal";

const MARKS: Record<Experiment["outcome"], [Style, string]> = {
  better: ["green", "✓"],
  worse: ["red", "✗"],
  inconclusive: ["yellow", "?"],
};

const WIDTH = 44;

/** The outcome, and for a finished experiment a plot and the design. `unit` follows each value. */
export function renderExperiment(result: Experiment, unit: string, paint: Paint): string[] {
  if (result.status !== "measured")
    return [`${paint("yellow", "? inconclusive")}: ${safe(result.message)}; nothing was compared`];
  const { outcome, message, runs, pilot, stoppedEarly, pValue, seed, verdict } = result;
  const isVetoed = outcome === "better" && verdict.status === "rejected";
  const [style, mark] = MARKS[isVetoed ? "worse" : outcome];
  const p = pValue < 0.001 ? "p < 0.001" : `p = ${pValue.toFixed(3)}`;
  const design = stoppedEarly ? "enough to stop early" : `fixed by a pilot of ${pilot.baseline.length}`;
  const notes = [
    `  ${runs} runs on each side, ${design}; ${p}; seed ${seed}.`,
    ...cautions(result).map((text) => `  ${paint("yellow", "note:")} ${text}`),
    ...(verdict.status === "verified" ? [`  Guardrail: ${safe(verdict.message.replace(/^.*?; /, ""))}.`] : []),
  ];
  const head = `${paint(style, `${mark} ${outcome}${isVetoed ? ", but rejected" : ""}`)}: ${message}`;
  return [...fitProse([head]), "", ...plot(result, unit, paint), "", ...fitProse(notes)];
}

function cautions({ outcome, percent, capped, power, minEffect }: Comparison): string[] {
  const isSmall = outcome !== "inconclusive" && percent !== null && Math.abs(percent.estimate) < minEffect;
  const remedy = "raise --max-runs or --min-effect, or quieten the metric";
  return [
    capped &&
      `at the cap, an effect of ${minEffect}% is found only ${Math.floor(power * 100)}% of the time; ${remedy}.`,
    isSmall && `the effect is smaller than the ${minEffect}% that is of interest.`,
    !percent && "the baseline cannot be told from zero, so the effect is in the metric's own unit.",
  ].filter((text) => text !== false);
}

/** A histogram of each side, on one axis. */
function plot({ samples, means, higherIsBetter }: Comparison, unit: string, paint: Paint): string[] {
  const sorted = [...samples.baseline, ...samples.patched].sort((a, b) => a - b);
  const [low, high] = [sorted[0] ?? 0, sorted.at(-1) ?? 0];
  // Enough digits to tell the ends of the axis apart.
  const digits = high === low ? 6 : 3 + Math.log10(Math.max(-low, high) / (high - low));
  const show = (value: number): string =>
    `${Number(value.toPrecision(Math.min(15, Math.max(4, Math.round(digits)))))}${unit}`;
  const columnOf = (value: number): number =>
    high === low ? WIDTH / 2 : Math.min(WIDTH - 1, Math.floor(((value - low) / (high - low)) * WIDTH));
  const row = (label: string, side: keyof typeof samples): string => {
    const counts = new Array<number>(WIDTH).fill(0);
    for (const column of samples[side].map(columnOf)) counts[column] = (counts[column] ?? 0) + 1;
    const tallest = Math.max(...counts);
    const bars = counts.map((count) => (count > 0 ? bar(count / tallest) : " ")).join("");
    return `  ${label.padEnd(8)}│${paint(side === "patched" ? "cyan" : "dim", bars)}│ mean ${show(means[side])}`;
  };
  const axis =
    high === low ? show(low).padStart(WIDTH / 2 + 2) : show(low) + show(high).padStart(WIDTH + 2 - show(low).length);
  return [
    row("without", "baseline"),
    row("with", "patched"),
    `${" ".repeat(10)}${axis.padEnd(WIDTH + 2)} ${higherIsBetter ? "higher" : "lower"} is better`,
  ];
}
