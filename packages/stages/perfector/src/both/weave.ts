import type { Item } from "@scriptor/syntax";
import { type Layout, layOut, type Piece, startsLine } from "./lay-out.js";
import { labelOf, textOf } from "./pair.js";
import { itemsOf, type Run, runOf, type Stretch } from "./stretches.js";

/** A stretch with what both sides did to it. */
export interface Woven extends Layout {
  /** Only tests can tell whether their order is right. */
  needsTests: boolean;
  /** Something was added within a line. */
  isInline: boolean;
  /** Ours added the same kinds of item as theirs, or only imports. */
  isEven: boolean;
}

/** An added item, after as many items of the base as `slot` says. One that replaces an item stands half a slot on. */
interface Added extends Piece {
  slot: number;
}

/** Each item of one side is compared with each of the other. */
const MAX_ITEMS = 1000;
const vocabularies = new WeakMap<Piece, Set<string>>();

const itemOf = ({ run, index }: Piece): Item => run.siblings[index] as Item;
const wordsOf = ({ run, index }: Piece): string => textOf(run.text, run.siblings[index] as Item);
/** Two sides may lay one thing out differently. */
const gistOf = (piece: Piece): string =>
  wordsOf(piece)
    .replace(/\s+|[,;]\s*(?=[)\]}]|$)/g, "")
    .replaceAll("'", '"');
const isOrdered = (piece: Piece): boolean => itemOf(piece).role === "statement";
const isComment = (piece: Piece | undefined): boolean => piece !== undefined && itemOf(piece).role === "comment";

const rolesOf = (pieces: Piece[]): string =>
  [...new Set(pieces.flatMap((piece) => (isComment(piece) ? [] : itemOf(piece).role)))].sort().join();

/** Keeps the items that each side added. Undefined if there is more to the stretch than that can settle. */
export function weave(stretch: Stretch): Woven | undefined {
  const { runs, partners } = stretch;
  if (runs.some(({ from, to }) => to - from > MAX_ITEMS)) return undefined;
  const [mine, yours] = [addedBy(runs[1], partners[0]), addedBy(runs[2], partners[1])];
  const added = [...mine, ...yours];
  if (added.some((piece) => itemOf(piece).role === "part" || itemOf(piece).hasError)) return undefined;
  const isInline = added.some(({ run, index }) => !startsLine(run.text, run.siblings[index] as Item));
  if (partners[0].length > 0 && (isInline || !mayRemove(stretch, mine, yours))) return undefined;
  const pieces = added.some(isOrdered) ? joinBlocks(mine, yours) : joinSets(mine, yours);
  const layout = pieces && layOut(runs, pieces);
  if (!layout) return undefined;
  if (losesComment(added, pieces)) return undefined;
  // What follows a return never runs.
  const jump = pieces.findIndex((piece) => itemOf(piece).jumps);
  if (jump >= 0 && pieces.slice(jump).some(({ run }) => run !== pieces[jump]?.run)) return undefined;
  const isPositional = (piece: Piece): boolean => isOrdered(piece) || (isInline && itemOf(piece).role === "entry");
  const matters = (own: Added[], other: Added[], run: Run): boolean =>
    own.some((piece) => isPositional(piece) || setsAgain(piece)) &&
    (isInline || other.length > 0 || partners[0].length > 0 || changesNeighbour(runs[0], run));
  return {
    ...layout,
    needsTests: matters(mine, yours, runs[2]) || matters(yours, mine, runs[1]),
    isInline,
    isEven: rolesOf(mine) === rolesOf(yours) || rolesOf(mine) === "import",
  };
}

function addedBy(run: Run, partners: number[]): Added[] {
  const kept = partners.flatMap((at, slot) => (at < 0 ? [] : [{ at, slot }]));
  return itemsOf(run).flatMap((_, i) => {
    const index = run.from + i;
    if (partners.includes(index)) return [];
    const slot = (kept.findLast(({ at }) => at < index)?.slot ?? -1) + 1;
    return { run, index, slot: partners[slot] === -1 ? slot + 0.5 : slot };
  });
}

/** One side may have removed items whose order does not matter, which the other left alone or replaced alike. */
function mayRemove({ runs, partners }: Stretch, mine: Added[], yours: Added[]): boolean {
  const replacement = (added: Added[], slot: number): string =>
    added.flatMap((piece) => (piece.slot < slot + 1 && piece.slot % 1 > 0 ? gistOf(piece) : [])).join();
  const isLeftAlone = (item: Item, slot: number): boolean => {
    const side = partners[0][slot] === -1 ? 1 : 0;
    const run = runs[side + 1] as Run;
    const kept = run.siblings[partners[side][slot] ?? -1];
    const isFree = item.role !== "statement" && item.role !== "part";
    if (!kept) return isFree && replacement(mine, slot) === replacement(yours, slot);
    return isFree && run.text.slice(kept.start, kept.end) === textOf(runs[0].text, item);
  };
  // What was put amid items that are gone has lost its place.
  const isAmid = (added: Added[], others: number[]): boolean =>
    added.some(
      (piece) => itemOf(piece).role !== "import" && others[piece.slot - 1] === -1 && others[piece.slot] === -1,
    );
  return itemsOf(runs[0]).every(isLeftAlone) && !isAmid(mine, partners[1]) && !isAmid(yours, partners[0]);
}

/** An item that both added stands once, but each may have put its own comment beside it. */
function losesComment(added: Piece[], pieces: Piece[]): boolean {
  const noteOf = (piece: Piece): string =>
    piece.run.text.slice(itemOf(piece).end, itemOf(piece).after).replace(/^\s*,?\s*/, "");
  const kept = new Set(["", ...pieces.map(noteOf)]);
  return added.some((piece) => !kept.has(noteOf(piece)));
}

function changesNeighbour(base: Run, side: Run): boolean {
  const around = ({ text, siblings, from, to }: Run): string =>
    [siblings[from - 1], siblings[to]].map((item) => item && textOf(text, item)).join("\n");
  return around(base) !== around(side);
}

/** An assignment to a variable that is set already is a statement. */
function setsAgain(piece: Piece): boolean {
  const item = itemOf(piece);
  const keys = item.names.filter(({ rebinds }) => rebinds).map(({ key }) => key);
  const sets = (other: Item): boolean => other !== item && other.names.some(({ key }) => keys.includes(key));
  return keys.length > 0 && piece.run.siblings.some(sets);
}

/** Statements stay together as each side wrote them. They stand once where one block holds the other or starts like it. */
function joinBlocks(mine: Added[], yours: Added[]): Piece[] | undefined {
  const [ours, theirs] = [mine.map(gistOf), yours.map(gistOf)];
  if (holds(ours, theirs)) return mine;
  if (holds(theirs, ours)) return yours;
  const isKnown = (piece: Piece): boolean => !isOrdered(piece) && !isComment(piece) && ours.includes(gistOf(piece));
  let shared = ours.at(-1) === theirs.at(-1) ? 0 : theirs.findIndex((gist, i) => gist !== ours[i]);
  while (isComment(yours[shared - 1])) shared--;
  return interleave(
    mine,
    yours.slice(shared).filter((piece) => !isKnown(piece)),
  );
}

function holds(whole: string[], part: string[]): boolean {
  let found = 0;
  for (const gist of whole) if (gist === part[found]) found++;
  return found === part.length;
}

/** Ours, then those of theirs that we lack. */
function joinSets(mine: Added[], yours: Added[]): Piece[] | undefined {
  const [ours, theirs] = [mine.map(gistOf), yours.map(gistOf)];
  // The sections of a changelog run from new to old, so a side that has all of them knows their order.
  if (holds(theirs, ours) && mine.some((piece) => itemOf(piece).role === "section")) return yours;
  const kept = [...mine];
  const rest: Added[] = [];
  for (const [i, piece] of yours.entries()) {
    const { role, names } = itemOf(piece);
    if (role === "comment") {
      // A comment goes the way of the item under it.
      const isShared = isOver(piece) && yours[i + 1] ? ours.includes(theirs[i + 1] ?? "") : true;
      if (!isShared || !ours.includes(theirs[i] ?? "")) rest.push(piece);
      if (isShared && isOver(piece) && yours[i + 1] && rest.at(-1) === piece)
        return ours.every((gist) => theirs.includes(gist)) ? yours : undefined;
    } else if (!ours.includes(theirs[i] ?? "")) {
      const isNamesake = (other: Added, j: number): boolean =>
        !theirs.includes(ours[j] ?? "") &&
        itemOf(other).role === role &&
        (hasLabelOf(other, piece) || isRewording(other, piece));
      const at =
        names.every(({ meaning, isFaint }) => meaning || isFaint) && (role === "entry" || role === "section")
          ? mine.findIndex(isNamesake)
          : -1;
      const namesake = mine[at];
      const text = namesake && joinSections(namesake, piece);
      if (!namesake) rest.push(piece);
      else if (text === undefined) return undefined;
      else kept[at] = { ...namesake, text };
    }
  }
  return interleave(kept, rest);
}

/** Records that start alike are one only if they start with their name. */
function hasLabelOf(a: Piece, b: Piece): boolean {
  const label = labelOf(a.run.text, itemOf(a));
  const isName = itemOf(a).label !== undefined || /\b(name|id|key|title|repo)\W*[:=]/i.test(label);
  return isName && label === labelOf(b.run.text, itemOf(b));
}

/** Two entries with nearly the same words are two versions of one. */
function isRewording(a: Piece, b: Piece): boolean {
  const [few, many] = [vocabularyOf(a), vocabularyOf(b)].sort((x, y) => x.size - y.size) as [Set<string>, Set<string>];
  const isHeld = few.size >= 4 && few.size * 2 > many.size && [...few].every((word) => many.has(word));
  return isHeld && gistOf(a) !== gistOf(b);
}

function vocabularyOf(piece: Piece): Set<string> {
  const known =
    vocabularies.get(piece) ??
    new Set(
      wordsOf(piece)
        .toLowerCase()
        .match(/[\p{L}\d_]+(\.\d+)*/gu),
    );
  vocabularies.set(piece, known);
  return known;
}

/** Both sides began a section of prose under the same heading. */
function joinSections(ours: Piece, theirs: Piece): string | undefined {
  if (!itemOf(ours).type.startsWith("heading")) return undefined;
  const [mine, yours] = [ours, theirs].map((piece) =>
    runOf({ text: piece.run.text, item: itemOf(piece) }, 0, itemOf(piece).children().length),
  ) as [Run, Run];
  const none = { ...mine, siblings: [], to: 0, end: mine.start };
  const woven = weave({ runs: [none, mine, yours], partners: [[], []] });
  return woven?.needsTests ? undefined : woven?.text;
}

/** Whether an item stands right over the next item. */
function isOver({ run: { text, siblings }, index }: Piece): boolean {
  const next = siblings[index + 1];
  return next !== undefined && !/\n\s*\n/.test(text.slice(siblings[index]?.after, next.start));
}

/** Ours first; but imports stay at the top, a section takes in all that follows it, and a comment stays over its item. */
function interleave(mine: Added[], yours: Added[]): Piece[] | undefined {
  const rankOf = (pieces: Added[], at: number): number => {
    const piece = pieces[at] as Added;
    if (isComment(piece)) return pieces[at + 1] ? rankOf(pieces, at + 1) : isOver(piece) ? 3 : 1;
    const { role } = itemOf(piece);
    // A line of ours right under the imports is one of their block.
    const isLine = !wordsOf(piece).includes("\n") && piece.index > 0 && isOver({ ...piece, index: piece.index - 1 });
    return role === "section" ? 2 : role === "import" || (isLine && pieces === mine) ? 0 : 1;
  };
  const pieces: Piece[] = [];
  let [i, j] = [0, 0];
  for (let [a, b] = [mine[0], yours[0]]; a && b; [a, b] = [mine[i], yours[j]]) {
    if (rankOf(mine, i) === 3 && rankOf(yours, j) === 3) return undefined;
    const isTheirs = (b.slot - a.slot || rankOf(yours, j) - rankOf(mine, i)) < 0;
    pieces.push(isTheirs ? b : a);
    if (isTheirs) j++;
    else i++;
  }
  return [...pieces, ...mine.slice(i), ...yours.slice(j)];
}
