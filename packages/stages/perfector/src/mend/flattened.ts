// The file has typographic marks or accents that the patch writes otherwise.
import { diffLines } from "@scriptor/patch-format";
import { resembles } from "../code/lines.js";
import { indentOf } from "../place/indent.js";
import { isProse, type Mending, mapLines, oldLinesOf, type Subject } from "./subject.js";

/** A mark, where a plain character may stand for it, and how to put it back. */
const MARKS = [
  { marks: /[’]/, plain: /(?<=\p{L})'(?=\p{L})/gu, restore: (): string => "’" },
  { marks: /[“”]/, plain: /"/g, restore: (before: string): string => (/(^|[\s([])$/.test(before) ? "“" : "”") },
  { marks: /–/, plain: /(?<=\S )-(?= )/g, restore: (): string => "–" },
  { marks: /—/, plain: /(?<=\S )-{1,2}(?= )/g, restore: (): string => "—" },
  { marks: /…/, plain: /\.{3}/g, restore: (): string => "…" },
];

function flatten(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐‑–—−]/g, "-")
    .replaceAll("…", "...")
    .replace(/[\u00a0\u202f]/g, " ");
}

export function restoreMarks(subject: Subject): Mending {
  const real = findRealLines(subject);
  if (real.size === 0) return undefined;
  const pairs = [...real];
  const form = (["NFC", "NFD"] as const).find((each) =>
    pairs.some(([own, line]) => own !== line && own.normalize(each) !== own && line.normalize(each) === line),
  );
  const lost = MARKS.filter(({ marks }) => pairs.some(([own, line]) => marks.test(line) && !marks.test(own)));
  const whole = subject.file.join("\n");
  let isDoubtful = false;
  // Words that a line keeps get the file's marks back. New words get them where the file has no plain ones.
  const restoreNew = (text: string): string =>
    lost.reduce((result, { plain, restore }, index) => {
      if (result.search(plain) < 0) return result;
      if (isProse(subject.path) && whole.search(plain) < 0)
        return result.replace(plain, (_, at: number) => restore(result.slice(0, at)));
      isDoubtful ||= isProse(subject.path) || lost[index] === MARKS[0];
      return result;
    }, text);
  const known = new Set(subject.file);
  const hunks = mapLines(subject.hunks, ({ kind, text }) => {
    const own = real.get(text.trim());
    if (own !== undefined) return indentOf(text) + own;
    if (kind !== "+" || known.has(text)) return text;
    const model = pairs.find(([line]) => resembles(line, text))?.[1] ?? "";
    const restored = keepWords(model, text, restoreNew);
    return form ? restored.normalize(form) : restored;
  });
  if (isDoubtful) return { doubt: "have plain marks where the file has typographic ones, and the added lines may too" };
  return { hunks, damage: lost.length === 0 && form ? "accents in another Unicode form" : "look-alike characters" };
}

/** From each old line that the file has only with other marks, to that line of the file. Both are trimmed. */
function findRealLines(subject: Subject): Map<string, string> {
  const known = new Set(subject.file.map((line) => line.trim()));
  const byFlat = new Map<string, string | undefined>();
  for (const line of known)
    if (/[^\0-\x7f]/.test(line)) byFlat.set(flatten(line), byFlat.has(flatten(line)) ? undefined : line);
  const real = new Map<string, string>();
  for (const line of byFlat.size > 0 ? oldLinesOf(subject).map((each) => each.trim()) : []) {
    const found = known.has(line) ? undefined : byFlat.get(flatten(line));
    if (found !== undefined) real.set(line, found);
  }
  return real;
}

/** A line with the words that it shares with `model` as that has them, and the others passed through `change`. */
function keepWords(model: string, line: string, change: (text: string) => string): string {
  const [old, fresh] = [model, line].map((text) => text.split(/([ \u00a0\u202f])/)) as [string[], string[]];
  let [result, at] = ["", 0];
  for (const { oldStart, oldEnd, newStart, newEnd } of diffLines(old.map(flatten), fresh.map(flatten))) {
    result += old.slice(at, oldStart).join("") + change(fresh.slice(newStart, newEnd).join(""));
    at = oldEnd;
  }
  return result + old.slice(at).join("");
}
