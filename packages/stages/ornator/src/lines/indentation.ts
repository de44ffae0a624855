import { findLinesInStrings } from "./strings.js";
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

/** The author's line from which a formatted one comes, and whether it stays in that one's place. */
export interface Origin {
  text: string;
  stays: boolean;
}

/**
 * Indents formatted lines as the lines that stay around them are, so that a file which the formatter would indent
 * otherwise is not left half and half.
 */
export function fitIndentation(formatted: readonly string[], origins: ReadonlyMap<number, Origin>): string[] {
  const inStrings = findLinesInStrings(formatted);
  const rows = readRows(formatted, origins, inStrings);
  const witnesses = rows.filter((row) => row.staying !== undefined && !STRAYING.test(row.staying));
  const [blocks, inOwnSteps] = [indentsByBlock(witnesses), stepTranslator(witnesses)];
  const fitted = [...formatted];
  for (const row of rows) {
    const outer = row.parent ? indentOf(fitted[row.parent.line] ?? "") : "";
    fitted[row.line] = row.staying ?? withIndent(row.text, blocks.get(blockOf(row)) ?? outer + inOwnSteps(row.step));
  }
  // The rest of a docstring has the formatter's indentation only if its first line has.
  for (const [line, first] of inStrings) {
    const [text = "", origin] = [formatted[line], origins.get(line)];
    const follows = indentOf(fitted[first] ?? "") === indentOf(formatted[first] ?? "");
    if (origin && !follows && !isBlank(text)) fitted[line] = withIndent(text, indentOf(origin.text));
  }
  return fitted;
}

const withIndent = (line: string, indent: string): string => indent + line.slice(indentOf(line).length);

function readRows(
  lines: readonly string[],
  origins: ReadonlyMap<number, Origin>,
  inStrings: Map<number, number>,
): Row[] {
  const rows: Row[] = [];
  for (const [line, text] of lines.entries()) {
    if (isBlank(text) || inStrings.has(line)) continue;
    let parent = rows.at(-1);
    while (parent && stepBetween(parent.text, text) === "") parent = parent.parent;
    const origin = origins.get(line);
    rows.push({
      line,
      text,
      parent,
      step: stepBetween(parent?.text ?? "", text),
      staying: origin?.stays ? origin.text : undefined,
    });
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
  // What follows a bracket that the author did not break after is aligned, not indented.
  const isAligned = ({ text, staying = "" }: Row): boolean => /[([]$/.test(text) && !/[([]\s*$/.test(staying);
  const nested = witnesses.filter(({ parent }) => parent?.staying !== undefined && !isAligned(parent));
  const level = mostCommon(nested.map(({ step }) => step));
  const ownLevel = mostCommon(
    nested.filter(({ step }) => step === level).map((row) => stepBetween(row.parent?.staying ?? "", row.staying ?? "")),
  );
  if (!level || !ownLevel) return (step) => step;
  // Another step is a continuation or an alignment. It keeps its width, unless that would put spaces among tabs.
  return (step) => (step === level || ownLevel === "\t" ? step.replaceAll(level, ownLevel) : step);
}
