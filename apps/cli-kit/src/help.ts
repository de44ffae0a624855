import { columns } from "@scriptor/terminal";
import { COMMON_FLAGS, type Command } from "./command.js";
import { fill } from "./fill.js";
import { usageOf } from "./parse.js";

const WIDTH = 80;

export function helpOf(program: string, command: Command): string[] {
  const flags = [...(command.flags ?? []), ...COMMON_FLAGS].map(
    ([name, text]) => [name.replace(/<(.*)>/, (_, value) => value.toUpperCase()), text] as const,
  );
  const room = WIDTH - 4 - Math.max(...flags.map(([name]) => name.length));
  const rows = flags.flatMap(([name, text]) => fill(text, room).map((line, i) => [i === 0 ? name : "", line] as const));
  const description = command.description.split("\n").flatMap((paragraph) => fill(paragraph, WIDTH));
  return [`Usage: ${usageOf(program, command)}`, "", ...description, "", "Options:", ...columns(rows)];
}
