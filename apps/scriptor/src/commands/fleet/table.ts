import type { Paint, Style } from "@scriptor/terminal";
import stringWidth from "string-width";

export const styleOf = (sm: number): Style => (sm < 20 ? "red" : sm < 50 ? "yellow" : "green");

/** Rows under their titles. Cells must be safe already; the columns numbered in `right` are set flush right. */
export function table(titles: string[], rows: string[][], paint: Paint, right: number[]): string[] {
  const widths = titles.map((_, i) => Math.max(...[titles, ...rows].map((row) => stringWidth(row[i] ?? ""))));
  const line = (row: string[]): string =>
    row
      .map((cell, i) => {
        const gap = " ".repeat((widths[i] ?? 0) - stringWidth(cell));
        return right.includes(i) ? gap + cell : cell + gap;
      })
      .join("  ")
      .trimEnd();
  return [paint("dim", line(titles)), ...rows.map(line)];
}
