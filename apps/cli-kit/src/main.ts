import { constants } from "node:os";
import { openInbox } from "@scriptor/inbox";
import { loadSettings, resolveInbox } from "@scriptor/settings";
import { type Call, type Command, EXIT, UsageError } from "./command.js";
import { reportError } from "./errors.js";
import { helpOf } from "./help.js";
import { say } from "./output.js";
import { type Parsed, parse } from "./parse.js";

/** The bundle defines it. */
declare const SCRIPTOR_VERSION: string | undefined;
export const VERSION: string = typeof SCRIPTOR_VERSION === "string" ? SCRIPTOR_VERSION : "unbundled";

let interruption: AbortController | undefined;
let received: NodeJS.Signals | undefined;

/** Runs a program, and turns its outcome into the exit code. */
export async function main(program: string, run: (argv: string[]) => Promise<number>): Promise<void> {
  const argv = process.argv.slice(2);
  try {
    if (argv[0] === "--version" || argv[0] === "-v") say(VERSION);
    else process.exitCode = await run(argv);
  } catch (error) {
    const isInterruption =
      received !== undefined && (error === interruption?.signal.reason || (error as Error).name === "AbortError");
    const flags = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
    if (!isInterruption) process.exitCode = reportError(program, error, flags.includes("--json"));
  }
  if (received) process.exitCode = 128 + constants.signals[received];
}

export async function runCommand(program: string, command: Command, argv: readonly string[]): Promise<number> {
  const parsed = parse(program, command, argv);
  if (!parsed.flags.has("help")) return command.run(callOf(parsed));
  say(helpOf(program, command));
  return EXIT.done;
}

function callOf({ args, flags }: Parsed): Call {
  const text = (flag: string): string | undefined => flags.get(flag)?.at(-1);
  const inbox = async (): Promise<string> => {
    const given = text("inbox");
    if (given === "") throw new UsageError("--inbox needs a value");
    return given === undefined ? (await loadSettings()).inbox : resolveInbox(given);
  };
  return {
    args,
    json: flags.has("json"),
    has: (flag) => flags.has(flag),
    text,
    list: (flag) => flags.get(flag) ?? [],
    number(flag: string, least = 0): number | undefined {
      const given = text(flag);
      if (given === undefined) return undefined;
      if (given.trim() === "" || !Number.isFinite(Number(given)) || Number(given) < least)
        throw new UsageError(`--${flag} must be a number of at least ${least}, not "${given}"`);
      return Number(given);
    },
    oneOf<Choice extends string>(flag: string, choices: readonly Choice[]): Choice | undefined {
      const choice = choices.find((each) => each === text(flag));
      if (!choice && flags.has(flag)) throw new UsageError(`--${flag} must be one of ${choices.join(", ")}`);
      return choice;
    },
    inbox,
    async folderInbox(): Promise<string> {
      const path = await inbox();
      if (!path.startsWith("/"))
        throw new UsageError("this command needs an inbox that is a folder on this machine, not a URL", {
          hint: "Run it on the receiving side, or give a folder with --inbox.",
        });
      return openInbox(path);
    },
    signal: interruptionSignal,
  };
}

function interruptionSignal(): AbortSignal {
  if (interruption) return interruption.signal;
  const controller = new AbortController();
  interruption = controller;
  // A second signal is taken like the first: the restore that it would cut short takes a moment at most.
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(name, () => {
      received ??= name;
      controller.abort();
    });
  }
  return controller.signal;
}
