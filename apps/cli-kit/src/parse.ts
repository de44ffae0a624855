import { cac } from "cac";
import { COMMON_FLAGS, type Command, UsageError } from "./command.js";

export interface Parsed {
  args: string[];
  /** By long name. A flag without a value has an empty string. */
  flags: Map<string, string[]>;
}

/** No argument can hold this character. In front of a value it keeps cac from reading "007" as 7, or "-" as a flag. */
const MARK = "\0";

export function parse(program: string, command: Command, argv: readonly string[]): Parsed {
  const cli = cac(program);
  const definition = cli.command(command.args ?? "");
  const known = new Map<string, { key: string; long: string; takesValue: boolean }>();
  for (const [index, [name]] of [...(command.flags ?? []), ...COMMON_FLAGS].entries()) {
    const spellings: string[] = name.match(/(?<=^| )--?[a-z][\w-]*/g) ?? [];
    // To cac every flag is a plain name with a value, which steers clear of its rules for "no-" and for booleans.
    const flag = { key: `flag${index}`, long: spellings.at(-1)?.slice(2) ?? "", takesValue: name.includes("<") };
    definition.option(`--${flag.key} <value>`, "");
    for (const spelling of spellings) if (!known.has(spelling)) known.set(spelling, flag);
  }

  const words: string[] = [];
  const rest = [...argv];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, spelling = "", attached] = /^(--[^=]+)(?:=(.*))?$/s.exec(word) ?? /^(-[^-])(.+)?$/s.exec(word) ?? [];
    const flag = known.get(spelling);
    if (word === "--") words.push(...rest.splice(0).map((each) => MARK + each));
    else if (!spelling) words.push(MARK + word);
    else if (!flag) throw new UsageError(`unknown option ${spelling}; see ${program} --help`);
    else if (!flag.takesValue && attached !== undefined) throw new UsageError(`${spelling} takes no value`);
    else {
      const value = flag.takesValue ? (attached ?? (known.has(rest[0] ?? "") ? undefined : rest.shift())) : "";
      if (value === undefined) throw new UsageError(`${spelling} needs a value`);
      words.push(`--${flag.key}=${MARK}${value}`);
    }
  }

  const { args, options } = cli.parse(["", "", ...words], { run: false });
  const unmark = (values: readonly string[]): string[] => values.map((value) => value.slice(1));
  const given = [...known.values()].filter(({ key }) => key in options);
  const parsed = {
    args: unmark(args),
    flags: new Map(given.map(({ key, long }) => [long, unmark([options[key]].flat())])),
  };
  if (parsed.flags.has("help")) return parsed;
  try {
    definition.checkRequiredArgs();
    definition.checkUnusedArgs();
  } catch {
    const fault = args.length > definition.args.length ? "too many arguments" : "an argument is missing";
    throw new UsageError(`${fault}; usage: ${usageOf(program, command)}`);
  }
  return parsed;
}

export function usageOf(program: string, { args }: Command): string {
  const shown = args
    ?.replace(/<([^>]+)>/g, "$1")
    .replace(/\.\.\.(\w+)/g, "$1…")
    .toUpperCase();
  return [program, shown, "[options]"].filter(Boolean).join(" ");
}
