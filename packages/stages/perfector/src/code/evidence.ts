// What the tree shows of a code block's purpose.
import { posix } from "node:path";
import { isTelling, squeeze, viewsOf, wordsOf } from "../place/view.js";
import { isCode, nameSetBy, opensBlock, resembles, withoutRemark } from "./lines.js";
import { soundsLikeGap, splitAtGaps } from "./pieces.js";

/** A file before a reply's edits, and after those planned so far. */
export interface Versions {
  before: string[];
  after: string[];
}

const keysOf = (lines: string[]): Set<string> => new Set(lines.map(squeeze));

/** A block's lines of code, less the remarks that a reply adds to them. */
function codeOf(block: string[]): string[] {
  return block.filter((line) => isCode(line) && !soundsLikeGap(line, "")).map(withoutRemark);
}

/** Whether each piece of a block stands in these lines as it is. */
export function isQuoted(block: string[], lines: string[]): boolean {
  const views = viewsOf(lines);
  return splitAtGaps(block, views).every((piece) => views.dense().find(piece.lines).length > 0);
}

/** Whether a block has no code but what these files have, before or after. */
export function isExplained(block: string[], files: Versions[]): boolean {
  const text = squeeze(files.flatMap(({ before, after }) => [...before, ...after]).join("\n"));
  return codeOf(block).every((line) => text.includes(squeeze(line)));
}

/** Whether a block tells of the change between two versions: most of what is new in it is like a changed line. */
export function tellsOfChange(block: string[], { before, after }: Versions): boolean {
  const [old, fresh] = [keysOf(before), keysOf(after)];
  const changed = [
    ...after.filter((line) => !old.has(squeeze(line))),
    ...before.filter((line) => !fresh.has(squeeze(line))),
  ].slice(0, 2000);
  const novel = codeOf(block)
    .filter((line) => !old.has(squeeze(line)))
    .slice(0, 500);
  return novel.filter((line) => changed.some((other) => resembles(line, other))).length * 2 > novel.length;
}

/** Whether a block opens with a line that opens a block of the file, as a new version of a definition does. */
export function redefines(block: string[], { before }: Versions): boolean {
  const opening = new Set(before.filter((line, at) => isCode(line) && opensBlock(before, at)).map(squeeze));
  const isDefining = /\b(def|class|function|func|fn|fun|public|private|static|void|const)\b/;
  return block.some((line, at) => opensBlock(block, at) && isDefining.test(line) && opening.has(squeeze(line)));
}

/** Whether most of what is new in a block is a line of the file, slightly changed. */
export function rewrites(block: string[], { before, after }: Versions): boolean {
  const known = keysOf([...before, ...after]);
  const novel = codeOf(block)
    .filter((line) => !known.has(squeeze(line)))
    .slice(0, 50);
  const old = before.filter(isCode).map((line) => [...wordsOf(line)]);
  const settings = new Set(before.flatMap((line) => nameSetBy(line) ?? []));
  const isRewriting = (line: string): boolean => {
    const own = wordsOf(line);
    const [first] = own;
    if (settings.has(nameSetBy(line) ?? "")) return true;
    return old.some(
      (words) =>
        words[0] === first && words.length > 1 && words.filter((word) => own.has(word)).length * 2 > words.length,
    );
  };
  return novel.filter(isRewriting).length * 2 > novel.length;
}

const IMPORT = /^(import|from \S+ import|use|using|#include)\b/;
const DEFINITION = /^(\w+ )*(def|class|function|func|fn|fun) /;
const DECLARED = /^\s*(?:\w+ )*(?:def|class|function|func|fn|fun|const|let|var) +(\w+)|^([A-Z_\d]+) *=/;

/** Whether a block only imports and defines, and so shows no use of anything. */
export function onlyDeclares(block: string[]): boolean {
  const outermost = codeOf(block).filter((line) => /^\w/.test(line));
  return outermost.length > 0 && outermost.every((line) => IMPORT.test(line) || DEFINITION.test(line));
}

function namesBoundBy(lines: string[]): string[] {
  return lines.flatMap((line) =>
    IMPORT.test(line.trimStart())
      ? [...wordsOf(line.replace(/^\s*from \S+|\b(import|use|using|include|as)\b|\bfrom .*/g, ""))]
      : (DECLARED.exec(line.slice(0, 400))?.slice(1).find(Boolean) ?? []),
  );
}

/** Whether a block defines or imports a name that the reply's edits bring into a file without doing so. */
export function isNeeded(block: string[], files: Versions[]): boolean {
  const names = namesBoundBy(block.filter((line) => !/^\s/.test(line)));
  if (names.length === 0) return false;
  const bound = new Set(namesBoundBy(files.flatMap(({ after }) => after)));
  const uses = (lines: string[], name: string): boolean =>
    lines.some((line) => line.includes(name) && isCode(line) && new RegExp(`(?<![\\w."'])${name}(?=[.(])`).test(line));
  return names.some(
    (name) => !bound.has(name) && files.some(({ before, after }) => uses(after, name) && !uses(before, name)),
  );
}

/** Whether a block imports the very file that it is tied to, as an example of its use does. */
export function importsFile(block: string[], path: string): boolean {
  const stem = posix.parse(path).name;
  return block.some(
    (line) => /^\s*(from|import|use|#include)\b|\brequire\b/.test(line) && line.split(/\W+/).includes(stem),
  );
}

/** Whether a further change takes away lines that the edits so far added. */
export function undoes({ before, after }: Versions, revised: string[]): boolean {
  const [old, kept] = [keysOf(before), keysOf(revised)];
  return after.map(squeeze).some((key) => isTelling(key) && !old.has(key) && !kept.has(key));
}
