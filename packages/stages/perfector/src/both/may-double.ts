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
  const added = new Set(
    hunks.flatMap(({ lines: own }) => {
      const headsOf = (mark: string): string[][] =>
        own.filter(({ kind }) => kind === mark).map(({ text }) => headWords(text.toLowerCase()));
      // A line that takes the place of one with its head defines nothing new.
      const removed = new Map<string, number>();
      for (const head of headsOf("-")) removed.set(head.join(), (removed.get(head.join()) ?? 0) + 1);
      return headsOf("+").flatMap((head) => {
        const left = removed.get(head.join()) ?? 0;
        removed.set(head.join(), left - 1);
        return left > 0 ? [] : head;
      });
    }),
  );
  return added.size > 0 && lines.some((line) => headWords(line.toLowerCase()).some((word) => added.has(word)));
}
