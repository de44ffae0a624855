import { cac } from "cac";
import { COMMON_FLAGS, type Command, UsageError } from "./command.js";

export interface Parsed {
  args: string[];
  /** By long name. A flag without a value has an empty string. */
  flags: Map<string, string[]>;
}

type Option = ReturnType<typeof cac>["globalCommand"]["options"][number];

/** No argument can hold this character. In front of a text it keeps cac from reading "007" as 7, or "-" as a flag. */
const MARK = "\0";

export function parse(program: string, command: Command, argv: readonly string[]): Parsed {
  const cli = cac(program);
  const definition = cli.command(command.args ?? "", "", { ignoreOptionDefaultValue: true });
  for (const [name, description] of [...(command.flags ?? []), ...COMMON_FLAGS]) definition.option(name, description);

  const { args, options } = cli.parse(["", "", ...guard(program, definition.options, argv)], { run: false });
  const given = definition.options.filter(({ name }) => name in options);
  const parsed: Parsed = {
    args: args.map(unmark),
    flags: new Map(given.map((option) => [longNameOf(option), valuesOf(option, options[option.name])])),
  };
  if (parsed.flags.has("help")) return parsed;
  try {
    definition.checkRequiredArgs();
    definition.checkUnusedArgs();
  } catch {
    const fault = args.length > definition.args.length ? "too many arguments" : "an argument is missing";
    throw new UsageError(fault, { hint: `Usage: ${usageOf(program, command)}` });
  }
  return parsed;
}

/** Marks each text, and refuses the spellings that cac would let through, such as --dryRun or --no-json. */
function guard(program: string, known: readonly Option[], argv: readonly string[]): string[] {
  const optionFor = (word = ""): Option | undefined => known.find((option) => spellingsOf(option).includes(word));
  const isValue = (i: number): boolean => optionFor(argv[i - 1])?.required === true && !optionFor(argv[i]);
  const end = argv.findIndex((word, i) => word === "--" && !isValue(i));
  return argv.flatMap((word, i) => {
    if (i === end) return [];
    const [, spelling, attached] = /^(--[^=]+)(?:=(.*))?$/s.exec(word) ?? /^(-[^-])(.+)?$/s.exec(word) ?? [];
    if (!spelling || isValue(i) || (end >= 0 && i > end)) return MARK + word;
    const option = optionFor(spelling);
    if (!option) throw new UsageError(`unknown option ${spelling}`, { hint: `See ${program} --help` });
    const long = `--${longNameOf(option)}`;
    if (option.required) return attached === undefined ? long : [long, MARK + attached];
    if (attached !== undefined) throw new UsageError(`${spelling} takes no value`);
    // Otherwise cac gives a switch with a dash in its name, such as --dry-run, the next word as its value.
    return option.negated ? long : `${long}=true`;
  });
}

const spellingsOf = ({ rawName }: Option): string[] => rawName.replace(/ <.*/, "").split(", ");
const longNameOf = (option: Option): string => spellingsOf(option).at(-1)?.slice(2) ?? "";
const unmark = (text: string): string => text.slice(MARK.length);

function valuesOf(option: Option, given: unknown): string[] {
  return [given].flat().map((value) => {
    if (!option.required) return "";
    if (typeof value !== "string") throw new UsageError(`--${longNameOf(option)} needs a value`);
    return unmark(value);
  });
}

export function usageOf(program: string, { args }: Command): string {
  const shown = args
    ?.replace(/<([^>]+)>/g, "$1")
    .replace(/\.\.\.(\w+)/g, "$1…")
    .toUpperCase();
  return [program, shown, "[options]"].filter(Boolean).join(" ");
}
