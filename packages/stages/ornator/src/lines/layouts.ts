import { fitIndentation, type Origin } from "./indentation.js";
import { cutIntoPieces, type Piece } from "./pieces.js";
import { mostCommon, positionsIn, readLines, type Span, type Text } from "./text.js";
import { findTies } from "./ties.js";
import { pairTokens } from "./tokens.js";

/** The author's layout of a file and the formatter's, lined up. */
export interface Layouts {
  authored: Text;
  formatted: Text;
  pieces: (Piece & { differs: boolean })[];
  ties: Span[];
}

export function lineUp(authoredContent: Uint8Array, formattedContent: Uint8Array): Layouts {
  const [authored, formatted] = [readLines(authoredContent), readLines(formattedContent)];
  const tokens = pairTokens(authored.lines, formatted.lines);
  const textOf = ({ lines }: Text, { start, end }: Span): string => JSON.stringify(lines.slice(start, end));
  const pieces = cutIntoPieces(tokens.authored, authored.lines, formatted.lines).map((piece) => ({
    ...piece,
    differs: textOf(authored, piece.authored) !== textOf(formatted, piece.formatted),
  }));
  return { authored, formatted, pieces, ties: findTies(tokens, pieces) };
}

/** The author's file, with these runs of pieces in the formatter's layout. Its line ends and its BOM stay. */
export function combine({ authored, formatted, pieces }: Layouts, runs: readonly Span[]): Uint8Array {
  const taken = new Set(runs.flatMap(positionsIn).filter((index) => pieces[index]?.differs));
  const origins = new Map<number, Origin>();
  for (const [index, piece] of pieces.entries()) {
    const origin = { text: authored.lines[piece.authored.start] ?? "", stays: !taken.has(index) };
    if (piece.authored.end > piece.authored.start && piece.formatted.end > piece.formatted.start)
      origins.set(piece.formatted.start, origin);
  }
  const fitted = fitIndentation(formatted.lines, origins);
  const usualEnd = mostCommon(authored.ends) ?? "\n";
  const lines = pieces.flatMap((piece, index) =>
    taken.has(index)
      ? positionsIn(piece.formatted).map((line) => [fitted[line], usualEnd])
      : positionsIn(piece.authored).map((line) => [authored.lines[line], authored.ends[line] ?? usualEnd]),
  );
  return Buffer.from(authored.bom + lines.flat().slice(0, -1).join(""), "latin1");
}
