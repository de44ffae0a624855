import { type Item, type ItemReader, itemReaderFor } from "@scriptor/syntax";
import { type Document, editDocument, toEdits } from "../document.js";
import { mergeDocuments } from "../merge.js";
import type { Clash, Revision } from "../revision.js";
import { applyEdits, lineAfter } from "../structure.js";
import type { Place } from "../types.js";
import type { Located } from "./pair.js";
import { each, findStretches, type Three } from "./stretches.js";
import { lineFinder, readAll, scriptFor, splice } from "./texts.js";
import { type Woven, weave } from "./weave.js";

/** A merge that keeps what both sides added. */
export interface Kept {
  sides: Three<Document>;
  merged: Document;
  places: Place[];
  /** The clashes whose order only tests can vouch for. */
  unproven: Clash[];
  /** Ours added nothing but imports, and items of the kinds that theirs added beside them. */
  isEven: boolean;
}

interface Settled extends Woven {
  ranges: Three<{ start: number; end: number }>;
  clash: Clash;
}

/**
 * Merges sides whose lines clash, if that is only because both add items to a list. Each such stretch is woven, and
 * put into all three sides. What is left must then merge line by line, so nothing else is taken more lightly.
 */
export async function keepBoth(path: string, sides: Three<Document>): Promise<Kept | undefined> {
  const [base, ours, theirs] = sides;
  const { clashes, trim } = mergeDocuments(...sides);
  const convertsLineEnds = base.eols[0] && theirs.eols[0] !== base.eols[0] && theirs.eols[0] !== ours.eols[0];
  if (clashes.length === 0 || convertsLineEnds) return undefined;
  const read = await itemReaderFor(path);
  const script = scriptFor(each(sides, ({ lines }) => lines));
  const texts = each(sides, ({ lines }) => script.join(lines));
  const found = readAll(read, texts, (roots) => ({
    stretches: settleStretches(roots as Three<Located>, clashes),
    hadError: roots.slice(1).some(({ item }) => item.hasError),
  }));
  if (!found || found.stretches.length === 0) return undefined;
  const { stretches, hadError } = found;

  const woven = each(texts, (text, side) =>
    splice(
      text,
      stretches.map(({ ranges, text: own }) => ({ start: 0, end: 0, ...ranges[side], text: own })),
    ),
  );
  const lines = each(woven, ({ text }) => script.split(text));
  const plain = each(lines, (own) => ({ lines: own, eols: own.map(() => "\n"), bom: false }));
  const strict = mergeDocuments(...plain);
  // Each side may have aligned the old members with its new ones.
  const rest = strict.clashes.length === 0 ? strict : mergeRealigned(plain);
  const spans = stretches.map((stretch, i) => spansOf(stretch, woven[1].starts[i] ?? 0));
  if (rest.clashes.length > 0 || !onlyAddsInline(stretches, woven)) return undefined;
  const isWhole = read(woven[1].text, (root) => spans.flat().every((span) => hasItem(root, span)));
  const merged = applyEdits(lines[1], rest.edits);
  if (!isWhole || (!hadError && hasNewError(read, script.join(merged), path))) return undefined;

  const lineOf = lineFinder(woven[1].text);
  const shown = (offset = 0): number => Math.max(0, lineAfter(rest.edits, lineOf(offset))) + 1;
  const isNew = ({ text, ranges }: Settled): boolean => text !== texts[1].slice(ranges[1].start, ranges[1].end);
  return {
    sides,
    merged: editDocument(ours, toEdits(ours.lines, merged), trim),
    places: spans.flatMap((own, i) =>
      own[0] && isNew(stretches[i] as Settled) ? { line: shown(own[0].start), last: shown(own.at(-1)?.end) } : [],
    ),
    unproven: [...new Set(stretches.filter((one) => one.needsTests && isNew(one)).map(({ clash }) => clash))],
    isEven: stretches.every(({ isEven }) => isEven),
  };
}

/** Merges as if theirs had not changed the spacing within lines, where ours has changed it too. */
function mergeRealigned([base, ours, theirs]: Three<Document>): Revision {
  const keyOf = (line: string): string => line.replace(/(?<=\S)[ \t]+/g, " ");
  const [kept, keys] = [new Set(ours.lines), new Set(ours.lines.map(keyOf))];
  const moved = base.lines.filter((line) => !kept.has(line) && keys.has(keyOf(line)));
  const respaced = new Map(moved.map((line) => [keyOf(line), line]));
  return mergeDocuments(base, ours, {
    ...theirs,
    lines: theirs.lines.map((line) => respaced.get(keyOf(line)) ?? line),
  });
}

function settleStretches(roots: Three<Located>, clashes: Clash[]): Settled[] {
  const lineOf = lineFinder(roots[1].text);
  const settled: Settled[] = [];
  for (const stretch of findStretches(roots)) {
    const ranges = each(stretch.runs, ({ start, end }) => ({ start, end }));
    const [first, last] = [lineOf(ranges[1].start), lineOf(ranges[1].end)];
    const clash = clashes.find(({ locate }) => first <= locate().end && last + 1 >= locate().start);
    const woven = clash && weave(stretch);
    if (woven) settled.push({ ...woven, ranges, clash });
  }
  return settled;
}

/** Two sides may both add to a line, but then neither may change it in any other way. */
function onlyAddsInline(stretches: Settled[], woven: Three<ReturnType<typeof splice>>): boolean {
  return stretches.every(({ isInline, text: own }, i) => {
    if (!isInline) return true;
    const [base, ours, theirs] = each(woven, ({ text, starts }) => {
      const start = starts[i] ?? 0;
      return text.slice(text.lastIndexOf("\n", start - 1) + 1, text.indexOf("\n", start + own.length));
    });
    return base === ours && base === theirs;
  });
}

function spansOf({ items }: Woven, offset: number): { start: number; end: number }[] {
  return items.map(({ start, end }) => ({ start: offset + start, end: offset + end }));
}

/** Whether the parser reads just this span as an item: its neighbours have not cut it short or run on into it. */
function hasItem(root: Item, span: { start: number; end: number }): boolean {
  for (let item: Item | undefined = root; item; ) {
    if (item.start === span.start && item.end === span.end) return true;
    item = item.children().find(({ start, end }) => start <= span.start && span.end <= end);
  }
  return false;
}

/** TOML counts a key that stands twice as an error, and that is better told by its name. */
function hasNewError(read: ItemReader, text: string, path: string): boolean {
  return read(text, ({ hasError }) => hasError === true && !path.endsWith(".toml")) ?? true;
}
