// Characters that a web page, a chat window or a word processor put in the place of plain ones.
import { isProse, linesOf, type Mending, mapLines, oldLinesOf, type Subject } from "./subject.js";

interface Escape {
  damage: string;
  pattern: RegExp;
  undo(match: string): string;
  /** What a line that suffered it could not hold. */
  intact?: RegExp;
}

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: " " };
const ODD_INDENT = /^[ \u00a0]*\u00a0[ \u00a0]*/;

const ESCAPES: Escape[] = [
  {
    damage: "HTML entities",
    pattern: /&(?:lt|gt|amp|quot|apos|nbsp|#\d{2,3}|#x[0-7][\da-fA-F]);/g,
    undo: (entity) =>
      ENTITIES[entity.slice(1, -1)] ?? String.fromCodePoint(Number(entity.slice(2, -1).replace("x", "0x"))),
    intact: /<|&(?!#?\w+;)/,
  },
  {
    damage: "non-breaking spaces",
    pattern: /[\u00a0\u2002-\u200b\u202f]/g,
    undo: (space) => (space === "\u200b" ? "" : " "),
  },
  { damage: "curly quotes", pattern: /[‘’“”]/g, undo: (quote) => ("‘’".includes(quote) ? "'" : '"'), intact: /["']/ },
  { damage: "typographic dashes", pattern: /[‐‑–—−]/g, undo: () => "-" },
  { damage: "an ellipsis for three dots", pattern: /…/g, undo: () => "...", intact: /\.{3}/ },
];

/** A quick test on a line's bytes. */
export const mayBeEscaped = (bytes: string): boolean => /&#?\w{2,4};|\xc2\xa0|\xe2[\x80\x88]/.test(bytes);

const shows = (text: string, { pattern }: Escape): boolean => text.search(pattern) >= 0;
const undoAll = (text: string, escapes: Escape[]): string =>
  escapes.reduce((result, { pattern, undo }) => result.replace(pattern, undo), text);

/** The escapes that some old line must lose to be found in its file. */
export function findEscapes(subjects: Subject[]): Escape[] {
  return [...new Set(subjects.flatMap(provenIn))];
}

function provenIn(subject: Subject): Escape[] {
  const suspects = oldLinesOf(subject).filter((line) => ESCAPES.some((each) => shows(line, each)));
  const known = new Set(suspects.length > 0 ? subject.file.map((line) => line.trim()) : []);
  const inline = subject.hunks.some((hunk) => hunk.inline) ? subject.file.join("\n") : "";
  const isThere = (line: string): boolean => known.has(line.trim()) || (inline !== "" && inline.includes(line.trim()));
  const exact = new Set(subject.file);
  return suspects.flatMap((line) => {
    const shown = ESCAPES.filter((each) => shows(line, each));
    const isIndentOnly = ODD_INDENT.test(line) && !exact.has(line);
    if (isThere(line) && !isIndentOnly) return [];
    return [...shown.map((each) => [each]), shown].find((escapes) => isThere(undoAll(line, escapes))) ?? [];
  });
}

export function undoEscapes(subject: Subject, proven: Escape[]): Mending {
  const lines = linesOf(subject);
  const own = provenIn(subject);
  const known = new Set(subject.file);
  const undone: Escape[] = [];
  for (const each of proven.filter((kind) => lines.some(({ text }) => shows(text, kind)))) {
    const isSpared = lines.some(({ text }) => each.intact?.test(text) || (known.has(text) && shows(text, each)));
    // Entities are escaped again, so the file's own survive being undone once. Other characters do not.
    const isFilesOwn = each !== ESCAPES[0] && subject.file.some((line) => shows(line, each));
    const isInAdded = lines.some(({ kind, text }) => kind === "+" && !known.has(text) && shows(text.trimStart(), each));
    const isOld = (text: string): boolean => !subject.isCode || !known.has(undoAll(text, [each]));
    const isDoubtful =
      (isSpared || isFilesOwn) &&
      isInAdded &&
      lines.some(({ kind, text }) => kind === "+" && shows(text, each) && isOld(text));
    if (own.includes(each) && isDoubtful)
      return { doubt: `have ${each.damage} by mistake, and perhaps also by intent` };
    if (own.includes(each) || !(isSpared || isFilesOwn)) undone.push(each);
  }
  // No language is indented by non-breaking spaces.
  const hasOddIndent =
    !isProse(subject.path) &&
    lines.some(({ text }) => ODD_INDENT.test(text)) &&
    !subject.file.some((line) => ODD_INDENT.test(line));
  if (undone.length === 0 && !(hasOddIndent && subject.file.length > 0)) return undefined;
  const hunks = mapLines(subject.hunks, ({ text }) => {
    const plain = known.has(text) && undone[0] !== ESCAPES[0] ? text : undoAll(text, undone);
    return hasOddIndent ? plain.replace(ODD_INDENT, (indent) => " ".repeat(indent.length)) : plain;
  });
  return { hunks, damage: undone[0]?.damage ?? "non-breaking spaces" };
}
