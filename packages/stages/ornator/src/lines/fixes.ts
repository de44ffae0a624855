import { isBlank, positionsIn, readLines, type Span } from "./text.js";
import { findTouched } from "./touched.js";

/** Both count from 1, and a column counts characters. */
interface Position {
  row: number;
  column: number;
}

/** A linter's fix, as Ruff reports it. Its edits belong together. */
export interface Fix {
  edits: { content: string | null; location: Position; end_location: Position }[];
}

/** An edit by offsets in the text, and the lines that it reaches. */
interface Edit extends Span {
  text: string;
  lines: Span;
}

/** Applies the fixes that lie wholly on a patch's lines. Of two that overlap, the later is left for another round. */
export function applyFixes(before: Uint8Array, content: Uint8Array, fixes: readonly Fix[]): Uint8Array {
  const [, bom = "", source = ""] = /^(\ufeff?)(.*)$/s.exec(Buffer.from(content).toString()) ?? [];
  // The linter would count lines otherwise.
  if (/\r(?!\n)/.test(source)) return content;
  const touched = findTouched(readLines(before).lines, readLines(content).lines).lines;
  const lines = source.split(/(?<=\n)/);
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length);
  const offsetOf = ({ row, column }: Position): number =>
    (starts[row - 1] ?? source.length) + [...(lines[row - 1] ?? "")].slice(0, column - 1).join("").length;

  // Sorting imports rewrites a whole block, but may come to no more than moving the patch's own line.
  const isWithinPatch = (edit: Edit): boolean => {
    if (source.slice(edit.start, edit.end) === edit.text) return true;
    const reached = positionsIn(edit.lines);
    const others = reached.filter((line) => !touched.has(line)).map((line) => lines[line] ?? "");
    const result =
      source.slice(starts[edit.lines.start], edit.start) + edit.text + source.slice(edit.end, starts[edit.lines.end]);
    return others.length < reached.length && hasInOrder(result.split(/(?<=\n)/), others);
  };

  const taken: Edit[] = [];
  for (const fix of fixes) {
    const edits = fix.edits.map(({ content: text, location: from, end_location: to }) => ({
      start: offsetOf(from),
      end: offsetOf(to),
      text: text ?? "",
      lines: { start: from.row - 1, end: to.column === 1 && to.row > from.row ? to.row - 1 : to.row },
    }));
    const overlaps = edits.some((edit) => taken.some(({ start, end }) => edit.start <= end && start <= edit.end));
    if (!overlaps && edits.every(isWithinPatch)) taken.push(...edits);
  }
  let fixed = source;
  for (const { start, end, text } of taken.sort((a, b) => a.start - b.start).reverse()) {
    fixed = fixed.slice(0, start) + text + fixed.slice(end);
  }
  return Buffer.from(bom + fixed);
}

function hasInOrder(lines: string[], wanted: string[]): boolean {
  let position = 0;
  return wanted.every((line) => {
    if (isBlank(line.trimEnd())) return true;
    position = lines.indexOf(line, position) + 1;
    return position > 0;
  });
}
