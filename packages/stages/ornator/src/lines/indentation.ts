import { indentOf, isBlank, mostCommon } from "./text.js";

/** A formatted line, in the tree that its indentation draws. */
interface Row {
  line: number;
  text: string;
  parent?: Row;
  /** What its indentation adds to its parent's. */
  step: string;
  /** What stands in its place, if the author's line stays. */
  staying?: string;
}

/** Closing brackets and comments stray too often to show how a block is indented. */
const STRAYING = /^[ \t]*([)\]}#]|\/\/)/;
/** Deeper than this, a step is an alignment and not a level. */
const MOST_LEVELS = 3;

/**
 * Indents formatted lines as the lines that stay around them are, so that a file which the formatter would indent
 * otherwise is not left half and half. `staying` gives the author's line for each formatted one that is not taken.
 */
export function fitIndentation(formatted: readonly string[], staying: ReadonlyMap<number, string>): string[] {
  const rows = readRows(formatted, staying);
  const witnesses = rows.filter((row) => row.staying !== undefined && !STRAYING.test(row.staying));
  const [blocks, inOwnSteps] = [indentsByBlock(witnesses), stepTranslator(witnesses)];
  const fitted = [...formatted];
  for (const row of rows) {
    const outer = row.parent ? indentOf(fitted[row.parent.line] ?? "") : "";
    const indent = blocks.get(blockOf(row)) ?? outer + inOwnSteps(row.step);
    fitted[row.line] = row.staying ?? indent + row.text.slice(indentOf(row.text).length);
  }
  return fitted;
}

function readRows(lines: readonly string[], staying: ReadonlyMap<number, string>): Row[] {
  const rows: Row[] = [];
  for (const [line, text] of lines.entries()) {
    if (isBlank(text)) continue;
    let parent = rows.at(-1);
    while (parent && stepBetween(parent.text, text) === "") parent = parent.parent;
    rows.push({ line, text, parent, step: stepBetween(parent?.text ?? "", text), staying: staying.get(line) });
  }
  return rows;
}

function stepBetween(outer: string, inner: string): string {
  return inner.startsWith(indentOf(outer)) ? indentOf(inner).slice(indentOf(outer).length) : "";
}

const blockOf = ({ parent, step }: Row): string => `${parent?.line}:${step}`;

function indentsByBlock(witnesses: Row[]): Map<string, string | undefined> {
  const blocks = new Map<string, string[]>();
  for (const row of witnesses) {
    const indent = indentOf(row.staying ?? "");
    // The formatter's own indentation comes first, so that it wins a tie.
    const indents = blocks.get(blockOf(row)) ?? [];
    if (indent === indentOf(row.text) && indents[0] !== indent) indents.unshift(indent);
    else indents.push(indent);
    blocks.set(blockOf(row), indents);
  }
  return new Map([...blocks].map(([block, indents]) => [block, mostCommon(indents)]));
}

/** Turns the formatter's levels into the file's, for a block in which no line stays. */
function stepTranslator(witnesses: Row[]): (step: string) => string {
  const nested = witnesses.filter(({ parent }) => parent?.staying?.trimEnd().endsWith(parent.text.slice(-1)));
  const level = mostCommon(nested.map(({ step }) => step));
  const ownLevel = mostCommon(
    nested.filter(({ step }) => step === level).map((row) => stepBetween(row.parent?.staying ?? "", row.staying ?? "")),
  );
  return (step) => {
    const isLevels = level && step.replaceAll(level, "") === "" && step.length <= level.length * MOST_LEVELS;
    return isLevels && ownLevel ? step.replaceAll(level, ownLevel) : step;
  };
}
