import { diffLines, type LineEdit } from "@scriptor/patch-format";
import { applyEdits, isSame, linesOf, textOf } from "./lines.js";

/** Each question to the parser reads the whole file, so only this many differences are put to it one by one. */
const MAX_QUESTIONS = 40;

/** What formatters leave alone. In code that is the words and the operators; in prose they respell the markup too. */
const CODE_WORDS = /[\w\x80-\xff]+|[^\s'",;()]/g;
const PROSE_WORDS = /[a-zA-Z\d\x80-\xff]+|[^\s*_+=#|:`~\\'"-]/g;
const PROSE = /\.(md|mdx|markdown|rst)$/i;

/** `current` without those of its differences from `version` that are layout only. */
export async function withoutLayout(path: string, version: Uint8Array, current: Uint8Array): Promise<Uint8Array> {
  if (await isLaidOutAnew(path, version, current)) return version;
  const wordsOf = (text: string): string => (text.match(PROSE.test(path) ? PROSE_WORDS : CODE_WORDS) ?? []).join(" ");
  const [from, to] = [linesOf(version), linesOf(current)];
  const changesWords = ({ oldStart, oldEnd, newStart, newEnd }: LineEdit): boolean =>
    wordsOf(from.slice(oldStart, oldEnd).join("")) !== wordsOf(to.slice(newStart, newEnd).join(""));
  const suspects =
    wordsOf(textOf(version)) === wordsOf(textOf(current)) ? [] : diffLines(from, to).filter(changesWords);
  const real: LineEdit[] = [];
  for (const [i, edit] of suspects.entries())
    if (i >= MAX_QUESTIONS || !(await isLaidOutAnew(path, version, applyEdits(from, to, [edit])))) real.push(edit);
  const plain = applyEdits(from, to, real);
  // Parentheses and indentation can carry meaning, which only a parser can tell.
  return isSame(plain, current) || (await isLaidOutAnew(path, plain, current)) === false ? current : plain;
}

/** Undefined where no parser can tell. It asks both ways, since a comment that was added is somebody's work. */
async function isLaidOutAnew(path: string, first: Uint8Array, second: Uint8Array): Promise<boolean | undefined> {
  const { isSameProgram } = await import("@scriptor/syntax");
  const [a, b] = [Buffer.from(first).toString(), Buffer.from(second).toString()];
  return (await isSameProgram(path, a, b)) && isSameProgram(path, b, a);
}
