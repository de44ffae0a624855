/** Strings and comments as most languages write them. A short one is matched so that a quote in it opens nothing. */
const LITERAL =
  /"""(?:\\.|[^\\])*?"""|'''(?:\\.|[^\\])*?'''|`(?:\\.|[^\\`])*`|\/\*.*?\*\/|"(?:\\.|[^\\"\n])*"|'(?:\\.|[^\\'\n])*'|(?:#|\/\/)[^\n]*|\n/gs;

/** From each line that starts inside a string or a comment to the line on which that began. */
export function findLinesInStrings(lines: readonly string[]): Map<number, number> {
  const firstLines = new Map<number, number>();
  let line = 0;
  for (const [literal] of lines.join("\n").matchAll(LITERAL)) {
    const first = line;
    for (const _ of literal.matchAll(/\n/g)) {
      line++;
      if (literal !== "\n") firstLines.set(line, first);
    }
  }
  return firstLines;
}
