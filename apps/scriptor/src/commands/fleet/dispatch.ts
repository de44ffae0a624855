import { type Call, type Command, EXIT, note, overLimit, projectOf, report, say, UsageError } from "@scriptor/cli-kit";
import { messageOf } from "@scriptor/errors";
import { newVerdict, type Verdict } from "@scriptor/inbox";
import { DeclinedError, dispatchPatches, type FleetVerdict } from "@scriptor/praetor";
import { newParcelId } from "@scriptor/redis-inbox";
import { loadSettings, type Settings } from "@scriptor/settings";
import { safe } from "@scriptor/terminal";
import { positiveNumberOf } from "../../numbers.js";
import { readPatchArgument } from "../../patch-input.js";
import { fleetOf, REDIS_FLAG } from "./address.js";
import { followDispatch } from "./dispatch-progress.js";
import { findLanding, type Landing } from "./land.js";

interface Entry {
  path: string;
  label: string;
  patch: Uint8Array;
  verdict?: FleetVerdict;
  isReported?: boolean;
}

/** `patch` is the argument that named it, and `landing` its verdict in the project's inbox. */
type Result = Verdict & Partial<FleetVerdict> & { patch: string; landing?: Verdict };

export const dispatch: Command = {
  args: "<...patch>",
  description:
    "Has the fleet test each patch by itself, on the node with the best Agentic Maneuverability, in a throw-away copy.\n" +
    "Exits 1 if any is rejected. With --json it prints one verdict a line.",
  flags: [
    ["--project <name>", "The project, as the workers list it"],
    REDIS_FLAG,
    ["--commit <rev>", "Test on this commit (default: each node's HEAD)"],
    ["--land", "Send those that pass to the project's inbox, in the order given"],
    ["--load <n>", "The load of one patch, in place of recorded test times"],
    ["--threshold <n>", "Wait while no node's AM is over this (default: [praetor] threshold, 20)"],
  ],
  async run(call: Call): Promise<number> {
    const [project, commit, load] = [projectOf(call), commitOf(call), positiveNumberOf(call, "load")];
    const settings = await loadSettings();
    if (project === undefined) throw new UsageError("give --project NAME, a name under the workers' [projects]");
    const threshold = call.number("threshold") ?? settings.praetor.threshold;
    const address = await fleetOf(call);
    const { entries, oversize } = readPatches(call.args, settings, project);
    const progress = followDispatch(project, entries.length, threshold);
    if (100 / (load ?? 1) <= threshold)
      progress.warn(`even at SM 100 no node's AM is over the threshold of ${threshold}; lower --load or --threshold`);
    let code: number = EXIT.done;
    const print = (result: Result): void => {
      progress.stop();
      code = Math.max(code, printResult(result, call.json));
    };
    oversize.forEach(print);

    let landing: Landing | undefined;
    // Each further try would wait as long again, and could land a patch ahead of its turn.
    let fault: unknown;
    const conclude = async (entry: Entry, verdict: FleetVerdict): Promise<void> => {
      const result: Result = { ...verdict, patch: entry.path };
      entry.isReported = true;
      try {
        if (call.has("land") && verdict.status === "planned")
          progress.warn(`${entry.path} was not tested, so it is not sent to land; queue it with scriptor submit`);
        else if (call.has("land") && verdict.status === "verified") {
          call.signal().throwIfAborted();
          if (fault) throw fault;
          landing ??= await findLanding(call, address, project, progress.warn);
          result.landing = await landing({ project, patch: entry.patch, id: verdict.id }, entry.label);
        }
      } catch (error) {
        fault = error;
        progress.warn(`${entry.path} passed, but was not sent to land: ${messageOf(error)}`);
        code = EXIT.environment;
      }
      print(result);
    };
    /** What lands keeps the order of the arguments, so a verdict waits for those before it. */
    const flush = async (isOrdered: boolean): Promise<void> => {
      for (const entry of entries.filter(({ isReported }) => !isReported)) {
        if (entry.verdict) await conclude(entry, entry.verdict);
        else if (isOrdered) return;
      }
    };
    let flushed = Promise.resolve();
    try {
      await dispatchPatches(address, entries, {
        ...{ project, commit, load, threshold, signal: call.signal() },
        onEvent(event): void {
          progress.onEvent(event);
          if (event.type !== "verdict") return;
          (entries[event.index] as Entry).verdict = event.verdict;
          flushed = flushed.then(() => flush(call.has("land")));
          flushed.catch(() => {});
        },
      });
    } catch (error) {
      throw error instanceof DeclinedError && error.isUnknownCommit ? new UsageError(error.message, error) : error;
    } finally {
      await flushed.then(() => flush(false)).finally(progress.stop);
      const left = entries.filter(({ verdict }) => !verdict).map(({ path }) => path);
      if (left.length > 0 && left.length < entries.length) note(`not tested: ${left.join(" ")}`);
    }
    return code;
  },
};

function commitOf(call: Call): string | undefined {
  const commit = call.text("commit");
  if (commit !== undefined && !/^[^-\s]\P{Cc}*$/u.test(commit))
    throw new UsageError(`--commit must be a hash, a branch or a tag, not "${commit}"`);
  return commit;
}

/** All are read before any is sent, so that a wrong name stops nothing halfway. */
function readPatches(paths: string[], settings: Settings, project: string): { entries: Entry[]; oversize: Result[] } {
  if (paths.filter((path) => path === "-").length > 1) throw new UsageError("only one patch can come from stdin");
  const [entries, oversize]: [Entry[], Result[]] = [[], []];
  for (const path of paths) {
    const { patch, label } = readPatchArgument(path, settings);
    const why = `${overLimit(settings.limits)}, so it was not sent`;
    if (!("oversize" in patch)) entries.push({ path, label, patch });
    else
      oversize.push({
        ...newVerdict(newParcelId(label), "rejected", why, { reason: "too-large", project }),
        patch: path,
      });
  }
  return { entries, oversize };
}

function printResult(result: Result, json: boolean): number {
  const { patch, node, scores, revision, landing } = result;
  const code = Math.max(report(result, json, false), landing?.status === "rejected" ? EXIT.rejected : EXIT.done);
  if (json || !scores) return code;
  const at = revision ? ` at ${revision.slice(0, 10)}` : "";
  say(`  ${safe(`${patch} ran on ${node}${at}: AM ${scores.am} = SM ${scores.sm} / load ${scores.load}`)}`);
  if (landing) say(`  ${safe(`Sent to land as ${landing.id}: ${landing.message}`)}`);
  return code;
}
