// What can be told of a line of any language from its look and its indentation.
import { widthOf } from "../place/indent.js";
import { isBlank, isTelling, squeeze, wordsOf } from "../place/view.js";

export const isComment = (line = ""): boolean =>
  /^\s*(\/\/|#(?![[!]|\w)|\/\*|\*( |\/|$)|<!--|-- |;;|\{\/\*)/.test(line);
export const isCloser = (line = ""): boolean => /^\s*([)\]}]+[;,]?|end|fi|done|esac|<\/[\w.-]*>)\s*$/.test(line);
export const isDecorator = (line = ""): boolean => /^\s*(@\w|#\[|\[\w+(\(.*\))?\]\s*$)/.test(line);
/** More than a brace, and no comment. */
export const isCode = (line: string): boolean => isTelling(squeeze(line)) && !isComment(line);

const KEYWORDS = /^(func|function|fn|def|fun|async|pub|return)$/;

/** The name that a line defines or calls first. */
export function nameIn(line: string): string | undefined {
  const text = line.slice(0, 400).replace(/^\s*func \([^)]*\)/, "");
  const declared = /\b(?:def|class|struct|interface|enum|trait|module|const|let|var) +([\w.$]+)/.exec(text)?.[1];
  const called = [...text.matchAll(/([\w$]+) *(?:<[^<>()]*>)?(?:[:=] *(?:async +)?(?:function *)?)?\(/g)];
  return declared ?? called.map(([, name = ""]) => name).find((name) => !KEYWORDS.test(name));
}

/** The indentation and the name of a line that gives a variable or a key its value. */
export function nameSetBy(line: string): string | undefined {
  return /^\s*[\w$.@"' -]*[\w"']\s*(?::=|=|:)(?!=)(?=.*\S)/.exec(line.slice(0, 400))?.[0];
}

/** Whether one line could be a rewriting of the other. */
export function resembles(a: string, b: string): boolean {
  const [own, other] = [wordsOf(a), wordsOf(b)];
  return [...own].filter((word) => other.has(word)).length * 2 > Math.min(own.size, other.size) && own.size > 0;
}

/** As `resembles`, or the two only start with the same word. */
export function isAlike(a: string, b: string): boolean {
  const [[first], [other]] = [wordsOf(a), wordsOf(b)];
  return resembles(a, b) || first === other;
}

export const withoutRemark = (line: string): string => line.replace(/(?<=\S)\s+(#|\/\/) .*$/, "");

/** The first line from `from` on, in this direction, that is not blank. It may lie outside the lines. */
export function nextFilled(lines: string[], from: number, step: 1 | -1 = 1): number {
  let at = from;
  while (isBlank(lines[at])) at += step;
  return at;
}

export function opensBlock(lines: string[], at: number): boolean {
  const next = lines[nextFilled(lines, at + 1)] ?? "";
  return widthOf(next) > widthOf(lines[at] ?? "") || next.trim() === "{";
}

/** The lines that open the blocks around a line, innermost first, as far up as `floor`. */
export function findOpeners(lines: string[], at: number, floor = 0): number[] {
  const openers: number[] = [];
  // The star that goes on with a comment stands one column in.
  let depth = widthOf(lines[at] ?? "") + Number(isCloser(lines[at])) - Number(/^\s+\*( |\/|$)/.test(lines[at] ?? ""));
  for (let above = at - 1; above >= floor && depth > 0; above--) {
    const line = lines[above] ?? "";
    if (isBlank(line) || isComment(line) || /^\s*[{)]/.test(line) || widthOf(line) >= depth) continue;
    openers.push(above);
    depth = widthOf(line);
  }
  return openers;
}

/** Where the comments and decorators that stand right over a line start. */
export function findAttached(lines: string[], at: number): number {
  let start = at;
  while (
    start > 0 &&
    !lines[start - 1]?.startsWith("#!") &&
    (isComment(lines[start - 1]) || isDecorator(lines[start - 1]))
  )
    start--;
  return start;
}
