import { type Command, EXIT, runCommand, say, UsageError } from "@scriptor/cli-kit";

export interface Subcommand {
  name: string;
  summary: string;
  /** Nothing of a subcommand is loaded until it is used. */
  load(): Promise<Command | Menu>;
}

/** A command that consists of subcommands, in groups by task. */
export interface Menu {
  description: string;
  groups: Record<string, Subcommand[]>;
}

export function subcommandsOf({ groups }: Menu): Subcommand[] {
  return Object.values(groups).flat();
}

export async function dispatch(program: string, menu: Menu, argv: readonly string[]): Promise<number> {
  // The flags that all commands share may come before the subcommand.
  const at = argv.findIndex((word, i) => !word.startsWith("-") && argv[i - 1] !== "--inbox");
  const hint = `See ${program} --help`;
  const [name, rest] = [argv[at], argv.toSpliced(at, 1)];
  if (name === "help") return dispatch(program, menu, [...rest.filter((word) => word !== "help"), "--help"]);
  if (name === undefined) {
    const isHelp = argv.length === 0 || argv.includes("--help") || argv.includes("-h");
    if (!isHelp) throw new UsageError("a command is missing", { hint });
    say(helpFor(program, menu));
    return EXIT.done;
  }
  const chosen = subcommandsOf(menu).find((each) => each.name === name);
  if (!chosen) throw new UsageError(`unknown command "${name}"${await suggest(program, menu, name)}`, { hint });
  const loaded = await chosen.load();
  return "groups" in loaded
    ? dispatch(`${program} ${name}`, loaded, rest)
    : runCommand(`${program} ${name}`, loaded, rest);
}

/** Each group's title stands beside its first command, so that all fit one screen. */
function helpFor(program: string, menu: Menu): string[] {
  const widest = (words: string[]): number => Math.max(...words.map(({ length }) => length));
  const [titles, names] = [widest(Object.keys(menu.groups)), widest(subcommandsOf(menu).map(({ name }) => name))];
  const rows = Object.entries(menu.groups).flatMap(([title, commands]) =>
    commands.map(
      ({ name, summary }, i) => `${(i === 0 ? title : "").padEnd(titles)}  ${name.padEnd(names)}  ${summary}`,
    ),
  );
  const head = [menu.description, `Usage: ${program} COMMAND [--help]`];
  return [...(head.join("  ").length <= 80 ? [head.join("  ")] : head), ...rows];
}

async function suggest(program: string, menu: Menu, typed: string): Promise<string> {
  const { closest, distance } = await import("fastest-levenshtein");
  const names = subcommandsOf(menu).map(({ name }) => name);
  const word = typed.toLowerCase();
  const nearest = names.find((name) => word.length > 1 && name.startsWith(word)) ?? closest(word, names);
  const isNear = nearest.startsWith(word) || distance(word, nearest) <= Math.max(2, nearest.length / 3);
  return isNear ? `; did you mean ${program} ${nearest}?` : "";
}
