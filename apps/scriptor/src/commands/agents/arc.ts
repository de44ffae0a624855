import { relative } from "node:path";
import { runArc } from "@scriptor/arc";
import { type Call, type Command, EXIT, MIB, note, readInput, say, sayJson, UsageError } from "@scriptor/cli-kit";
import { findRealPath } from "@scriptor/disk";
import { loadSettings } from "@scriptor/settings";
import { shellQuote } from "@scriptor/subprocess";
import { wholeNumberOf } from "../../numbers.js";
import { withLog } from "../../pipeline.js";
import { ROOT_FLAG } from "../../root.js";
import { followArc } from "./arc-progress.js";
import { renderReport } from "./arc-report.js";
import { agentsRootOf, PROTECT_FLAG, protectedBy } from "./reach.js";

export const arc: Command = {
  args: "<goal_file>",
  description:
    "Runs an agent in a copy of the project and lands its changes, round after round, until the verify command passes.\n" +
    "The same command resumes a run that was cut short. Each option defaults to [arc] in the settings.",
  flags: [
    [
      "--agent <command>",
      "claude, codex, gemini or aider; or a command that reads its task on stdin, and edits files or prints a patch",
    ],
    ["--verify <command>", "Runs in the project, and exits with 0 once the goal is reached"],
    ROOT_FLAG,
    ["--max-iterations <n>", "The most rounds (default: 20)"],
    ["--timeout <seconds>", "The time for each run of the agent or the verify command (default: 600)"],
    ["--retries <n>", "How often a failing agent is run again in a round (default: 3)"],
    PROTECT_FLAG,
  ],
  async run(call: Call): Promise<number> {
    const [root, goalFile = ""] = [agentsRootOf(call), ...call.args];
    const settings = (await loadSettings(root)).arc;
    const options = {
      root,
      agent: commandOf(call, "agent", settings.agent),
      verify: commandOf(call, "verify", settings.verify),
      maxIterations: wholeNumberOf(call, "max-iterations", 1),
      timeout: call.number("timeout", 0.1),
      retries: wholeNumberOf(call, "retries", 0),
      protect: [...protectedBy(call, root), ...globOfGoal(goalFile, root)],
      goal: readGoal(goalFile),
      inbox: await call.folderInbox(),
      signal: call.signal(),
    };
    const progress = followArc();
    const report = await withLog(options.inbox, (log) =>
      runArc({
        ...options,
        onOutput: progress.onOutput,
        onProgress: progress.onProgress,
        onEvent(event) {
          if (event.type === "arrival" || event.type === "verdict" || event.type === "warning") log(event);
          progress.onEvent(event);
        },
      }),
    ).finally(() => {
      progress.stop();
      if (options.signal.aborted) note("Interrupted. The same command resumes the run.");
    });
    const inbox = call.has("inbox") ? ` --inbox ${shellQuote(options.inbox)}` : "";
    const undo = report.landed.toReversed().map((id) => `scriptor undo ${id}${inbox}`);
    if (call.json) sayJson({ ...report, undo });
    else say(renderReport(report, undo, inbox));
    return report.status === "done" ? EXIT.done : EXIT.rejected;
  },
};

function commandOf(call: Call, name: string, fallback: string | undefined): string {
  const command = call.text(name) ?? fallback;
  if (!command?.trim()) throw new UsageError(`give --${name} COMMAND, or set ${name} under [arc] in scriptor.toml`);
  return command;
}

const MAX_GOAL_MIB = 64;

function readGoal(path: string): string {
  const bytes = readInput(path, MAX_GOAL_MIB * MIB);
  if ("oversize" in bytes)
    throw new UsageError(`${path} is over ${MAX_GOAL_MIB} MiB`, { code: "too-large", hint: "Name the goal's file." });
  const goal = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
  if (goal.trim() === "") throw new UsageError(`${path} is empty; write in it what the agent should achieve`);
  return goal;
}

/** The agent may not rewrite its own goal. */
function globOfGoal(goalFile: string, root: string): string[] {
  const real = goalFile === "-" ? undefined : findRealPath(goalFile);
  return real?.startsWith(`${root}/`) ? [`./${relative(root, real).replace(/[\\*?[\]{}()!+@|]/g, "\\$&")}`] : [];
}
