import stringWidth from "string-width";

export const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));

/** Best between words, else between a word and a sign, else anywhere. */
const BREAKS = [/\s*\S+|\s+/gu, /\s*[\p{L}\p{M}\p{N}_]+[,;)\]]*|\s*./gsu, /\P{M}\p{M}*|./gsu];

/** Safe text as rows that fit, and that give the text back when joined. */
export function splitRows(text: string, width: number): string[] {
  const piecesOf = (part: string, level: number): string[] => {
    const pattern = BREAKS[level];
    if (!pattern || widthOf(part) <= width) return [part];
    return (part.match(pattern) ?? []).flatMap((piece) => piecesOf(piece, level + 1));
  };
  const rows = [""];
  let used = 0;
  for (const piece of piecesOf(text, 0)) {
    const size = widthOf(piece);
    if (used + size > width) {
      rows.push("");
      used = 0;
    }
    rows[rows.length - 1] += piece;
    used += size;
  }
  return rows;
}

/** Safe prose as lines that fit. */
export const wrap = (text: string, width: number): string[] =>
  splitRows(text, Math.max(width, 10)).map((row, i) => (i > 0 ? row.trimStart() : row));

/** Safe text that is cut off where it does not fit. */
export function clip(text: string, width: number): string {
  return widthOf(text) <= width ? text : `${wrap(text, width - 1)[0]}…`;
}
