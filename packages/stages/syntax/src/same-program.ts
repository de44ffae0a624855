import { languageOf } from "./languages.js";
import { parserFor } from "./parser.js";
import { GRAMMARS } from "./same-program/grammars.js";
import { readC, readCss } from "./same-program/lexical.js";
import { type Reading, readTree } from "./same-program/tree.js";

/**
 * Whether `formatted` differs from `original` in layout alone: spacing, quotes, needless brackets and separators, the
 * spelling of literals, and the order of imports that stand together. It may add comments, but not lose any.
 * Undefined if there is no parser for the file, or it cannot read `original`.
 */
export async function isSameProgram(path: string, original: string, formatted: string): Promise<boolean | undefined> {
  const read = await readerFor(path);
  const before = read?.(original.replaceAll("\r\n", "\n"));
  if (!before) return undefined;
  const after = read?.(formatted.replaceAll("\r\n", "\n"));
  return after?.program === before.program && keepsComments(before.comments, after.comments);
}

async function readerFor(path: string): Promise<((text: string) => Reading | undefined) | undefined> {
  if (/\.(jsonc?|ya?ml|toml)$/.test(path)) return (await import("./same-program/data.js")).dataReader(path);
  const language = languageOf(path);
  if (language === "cpp") return readC;
  if (language === "css") return readCss;
  const grammar = language && GRAMMARS[language];
  const parser = grammar && (await parserFor(path));
  return parser && ((text) => parser.parse(text, (root) => (root.hasError ? undefined : readTree(root, grammar))));
}

/** Formatters move, wrap and re-mark comments, so only their letters are counted. */
function keepsComments(before: string[], after: string[]): boolean {
  const lettersOf = (comments: string[]): string[] => comments.join("").match(/[a-zA-Z\d]|[^\p{ASCII}\s]/gu) ?? [];
  const counts = new Map<string, number>();
  for (const letter of lettersOf(after)) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  for (const letter of lettersOf(before)) counts.set(letter, (counts.get(letter) ?? 0) - 1);
  return [...counts.values()].every((count) => count >= 0);
}
