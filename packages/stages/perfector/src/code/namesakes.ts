import type { Definition } from "@scriptor/syntax";
import { widthOf } from "../place/indent.js";
import { squeeze, wordsOf } from "../place/view.js";
import { ambiguous, type Miss, type Target, type Window } from "./placing.js";

/** The definition of the file that one of a block is a new version of. Undefined when it is new. */
export function findNamesake(
  { views, code }: Target,
  lines: string[],
  definition: Definition,
  candidates: Definition[],
  likely?: Window["likely"],
): Definition | Miss | undefined {
  const header = lines[definition.header] ?? "";
  const headerOf = (other: Definition): string => views.lines[other.header] ?? "";
  const hasSelf = (line: string): boolean => /\(\s*(&?(mut )?self|cls)\b|\(\s*$/.test(line);
  const isKin = (other: Definition): boolean =>
    other.name === definition.name &&
    (other.kind === "container") === (definition.kind === "container") &&
    other.kind !== "import";
  let found = candidates.filter(isKin);
  const top = (from: string[], { start, header: last }: Definition): string =>
    squeeze(from.slice(start, last + 1).join(""));
  const named = wordsOf(code.intro);
  // Each clue narrows the choice only if some candidate meets it.
  const clues: ((other: Definition) => boolean)[] = [
    ({ start, end }) => likely !== undefined && start >= likely.start && end <= likely.end,
    ({ scope }) => scope.some((name) => [...wordsOf(name)].some((word) => named.has(word) && /^[A-Z]/.test(word))),
    ({ kind }) => kind === definition.kind,
    (other) => hasSelf(headerOf(other)) === hasSelf(header),
    (other) => top(views.lines, other) === top(lines, definition) && isOverload(other, found),
    (other) => widthOf(headerOf(other)) === widthOf(header),
  ];
  for (const clue of clues) if (found.length > 1 && found.some(clue)) found = found.filter(clue);
  const [only, other] = found;
  if (only && other)
    return ambiguous(`${definition.name} is defined both at line ${only.header + 1} and at line ${other.header + 1}`);
  if (!only) return undefined;
  const isOtherKind = /\(\s*(self|cls)\b/.test(headerOf(only)) && !hasSelf(header) && widthOf(header) === 0;
  const mayBeOverload =
    /\b(overload|add)\b/i.test(code.intro) &&
    /\b(overload|another|second|new (method|constructor))\b/i.test(code.intro);
  if (isOtherKind || (mayBeOverload && squeeze(headerOf(only)) !== squeeze(header)))
    return ambiguous(`${definition.name} may be new, or replace the one at line ${only.header + 1}`);
  return only;
}

/** Only within one scope does a signature tell namesakes apart. */
function isOverload({ scope }: Definition, namesakes: Definition[]): boolean {
  return namesakes.every((other) => other.scope.join() === scope.join());
}

/** The import of the file that takes from the same module. */
export function findSameSource(definition: Definition, imports: Definition[]): Definition | undefined {
  const sourceOf = ({ name }: Definition): string =>
    /^from (\S+) import|(?:from |require\()["']([^"']+)|^(import) \(|^use (.*)::\{/
      .exec(name)
      ?.slice(1)
      .find(Boolean) ?? name.replace(/["';]/g, "");
  return (
    imports.find((other) => other.name === definition.name) ??
    imports.find((other) => sourceOf(other) === sourceOf(definition))
  );
}
