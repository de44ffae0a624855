import {
  type Call,
  type Command,
  EXIT,
  overLimit,
  paintFor,
  report,
  reportError,
  say,
  sayJson,
  startProgress,
  UsageError,
} from "@scriptor/cli-kit";
import { ScriptorError } from "@scriptor/errors";
import { type Experiment, type ExperimentOptions, runExperiment } from "@scriptor/experiment";
import { loadSettings } from "@scriptor/settings";
import { positiveNumberOf, wholeNumberOf } from "../../numbers.js";
import { readPatchArgument } from "../../patch-input.js";
import { withPipeline } from "../../pipeline.js";
import { ROOT_FLAG, rootOf } from "../../root.js";
import { renderExperiment } from "./experiment-report.js";

export const experiment: Command = {
  args: "<patch>",
  description:
    "Measures a metric on copies of the project with and without a patch, and says whether the patch is better.\nExits with 0 only if it is, and the tests pass. PATCH may be - for stdin.",
  flags: [
    ["--metric <command>", "A shell command; the last number that it prints is the metric"],
    ["--time", "Take the command's wall time instead"],
    ROOT_FLAG,
    ["--higher-is-better", "Larger values are better (default: smaller ones)"],
    ["--min-effect <percent>", "The smallest effect of interest (default: 5)"],
    ["--max-runs <n>", "The cap on each side's runs after the pilot (default: 200)"],
    ["--timeout <seconds>", "The limit for one run of the metric (default: 600)"],
    ["--seed <n>", "Repeat the random order of an earlier experiment"],
    ["--land", "Land the patch if it is better and the tests pass"],
    ["-m, --message <text>", "Say why the change is made"],
    ["--force", "Accept comments that look like placeholders"],
  ],
  async run(call: Call): Promise<number> {
    const options = optionsOf(call);
    const settings = await loadSettings(options.root);
    const { patch, label } = readPatchArgument(call.args[0] ?? "", settings);
    if ("oversize" in patch)
      throw new UsageError(overLimit(settings.limits), { code: "too-large", hint: "Split it, or raise the limit." });
    const inbox = options.land ? await call.folderInbox() : undefined;
    const progress = startProgress();
    const onStep: ExperimentOptions["onStep"] = ({ stage, pair, pairs }) =>
      progress.show(stage === "warm-up" ? "warming up" : `${stage}: run ${pair} of ${pairs} on each side`, pair > 1);
    const result = await withPipeline(call, inbox, ({ signal, onEvent, onProgress }) =>
      runExperiment(patch, {
        ...options,
        inbox,
        label,
        signal,
        onStep,
        onProgress,
        onEvent(event) {
          progress.stop();
          onEvent?.(event);
        },
      }).finally(progress.stop),
    );
    return conclude(call, result);
  },
};

function optionsOf(call: Call): ExperimentOptions {
  const metric = call.text("metric");
  if (!metric?.trim())
    throw new UsageError('--metric is missing: give a command that prints a number, such as --metric "./bench.sh"');
  return {
    root: rootOf(call),
    metric,
    minEffect: positiveNumberOf(call, "min-effect", "%"),
    maxRuns: wholeNumberOf(call, "max-runs", 6),
    time: call.has("time"),
    higherIsBetter: call.has("higher-is-better"),
    timeout: call.number("timeout", 0.01),
    seed: call.number("seed"),
    land: call.has("land"),
    message: call.text("message"),
    force: call.has("force"),
  };
}

const ADVICE = {
  failed: "It must exit with 0.",
  timeout: "Allow more with --timeout.",
  "no-number": "Make it print one, or add --time to take its wall time.",
};

function conclude(call: Call, result: Experiment): number {
  // Without the patch, a metric that gives no value is no fault of the patch's.
  if (result.status === "metric-failed" && result.side === "baseline") {
    const { fault, message } = result;
    const [code, hint] = [fault === "timeout" ? "timeout" : "bad-metric", ADVICE[fault]];
    if (call.json) sayJson({ ...result, error: { code, message, hint } });
    return reportError("scriptor", new ScriptorError(code, message, { hint }), false);
  }
  if (call.json) sayJson(result);
  else {
    say(renderExperiment(result, call.has("time") ? " s" : "", paintFor(1)));
    const isRecorded = call.has("land") && result.outcome === "better";
    if ("verdict" in result && result.verdict.status !== "verified") report(result.verdict, false, isRecorded);
    else if (call.has("land")) say("  The patch was not landed, since it is not shown to be better.");
  }
  const isGood = result.status === "measured" && result.outcome === "better" && result.verdict.status !== "rejected";
  return isGood ? EXIT.done : EXIT.rejected;
}
