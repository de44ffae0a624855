import type { Item } from "@scriptor/syntax";
import { textOf } from "./pair.js";
import { each, itemsOf, type Run, type Three } from "./stretches.js";

/** One of a run's siblings, or a `text` in its place. */
export interface Piece {
  run: Run;
  index: number;
  text?: string;
}

export interface Layout {
  text: string;
  /** Where the pieces that are not comments stand in it. */
  items: { start: number; end: number }[];
}

const COMMA = /^[ \t]*,/;

const marginOf = (text: string, { start }: Item): string => text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
export const startsLine = (text: string, item: Item): boolean => marginOf(text, item).trim() === "";

/** What stands before a run's sibling: white space, or at the ends of the list its brackets too. */
function gapAt({ text, parent, siblings }: Run, index: number): string {
  return text.slice(siblings[index - 1]?.after ?? parent.start, siblings[index]?.start ?? parent.end);
}

/** The gap between two siblings, if it is only white space. */
function spaceAt(run: Run, index: number): string | undefined {
  const gap = index > 0 && index < run.siblings.length ? gapAt(run, index) : undefined;
  return gap?.trim() === "" ? gap : undefined;
}

/** An item's comma and comment. */
function tailAt({ text, siblings }: Run, index: number): string {
  const item = siblings[index];
  return item ? text.slice(item.end, item.after) : "";
}

/**
 * The text of a stretch that holds these pieces, with each side's own spacing and the commas that they need. Undefined
 * if the two sides do not write the list in one way.
 */
export function layOut(runs: Three<Run>, pieces: Piece[]): Layout | undefined {
  const [base, ours, theirs] = runs;
  const [first, last] = [pieces[0], pieces.at(-1)];
  const tail = mergeTails(each(runs, (run) => tailAt(run, run.from - 1)));
  if (!first || !last || tail === undefined || !isAlike(ours, theirs)) return undefined;
  const hasCommas =
    ours.parent.hasCommas || runs.some((run) => run.siblings.some((_, i) => COMMA.test(tailAt(run, i))));
  const isMember = ({ role }: Item): boolean => role !== "comment" && role !== "part";
  const model = ours.siblings.some(isMember) ? ours : theirs;
  const endsInComma = COMMA.test(tailAt(model, model.siblings.findLastIndex(isMember)));
  const lastMember = ours.siblings.slice(ours.to).some(isMember)
    ? Infinity
    : pieces.findLastIndex(({ run, index }) => isMember(run.siblings[index] as Item));
  const punctuate = (own: string, item: Item | undefined, at: number): string => {
    if (!hasCommas || !item || !isMember(item)) return own;
    if (at < lastMember || endsInComma) return COMMA.test(own) ? own : `,${own}`;
    return own.replace(COMMA, "");
  };
  const leader = first.index === first.run.from || ours.from === ours.to ? first.run : ours;
  const closer = last.index === last.run.to - 1 || ours.from === ours.to ? last.run : ours;
  let text = punctuate(tail, ours.siblings[ours.from - 1], -1);
  const items = pieces.flatMap((piece, at) => {
    const item = piece.run.siblings[piece.index] as Item;
    text += at === 0 ? gapAt(leader, leader.from) : joint(pieces[at - 1] as Piece, piece, base);
    const [start, own] = [text.length, piece.text ?? textOf(piece.run.text, item)];
    text += own + punctuate(tailAt(piece.run, piece.index), item, at);
    return item.role === "comment" ? [] : { start, end: start + own.length };
  });
  return { text: text + gapAt(closer, closer.to), items };
}

/** Either side may have changed the comment beside the item before a stretch. */
function mergeTails(tails: Three<string>): string | undefined {
  const [base, ours, theirs] = each(tails, (tail) => tail.replace(COMMA, "").trim());
  return theirs === base || theirs === ours ? tails[1] : ours === base ? tails[2] : undefined;
}

/** Whether two runs have the same brackets around them, only white space within, and the same indentation. */
function isAlike(ours: Run, theirs: Run): boolean {
  const frameOf = (run: Run): string =>
    (gapAt(run, run.from) + (run.to > run.from ? gapAt(run, run.to) : "")).replace(/\s+/g, "");
  const indentOf = (run: Run): string | undefined => {
    const isShown = (item: Item): boolean => !/^(comment|part)$/.test(item.role) && startsLine(run.text, item);
    const item = itemsOf(run).find(isShown) ?? run.siblings.find(isShown);
    return item && marginOf(run.text, item);
  };
  const isPlain = (run: Run): boolean =>
    itemsOf(run).every((_, i) => i === 0 || spaceAt(run, run.from + i) !== undefined);
  // A comment that the parser puts outside the list would end up beside another item.
  const endsLine = ({ text, parent, siblings, from, to }: Run): boolean => {
    const item = to > from && to === siblings.length ? siblings[to - 1] : undefined;
    if (!item || item.after < parent.end || !startsLine(text, item)) return true;
    return parent.end === text.length || text[parent.end] === "\n";
  };
  const [mine, yours] = [indentOf(ours), indentOf(theirs)];
  return (
    frameOf(ours) === frameOf(theirs) &&
    (mine === undefined || yours === undefined || mine === yours) &&
    [ours, theirs].every((run) => isPlain(run) && endsLine(run))
  );
}

/** The space between two pieces: that which one of them brought along, rather than the one that was there. */
function joint(a: Piece, b: Piece, base: Run): string {
  const [after, before] = [spaceAt(a.run, a.index + 1), spaceAt(b.run, b.index)];
  const isOld = b.index === b.run.from && before === gapAt(base, base.from);
  const own = isOld ? (after ?? before) : (before ?? after);
  if (own !== undefined) return own;
  const item = b.run.siblings[b.index] as Item;
  if (!startsLine(b.run.text, item)) return " ";
  const isBlock = item.role === "definition" && textOf(b.run.text, item).includes("\n");
  return (isBlock || item.role === "section" ? "\n\n" : "\n") + marginOf(b.run.text, item);
}
