import type { Definition, Outline } from "@scriptor/syntax";
import { findOpeners } from "./code/lines.js";
import type { Edit } from "./document.js";
import { isBlank } from "./place/view.js";

/** Reads what some lines of one file define. */
export interface Outliner {
  language: string;
  outline(lines: string[]): Outline | undefined;
  flatten(definitions: Definition[]): Definition[];
}

/** Loads the parser. Undefined for a language that we have no grammar of. */
export async function outlinerFor(path: string): Promise<Outliner | undefined> {
  const { parserFor, findOutline, flattenDefinitions } = await import("@scriptor/syntax");
  const parser = await parserFor(path);
  if (!parser) return undefined;
  const known = new WeakMap<string[], Outline | undefined>();
  const outline = (lines: string[]): Outline | undefined => {
    if (!known.has(lines))
      known.set(lines, findOutline(parser, Buffer.from(`${lines.join("\n")}\n`, "latin1").toString()));
    return known.get(lines);
  };
  return { language: parser.language, outline, flatten: flattenDefinitions };
}

/** The lines after edits that are in order and do not overlap. */
export function applyEdits(lines: string[], edits: Edit[]): string[] {
  const parts = edits.map((edit, index) => [lines.slice(edits[index - 1]?.end ?? 0, edit.start), edit.lines]);
  return [...parts.flat(2), ...lines.slice(edits.at(-1)?.end ?? 0)];
}

/** Where an old line stands after the edits; -1 if one of them replaces it. */
export function lineAfter(edits: Edit[], line: number): number {
  let shift = 0;
  for (const { start, end, lines } of edits) {
    if (start > line) break;
    if (end > line) return -1;
    shift += lines.length - (end - start);
  }
  return line + shift;
}

/** The innermost function or class around a line, other than one that starts there. */
export function findOwner(definitions: Definition[], line: number): Definition | undefined {
  const outer = definitions.find(({ header, end }) => header < line && line < end);
  if (!outer) return undefined;
  return (
    findOwner(outer.members, line) ?? (outer.kind === "function" || outer.kind === "container" ? outer : undefined)
  );
}

export const fullName = ({ scope, name }: Definition): string => [...scope, name].join(".");

/**
 * What edits with a guessed place do to a file's structure, though none of them says so: they break its syntax, define
 * a name twice, or move untouched code into another definition. Undefined when all is well.
 */
export function findHarm(
  outliner: Outliner,
  lines: string[],
  edits: Edit[],
  revised: string[],
  guessed = edits,
): string | undefined {
  const [before, after] = [outliner.outline(lines), outliner.outline(revised)];
  if (!before || !after) return undefined;
  if (after.hasError) return before.hasError ? undefined : "the file would no longer parse";
  if (before.hasError) return undefined;
  const [old, fresh] = [outliner.flatten(before.definitions), outliner.flatten(after.definitions)];
  const doubled = findDoubled(outliner, countNames(old, lines, outliner), fresh, revised);
  if (doubled) return `${doubled.name} would be defined twice`;
  for (const { start, end } of guessed) {
    let next = end;
    while (isBlank(lines[next]) || /^\s*(#|\/\/)/.test(lines[next] ?? "")) next++;
    const moved = lineAfter(edits, next);
    if (next >= lines.length || moved < 0) continue;
    const [was, is] = [findOwner(before.definitions, next), findOwner(after.definitions, moved)];
    const isRewritten =
      (was !== undefined && lineAfter(edits, was.header) < 0) ||
      findOpeners(lines, next, start).some((opener) => opener < end);
    if (!isRewritten && (was && lineAfter(edits, was.header)) !== is?.header)
      return `line ${next + 1} would move ${is ? `into ${is.name}` : `out of ${was?.name}`}`;
  }
  return undefined;
}

/** Where overloads are allowed, or a decorator tells two apart, their first lines are part of the name. */
function keyOf(definition: Definition, lines: string[], { language }: Outliner): string {
  const { start, header } = definition;
  const hasOverloads = /^(java|cpp|c-sharp|typescript|tsx)$/.test(language);
  const accessor = /^\s*(static )?[gs]et /.exec(lines[header] ?? "")?.[0] ?? "";
  return [fullName(definition), accessor, ...lines.slice(start, header + Number(hasOverloads))].join("\n");
}

function countNames(definitions: Definition[], lines: string[], outliner: Outliner): Map<string, number> {
  const counts = new Map<string, number>();
  for (const definition of definitions) {
    const key = keyOf(definition, lines, outliner);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

function findDoubled(
  outliner: Outliner,
  before: Map<string, number>,
  definitions: Definition[],
  lines: string[],
): Definition | undefined {
  const after = countNames(definitions, lines, outliner);
  const isNamed = ({ kind }: Definition): boolean =>
    (kind === "function" || kind === "container") && outliner.language !== "css";
  return definitions.filter(isNamed).find((definition) => {
    const key = keyOf(definition, lines, outliner);
    return before.get(key) === 1 && (after.get(key) ?? 0) > 1;
  });
}
