import { type ErrorDetails, ScriptorError } from "@scriptor/errors";

/** A flag as help shows it, such as "-m, --message <text>", and what it does. */
export type Flag = readonly [name: string, description: string];

export interface Command {
  /** Its arguments: "<original> <revised>", "[id]" or "[...ids]". */
  args?: string;
  description: string;
  flags?: readonly Flag[];
  /** Gives the exit code. */
  run(call: Call): Promise<number>;
}

/** One use of a command. Flags are asked for by their long names, without the dashes: `has("no-test")`. */
export interface Call {
  args: string[];
  json: boolean;
  has(flag: string): boolean;
  /** The last value that the flag was given. */
  text(flag: string): string | undefined;
  list(flag: string): string[];
  /** Throws `UsageError` for anything but a number of at least `least`. */
  number(flag: string, least?: number): number | undefined;
  oneOf<Choice extends string>(flag: string, choices: readonly Choice[]): Choice | undefined;
  /** The inbox as an absolute path or a URL. */
  inbox(): Promise<string>;
  /** The real path of the inbox, made if it is missing. Throws `UsageError` for a URL. */
  folderInbox(): Promise<string>;
  /** Fires on Ctrl-C, SIGTERM or SIGHUP. Until it is asked for, those end the process at once. */
  signal(): AbortSignal;
}

/** A mistake in how a command was called: exit code 2. */
export class UsageError extends ScriptorError {
  constructor(message: string, { code = "bad-usage", hint, cause }: Partial<ErrorDetails & { code: string }> = {}) {
    super(code, message, { hint: hint ?? "Add --help to see how the command is used.", cause });
  }
}

export const unknownInbox = (): UsageError =>
  new UsageError("an inbox is a folder, or a redis://, rediss://, http:// or https:// URL");

export const COMMON_FLAGS: readonly Flag[] = [
  ["--inbox <inbox>", "Use this inbox"],
  ["--json", "Print JSON"],
  ["-h, --help", "Show this help"],
];

export const EXIT = { done: 0, rejected: 1, usage: 2, environment: 3 } as const;
