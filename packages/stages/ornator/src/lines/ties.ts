import type { Piece } from "./pieces.js";
import { positionsIn, type Span } from "./text.js";
import type { Token, Tokens } from "./tokens.js";

const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/**
 * Finds the runs of pieces whose first and last make sense only together: the formatter added, dropped or broke up a
 * pair of brackets, or it moved a word, as in sorting imports.
 */
export function findTies(tokens: Tokens, pieces: readonly Piece[]): Span[] {
  const pieceOf = new Map<Token, number>();
  for (const side of ["authored", "formatted"] as const) {
    const byLine = pieces.flatMap((piece, index) => positionsIn(piece[side]).map(() => index));
    for (const token of tokens[side]) pieceOf.set(token, byLine[token.line] ?? 0);
  }
  const brackets = [...pairBrackets(tokens.authored), ...pairBrackets(tokens.formatted)];
  return [...brackets.filter(isReshaped), ...findMoves(tokens)]
    .map((pair) => pair.map((token) => pieceOf.get(token) ?? 0))
    .map((indexes) => ({ start: Math.min(...indexes), end: Math.max(...indexes) + 1 }))
    .filter(({ start, end }) => end - start > 1);
}

/** A stray bracket in a string or a comment can spoil a pair. The check of the result makes up for that. */
function pairBrackets(tokens: readonly Token[]): [Token, Token][] {
  const open = new Map(Object.values(OPENERS).map((text): [string, Token[]] => [text, []]));
  const pairs: [Token, Token][] = [];
  for (const token of tokens) {
    open.get(token.text)?.push(token);
    const opener = open.get(OPENERS[token.text] ?? "")?.pop();
    if (opener) pairs.push([opener, token]);
  }
  return pairs;
}

function isReshaped([opener, closer]: [Token, Token]): boolean {
  return opener.endsLine !== opener.twin?.endsLine || closer.startsLine !== closer.twin?.startsLine;
}

function findMoves({ authored, formatted }: Tokens): [Token, Token][] {
  const isLoneWord = ({ twin, text }: Token): boolean => !twin && /^[a-z\d\x80-\xff]/.test(text);
  const arrivals = new Map<string, Token[]>();
  for (const token of formatted.filter(isLoneWord)) {
    if (!arrivals.get(token.text)?.push(token)) arrivals.set(token.text, [token]);
  }
  return authored.filter(isLoneWord).flatMap((token): [Token, Token][] => {
    const arrival = arrivals.get(token.text)?.shift();
    return arrival ? [[token, arrival]] : [];
  });
}
