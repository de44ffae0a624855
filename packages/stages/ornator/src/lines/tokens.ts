import { diffLines } from "@scriptor/patch-format";

/** A word or a sign. They are read alike in every language, since they only serve to line two layouts up. */
export interface Token {
  text: string;
  line: number;
  startsLine: boolean;
  endsLine: boolean;
  /** The same token in the other layout, if it is there. */
  twin?: Token;
}

export interface Tokens {
  authored: Token[];
  formatted: Token[];
}

/** Formatters add and drop commas and semicolons freely, so those are left out. */
const TOKEN = /[a-z\d\x80-\xff]+(?:_+[a-z\d]+)*|[^\s,;]/gi;

export function pairTokens(authoredLines: readonly string[], formattedLines: readonly string[]): Tokens {
  const [authored, formatted] = [readTokens(authoredLines), readTokens(formattedLines)];
  const edits = diffLines(textsOf(authored), textsOf(formatted));
  let [i, j] = [0, 0];
  for (const { oldStart, oldEnd, newEnd } of [...edits, { oldStart: authored.length, oldEnd: 0, newEnd: 0 }]) {
    for (; i < oldStart; i++, j++) {
      const [left, right] = [authored[i] as Token, formatted[j] as Token];
      [left.twin, right.twin] = [right, left];
    }
    [i, j] = [oldEnd, newEnd];
  }
  return { authored, formatted };
}

const textsOf = (tokens: Token[]): string[] => tokens.map(({ text }) => text);

function readTokens(lines: readonly string[]): Token[] {
  return lines.flatMap((content, line) =>
    (content.match(TOKEN) ?? []).map((text, i, all) => ({
      text: text === "'" ? '"' : text.toLowerCase(),
      line,
      startsLine: i === 0,
      endsLine: i === all.length - 1,
    })),
  );
}
