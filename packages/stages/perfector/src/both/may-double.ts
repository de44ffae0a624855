import type { Hunk } from "@scriptor/patch-format";

/** Words that stand before many names. */
const KEYWORDS = new Set(
  "async await class const def else export final fn for from func function if import int let private protected pub public return self static this use var void while".split(
    " ",
  ),
);

const COMMENT = /^\s*(\/[/*]|\* |# (?!\s*define))/;

/** The words of a line that may be a name which it defines, and a number that it assigns. */
function headWords(line: string): string[] {
  if (COMMENT.test(line)) return [];
  const start = line.slice(0, 200).replace(/^func \([^)]*\)/, "");
  const head = /^[^(=]*?(?:: |\(["'`].*|[(=]|$)/.exec(start)?.[0] ?? "";
  const number = /(?<=[=<] ?)\w*\d\w*(?=\)?[,;]?\s*($|[/#]))/.exec(start) ?? [];
  return [...(head.match(/[\w$\x80-\xff]+|"""/g) ?? []), ...number].filter((word) => !KEYWORDS.has(word));
}

/** Whether hunks may define something that these lines define. It spares most patches the parser. */
export function mayDouble(lines: string[], hunks: Hunk[]): boolean {
  const balance = new Map<string, number>();
  for (const { kind, text } of hunks.flatMap((hunk) => hunk.lines)) {
    for (const word of kind === " " ? [] : headWords(text.toLowerCase()))
      balance.set(word, (balance.get(word) ?? 0) + (kind === "+" ? 1 : -1));
  }
  const isAdded = (word: string): boolean => (balance.get(word) ?? 0) > 0;
  return [...balance.keys()].some(isAdded) && lines.some((line) => headWords(line.toLowerCase()).some(isAdded));
}
