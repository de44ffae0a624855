import { type Paint, plain, type Style, safe } from "@scriptor/terminal";
import { diffArrays } from "diff";
import { splitRows, widthOf } from "../../wrap.js";

/** A line of code as it is shown. `mask` has a "^" for each character of `text` that is to stand out. */
export interface CodeLine {
  gutter: string;
  text: string;
  mask: string;
  style: Style;
}

/** With more edits than this, the two sides are simply different. */
const MAX_EDITS = 400;

const shown = (line: string): string => safe(line).replaceAll("\t", "    ");
const wordsOf = (lines: readonly string[]): string[] =>
  lines.flatMap((line) => [...(shown(line).match(/[\p{L}\p{M}\p{N}_]+|./gsu) ?? []), "\n"]);

/** Lines in which the words that `others` do not have stand out. `gutter` gives the start of line `i`. */
export function codeLines(
  lines: readonly string[],
  style: Style,
  gutter: (i: number) => string,
  others: readonly string[] = [],
): CodeLine[] {
  const parts = others.length > 0 ? diffArrays(wordsOf(others), wordsOf(lines), { maxEditLength: MAX_EDITS }) : [];
  const masks = (parts ?? [])
    .filter(({ removed }) => !removed)
    .map(({ value, added }) => value.join("").replace(/[^\n]/g, added ? "^" : " "))
    .join("")
    .split("\n");
  return lines.map((line, i) => ({ gutter: gutter(i), text: shown(line), mask: masks[i] ?? "", style }));
}

/** Long lines wrap, since the difference may lie at their end. Without colours, a row of carets marks the words. */
export function renderLine({ gutter, text, mask, style }: CodeLine, width: number, paint: Paint): string[] {
  const indent = " ".repeat(gutter.length);
  let end = 0;
  return splitRows(text, width - gutter.length).flatMap((whole, i) => {
    const row = i > 0 ? whole.replace(/^ /, "") : whole;
    end += whole.length;
    const marks = mask.padEnd(end).slice(end - row.length, end);
    const runs = [...marks.matchAll(/\^+| +/g)].map(({ 0: run, index }) => ({
      part: row.slice(index, index + run.length),
      sign: run.charAt(0),
    }));
    const painted = runs.map(({ part, sign }) => (sign === "^" ? paint("inverse", part) : part));
    const carets = runs.map(({ part, sign }) => sign.repeat(widthOf(part))).join("");
    const code = paint(style, (i === 0 ? gutter : indent) + painted.join(""));
    return paint === plain && carets.includes("^") ? [code, indent + carets.trimEnd()] : [code];
  });
}
