import { isBlank } from "./view.js";

/** A line as the patch has it, and as the file has it. */
export type Pair = [patch: string, file: string];

const TAB_WIDTHS = [4, 8, 2];

export const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? "";
export const widthOf = (line: string, tab = 4): number => indentOf(line).replaceAll("\t", " ".repeat(tab)).length;

/** Gives added lines the file's indentation. Undefined when patch and file do not differ by one uniform shift. */
export function reindent(added: string[], removed: Pair[], context: Pair[]): string[] | undefined {
  const filled = (pairs: Pair[]): Pair[] => pairs.filter(([patch]) => !isBlank(patch));
  const [own, around] = [filled(removed), filled(context)];
  const agrees = ([patch, file]: Pair): boolean => indentOf(patch) === indentOf(file);
  // A context line that lost its marker looks one space short.
  const lostMarker = ([patch, file]: Pair): boolean => ` ${indentOf(patch)}` === indentOf(file);
  const all = [...own, ...around.filter((pair) => !lostMarker(pair))];
  if (added.every(isBlank)) return added;
  if (own.length === 0 && around.length > 0 && around.every(lostMarker) && isOneShort(added, around))
    return added.map((line) => (isBlank(line) ? line : ` ${line}`));
  if (all.every(agrees)) return added;
  // Some write a space after "-" and "+", but not a second one before context.
  const isSpaced = own.length > 0 && own.every(([patch, file]) => lostMarker([file, patch])) && around.every(agrees);
  if (isSpaced && added.every((line) => line === "" || line[0] === " ")) return added.map((line) => line.slice(1));
  // Indented removed lines that agree say more than context that someone has since moved.
  if (own.every(agrees) && own.some(([patch]) => indentOf(patch) !== "")) return added;
  const fileHasTabs = all.some(([, file]) => indentOf(file).includes("\t"));
  const shifts = TAB_WIDTHS.flatMap((tab) => {
    const differences = new Set(all.map(([patch, file]) => widthOf(file, tab) - widthOf(patch, tab)));
    return differences.size === 1 ? [{ tab, shift: [...differences][0] ?? 0 }] : [];
  });
  const { tab, shift } = shifts.find((each) => each.shift === 0) ?? shifts[0] ?? {};
  if (tab === undefined || shift === undefined) return undefined;
  if (added.some((line) => !isBlank(line) && widthOf(line, tab) + shift < 0)) return undefined;
  return added.map((line) => {
    if (isBlank(line)) return line;
    const width = widthOf(line, tab) + shift;
    const indent = fileHasTabs ? "\t".repeat(Math.floor(width / tab)) + " ".repeat(width % tab) : " ".repeat(width);
    return indent + line.slice(indentOf(line).length);
  });
}

/** Where the context is indented unevenly, the removed lines decide, or else the two neighbours if they agree. */
export function reindentByNearest(
  added: string[],
  removed: Pair[],
  above: Pair[],
  below: Pair[],
): string[] | undefined {
  const isFilled = ([patch]: Pair): boolean => !isBlank(patch);
  const [over, under, own] = [above.findLast(isFilled), below.find(isFilled), removed.filter(isFilled)];
  const nearest = own.length > 0 ? own : over && under ? [over, under] : [];
  const lines = added.filter((line) => !isBlank(line));
  // The added lines must be even among themselves, and start level with what they stand beside.
  const startsLevel = nearest.some(([patch]) => indentOf(patch) === indentOf(lines[0] ?? ""));
  const isEven = lines.every(
    (line, at) => at === 0 || widthOf(line) <= widthOf(lines[at - 1] ?? "") || /[:{([]\s*$/.test(lines[at - 1] ?? ""),
  );
  return startsLevel && isEven ? reindent(added, nearest, []) : undefined;
}

/** Whether the "+" took the place of a space too: the file is indented by even steps, and the added lines are not. */
function isOneShort(added: string[], around: Pair[]): boolean {
  const first = added.find((line) => !isBlank(line)) ?? "";
  return (
    widthOf(first) % 2 === 1 &&
    !first.trimStart().startsWith("*") &&
    around.every(([, file]) => widthOf(file) % 2 === 0)
  );
}
