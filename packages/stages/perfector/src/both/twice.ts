import { diffLines, type Hunk } from "@scriptor/patch-format";
import { type Item, itemReaderFor } from "@scriptor/syntax";
import { type Document, decodeDocument, editDocument, encodeDocument, hasFinalNewline, toEdits } from "../document.js";
import type { Clash } from "../revision.js";
import { type Revised, settle } from "../settle.js";
import type { PlanOptions, Refusal } from "../types.js";
import { type Double, findDoubles, type Holder } from "./doubles.js";
import { startsLine } from "./lay-out.js";
import { type Located, textOf } from "./pair.js";
import { lineFinder, readAll, type Script, type Splice, scriptFor, splice } from "./texts.js";

/** The change of one file that is being planned. */
export interface Subject {
  path: string;
  hunks: Hunk[];
  options: PlanOptions;
}

/** The patch's definition of a name that the file has. It clashes unless it only repeats the file's. */
interface Second {
  cut: Splice;
  clash?: Clash;
}

/** Each round takes out at least every other one of a row. */
const MAX_ROUNDS = 12;

/**
 * Refuses a result in which the patch defines a name that the file has come to define, unless `resolve` chooses one.
 * An import or a key that both have alike stands once. `theirs` is the file as the patch's author left it.
 */
export async function settleDoubles(
  subject: Subject,
  result: Revised,
  ours: Document,
  theirs?: Document,
): Promise<Revised | Refusal> {
  const { path, options } = subject;
  if (result.method === "resolved") return result;
  const read = await itemReaderFor(path);
  const merged = decodeDocument(result.content);
  const sides = theirs ? [ours.lines, theirs.lines] : [ours.lines];
  const script = scriptFor([merged.lines, ...sides]);
  const whole = script.join(merged.lines);
  let text = whole;
  const clashes: Clash[] = [];
  readAll(read, sides.map(script.join), ([mine, yours]) => {
    for (let round = 0; mine && round < MAX_ROUNDS; round++) {
      const seconds = read(text, (item) => findSeconds(subject, script, { text, item }, mine, yours)) ?? [];
      const apart: Second[] = [];
      for (const second of seconds.sort((a, b) => a.cut.start - b.cut.start))
        if (second.cut.start >= (apart.at(-1)?.cut.end ?? 0)) apart.push(second);
      if (apart.length === 0) break;
      clashes.push(...apart.flatMap(({ clash }) => clash ?? []));
      text = splice(
        text,
        apart.map(({ cut }) => cut),
      ).text;
    }
  });
  if (text === whole) return result;
  const edits = toEdits(ours.lines, script.split(text));
  const trim = { bom: merged.bom, finalNewline: hasFinalNewline(merged) };
  if (clashes.length === 0) return { ...result, content: encodeDocument(editDocument(ours, edits, trim)) };
  return settle(path, ours, { edits, clashes, trim, method: result.method, present: 0 }, options);
}

function findSeconds({ hunks }: Subject, script: Script, merged: Located, ours: Located, theirs?: Located): Second[] {
  const doubles = findDoubles(merged, ours, theirs);
  if (doubles.length === 0) return [];
  const [oldLines, newLines] = [script.split(ours.text), script.split(merged.text)];
  const [oldLineOf, newLineOf] = [lineFinder(ours.text), lineFinder(merged.text)];
  const edits = diffLines(oldLines, newLines);
  const isNew = ({ item }: Holder): boolean =>
    edits.some(({ newStart, newEnd }) => newStart <= newLineOf(item.end) && newLineOf(item.start) < newEnd);
  const hunkWith = (kind: string, line: string | undefined): number =>
    hunks.findIndex(({ lines }) => lines.some((each) => each.kind === kind && each.text === line));

  return doubles.flatMap((double): Second[] => {
    const { old, all } = double;
    const isCopy = ({ item, parent }: Holder): boolean =>
      textOf(merged.text, item) === textOf(ours.text, old.item) && parent.label === old.parent.label;
    const fresh = all.findLast((holder) => isNew(holder) && !isCopy(holder)) ?? all.findLast(isNew);
    if (!fresh) return [];
    const cut = cutOut(merged.text, fresh);
    if (theirs && isCopy(fresh) && /^(import|key|entry)$/.test(fresh.item.role)) return [{ cut }];
    const [start, end] = [oldLineOf(old.item.start), oldLineOf(old.item.end) + 1];
    const proposed = newLines.slice(newLineOf(fresh.item.start), newLineOf(fresh.item.end) + 1);
    const header = oldLines.slice(start, end).find((line) => line.includes(old.name.shown)) ?? oldLines[start];
    const isMeant = !theirs && (old.name.isFaint || hunkWith(" ", header) >= 0 || isReassignment(merged.text, fresh));
    if (isMeant || isHarmless(double)) return [];
    const verb = fresh.item.role === "import" ? "imports" : fresh.item.role === "definition" ? "defines" : "adds";
    const why = `${verb} ${old.name.shown} a second time: the file has it at line ${start + 1}`;
    const hunk = Math.max(0, hunkWith("+", proposed[0])) + 1;
    return [{ cut, clash: { reason: "conflict", hunk, why, locate: () => ({ start, end }), expected: [], proposed } }];
  });
}

function isHarmless({ old, all }: Double): boolean {
  return all.every(({ name }) => name.meaning !== undefined && name.meaning === old.name.meaning);
}

/** A variable that is set inside a function, or from its own old value, is set again on purpose. */
function isReassignment(text: string, { name, item }: Holder): boolean {
  return name.rebinds === true && (item.role === "statement" || textOf(text, item).split(name.shown).length > 2);
}

/** What takes an item out of its list, with its comma and the narrower of the gaps beside it. */
function cutOut(text: string, { item, parent }: Holder): Splice {
  const siblings = parent.children();
  const isSole = parent.role === "import" && siblings.length === 1 && parent.names.length === 0;
  const { start, end, after } = isSole ? parent : item;
  const previous: Item | undefined = isSole ? undefined : siblings[siblings.indexOf(item) - 1];
  const hasComma = (one: { end: number; after: number }): boolean => /^[ \t]*,/.test(text.slice(one.end, one.after));
  if (previous && hasComma(previous) && !hasComma({ end, after }))
    return { start: previous.end, end: after, text: text.slice(previous.end, previous.after).replace(",", "") };
  const above = start - text.slice(0, start).trimEnd().length;
  const below = text.length - after - text.slice(after).trimStart().length;
  const isLast = !isSole && item === siblings.at(-1);
  const takesAbove = start > above && (isLast || (above <= below && (previous || startsLine(text, item) || isSole)));
  return takesAbove ? { start: start - above, end: after, text: "" } : { start, end: after + below, text: "" };
}
