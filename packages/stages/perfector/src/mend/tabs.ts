// The file has tabs that a terminal or a web page turned into spaces.
import { indentOf } from "../place/indent.js";
import { isBlank, squeeze } from "../place/view.js";
import { linesOf, type Mending, mapLines, oldLinesOf, type Subject } from "./subject.js";

/** How many spaces a tab at some column became. In a terminal a diff's marker takes the first column. */
type Expansion = (column: number) => number;

const EXPANSIONS: Expansion[] = [
  ...[4, 8, 2, 3].map((width) => () => width),
  ...[8, 4].flatMap((width) => [1, 0].map((marker) => (column: number) => width - ((column + marker) % width))),
];

const countTabs = (line: string): number => line.split("\t").length - 1;

export function restoreTabs(subject: Subject): Mending {
  if (linesOf(subject).some(({ text }) => text.includes("\t"))) return undefined;
  const tabbed = new Map<string, string[]>();
  for (const line of new Set(subject.file))
    if (line.includes("\t") && !isBlank(line)) tabbed.set(squeeze(line), [...(tabbed.get(squeeze(line)) ?? []), line]);
  const known = new Set(subject.file);
  const real = new Map<string, string[]>();
  for (const line of tabbed.size > 0 ? oldLinesOf(subject) : []) {
    const found = known.has(line) ? undefined : tabbed.get(squeeze(line));
    if (found) real.set(line, found);
  }
  if (real.size === 0) return undefined;
  const fitting = (line: string, each: Expansion): string | undefined =>
    real.get(line)?.find((own) => expand(own, each) === line);
  const expansion = EXPANSIONS.find((each) => [...real.keys()].every((line) => fitting(line, each) !== undefined));
  const hasInnerTabs = [...real.values()].some(([line = ""]) => line.trim().includes("\t"));
  // Indentation alone is made good in placing, also where it is shifted.
  if (!expansion && !hasInnerTabs) return undefined;
  const counts = new Set(subject.file.filter((line) => !isBlank(line)).map(countTabs));
  const [columns] = hasInnerTabs && counts.size === 1 && subject.file.length > 1 ? counts : [];
  let isDoubtful = false;
  const hunks = mapLines(subject.hunks, ({ kind, text }) => {
    if (real.has(text))
      return (
        (expansion ? fitting(text, expansion) : undefined) ?? indentOf(text) + (real.get(text)?.[0] ?? "").trimStart()
      );
    if (kind !== "+" || known.has(text) || isBlank(text)) return text;
    const readings = [
      ...(expansion ? [contract(text, expansion, hasInnerTabs)] : []),
      text.replace(/(?<=\S) {2,}/g, "\t"),
      text.replace(/ +/g, "\t"),
    ];
    const restored = readings.find((line) => columns === undefined || countTabs(line) === columns);
    isDoubtful ||= restored === undefined;
    return restored ?? text;
  });
  return isDoubtful
    ? { doubt: "have spaces for tabs, and its columns cannot be told" }
    : { hunks, damage: "spaces for tabs" };
}

function expand(line: string, expansion: Expansion): string {
  return line.split("\t").reduce((result, part) => result + " ".repeat(expansion(result.length)) + part);
}

/** Turns runs of spaces back into tabs, as far as whole ones fit. */
function contract(line: string, expansion: Expansion, isInner: boolean): string {
  return line.replace(isInner ? /^ +| {2,}/g : /^ +/g, (run, start: number) => {
    let [tabs, column] = ["", start];
    for (; column + expansion(column) <= start + run.length; column += expansion(column)) tabs += "\t";
    return tabs + " ".repeat(start + run.length - column);
  });
}
