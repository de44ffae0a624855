import type { Conflict } from "@scriptor/perfector";
import { type Paint, type Style, safe } from "@scriptor/terminal";
import stringWidth from "string-width";

interface Cell {
  gutter: string;
  text: string;
  style: Style;
}

/** The file's present text on the left and the patch's hunk on the right, under one line of titles. */
export function renderPanes(
  { line, above, found, below, expected, proposed }: Conflict,
  width: number,
  paint: Paint,
): string[] {
  const half = Math.max(12, Math.floor((width - 3) / 2));
  const digits = String(line + found.length + below.length).length;
  const numbered = (lines: string[], first: number, mark: string, style: Style): Cell[] =>
    lines.map((text, i) => ({ gutter: `${String(first + i).padStart(digits)}${mark} `, text, style }));
  const marked = (lines: string[], gutter: string, style: Style): Cell[] =>
    lines.map((text) => ({ gutter, text, style }));
  const rowsOf = (cells: Cell[]): string[] =>
    cells.flatMap(({ gutter, text, style }) =>
      wrap(text, half - gutter.length).map((part, i) =>
        paint(style, (i === 0 ? gutter : " ".repeat(gutter.length)) + part),
      ),
    );
  const beside = (left: Cell[], right: Cell[]): string[] => {
    const [lefts, rights] = [rowsOf(left), rowsOf(right)];
    return Array.from({ length: Math.max(lefts.length, rights.length) }, (_, i) => {
      const text = lefts[i] ?? "";
      return `${text}${" ".repeat(Math.max(0, half - stringWidth(text)))} │ ${rights[i] ?? ""}`;
    });
  };
  return [
    ...beside(marked(["The file now"], "", "bold"), marked(["The patch"], "", "bold")),
    ...beside(numbered(above, line - above.length, " ", "dim"), []),
    ...beside(numbered(found, line, ">", "yellow"), [
      ...marked(expected, "- ", "red"),
      ...marked(proposed, "+ ", "green"),
    ]),
    ...beside(numbered(below, line + found.length, " ", "dim"), []),
  ];
}

/** Long lines wrap, since the difference may lie at their end. */
export function wrap(text: string, width: number): string[] {
  const rows = [""];
  let used = 0;
  for (const character of safe(text).replaceAll("\t", "    ")) {
    const size = character < "\x7f" ? 1 : stringWidth(character);
    if (used + size > width) {
      rows.push("");
      used = 0;
    }
    rows[rows.length - 1] += character;
    used += size;
  }
  return rows;
}
