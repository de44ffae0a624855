import { realpathSync } from "node:fs";
import { withScriptorErrors } from "@scriptor/errors";
import { type ApplyOptions, applyPatch, previewPatch, type Verdict } from "@scriptor/operarius";
import { readPatch } from "@scriptor/patch-format";
import { type Benches, checkMounts, makeBenches } from "./benches.js";
import { type CompareOptions, type Comparison, checkOptions, compareSides, type Outcome } from "./compare.js";
import { describeComparison } from "./describe.js";
import { MetricError, type MetricOptions, openMetric } from "./metric.js";

export interface ExperimentOptions
  extends MetricOptions,
    CompareOptions,
    Pick<ApplyOptions, "root" | "inbox" | "label" | "message" | "force" | "onEvent" | "onProgress"> {
  /** Lands the patch if it is better and the tests pass. */
  land?: boolean;
}

type Finding =
  /** `verdict` is that of the tests, or of the landing. */
  | ({ status: "measured"; verdict: Verdict } & Comparison)
  /** The patch does not fit, or changes nothing. */
  | { status: "not-applicable"; verdict: Verdict }
  | ({ status: "metric-failed" } & Pick<MetricError, "side" | "fault">);

export type Experiment = { version: 1; outcome: Outcome; message: string; landed: boolean } & Finding;

const UNDECIDED = { version: 1, outcome: "inconclusive", landed: false } as const;

/** Measures a metric on copies of a project with and without a patch, then tests the patch. */
export function runExperiment(patch: Uint8Array | string, options: ExperimentOptions): Promise<Experiment> {
  return withScriptorErrors(() => measureAndTest(patch, options));
}

async function measureAndTest(patch: Uint8Array | string, options: ExperimentOptions): Promise<Experiment> {
  checkOptions(options);
  const { inbox, label, force, signal, onEvent, onProgress } = options;
  const terms = {
    root: realpathSync(options.root),
    inbox,
    label,
    force,
    signal,
    onEvent,
    onProgress,
    via: "experiment",
  };
  const obstacle = await checkMounts();
  const prepared = await previewPatch<Benches | Verdict>(patch, terms, (preview) =>
    preview.verdict.status === "planned" ? makeBenches(terms.root, preview, !obstacle) : preview.verdict,
  );
  if ("status" in prepared)
    return { ...UNDECIDED, status: "not-applicable", message: prepared.message, verdict: prepared };

  let comparison: Comparison;
  try {
    const warning = `${obstacle}, so each copy runs at a path of its own; a script that names the project's absolute path would measure the original`;
    if (obstacle) onEvent?.({ type: "warning", message: warning });
    comparison = await compareSides(await openMetric(prepared, options), options);
  } catch (error) {
    if (!(error instanceof MetricError)) throw error;
    return { ...UNDECIDED, status: "metric-failed", message: error.message, side: error.side, fault: error.fault };
  } finally {
    prepared.remove();
  }

  const message = describeComparison(comparison);
  const evidence = `Measured by ${options.time ? "the wall time of " : ""}\`${options.metric}\`: ${message}.`;
  const verdict = await applyPatch(patch, {
    ...terms,
    mode: options.land && comparison.outcome === "better" ? "land" : "check",
    message: [options.message ?? readPatch(patch).message, evidence].filter(Boolean).join("\n\n"),
  });
  return { version: 1, status: "measured", message, landed: verdict.status === "applied", ...comparison, verdict };
}
