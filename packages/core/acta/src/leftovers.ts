import type { Leftover, Verdict } from "@scriptor/inbox";
import { type Paint, safe } from "@scriptor/terminal";

const PLACES: Record<Leftover["where"], string> = {
  tree: "the project's files",
  HEAD: "HEAD",
  branch: "that branch",
  index: "the index",
  stash: "the stash",
};

const OFFER = /[:;] take it out (?:there )?with (?:\0|the command under `leftovers` in its verdict)/g;

/** The message, less the commands that `renderLeftovers` shows. */
export function withoutCommands({ message, leftovers = [] }: Verdict): string {
  const marked = leftovers.reduce((text, { command }) => text.replaceAll(`\`${command}\``, "\0"), message);
  return marked.replace(OFFER, "");
}

/** Each command has a line to itself, so that it can be copied. */
export function renderLeftovers({ leftovers = [] }: Verdict, paint: Paint): string[] {
  return leftovers.flatMap(({ where, command }) =>
    command ? [`  ${paint("yellow", `To take the change out of ${PLACES[where]}:`)}`, `    ${safe(command)}`] : [],
  );
}
