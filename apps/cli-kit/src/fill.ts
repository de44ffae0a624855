/** A word; or a command, which stays whole so that it can be copied: one in backticks, or one that ends the line. */
const PIECES = /(?<=: )scriptor .*|(?:`[^`]*`|\S)+/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: colours take no room
const COLOURS = /\x1b\[\d+m/g;

/** Breaks a line between words. The rows after the first are indented by `hang` more than it is. */
export function fill(line: string, width: number, hang = 0): string[] {
  const fits = (text: string): boolean => text.replace(COLOURS, "").length <= width;
  if (fits(line)) return [line];
  const indent = " ".repeat(Math.max(0, line.search(/\S/)) + hang);
  const rows: string[] = [];
  let [row, end] = ["", 0];
  for (const { 0: piece, index } of line.matchAll(PIECES)) {
    const longer = row + line.slice(end, index) + piece;
    if (row === "" || fits(longer)) row = longer;
    else {
      rows.push(row);
      row = indent + piece;
    }
    end = index + piece.length;
  }
  return [...rows, row];
}
