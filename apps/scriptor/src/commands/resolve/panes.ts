import type { Conflict } from "@scriptor/perfector";
import type { Paint } from "@scriptor/terminal";
import { widthOf } from "../../wrap.js";
import { type CodeLine, codeLines, renderLine } from "./code-lines.js";

/** The file's present text on the left and the patch's hunk on the right, under one line of titles. */
export function renderPanes(
  { line, above, found, below, expected, proposed }: Conflict,
  width: number,
  paint: Paint,
): string[] {
  const half = Math.max(12, Math.floor((width - 3) / 2));
  const digits = String(line + found.length + below.length).length;
  const numbered = (first: number, mark: string) => (i: number) => `${String(first + i).padStart(digits)}${mark} `;
  const title = (text: string): CodeLine[] => codeLines([text], "bold", () => "");
  const beside = (...sides: CodeLine[][]): string[] => {
    const [lefts = [], rights = []] = sides.map((side) => side.flatMap((each) => renderLine(each, half, paint)));
    return Array.from({ length: Math.max(lefts.length, rights.length) }, (_, i) => {
      const text = lefts[i] ?? "";
      return `${text}${" ".repeat(Math.max(0, half - widthOf(text)))} │ ${rights[i] ?? ""}`;
    });
  };
  // Each side is marked against what both started from; where both only add, against the other.
  const [beforeFile, beforePatch] = expected.length > 0 ? [expected, expected] : [proposed, found];
  return [
    ...beside(title("The file now"), title("The patch")),
    ...beside(codeLines(above, "dim", numbered(line - above.length, " "))),
    ...beside(codeLines(found, "yellow", numbered(line, ">"), beforeFile), [
      ...codeLines(expected, "red", () => "- ", proposed),
      ...codeLines(proposed, "green", () => "+ ", beforePatch),
    ]),
    ...beside(codeLines(below, "dim", numbered(line + found.length, " "))),
  ];
}
