import { combine, type Layouts, lineUp } from "./layouts.js";
import { isBlank, positionsIn, readLines, type Span } from "./text.js";
import { findTouched, type Touched } from "./touched.js";

/** The most lines beside the patch's that one change may take along. Past that, the author's lines stay. */
const MOST_BYSTANDERS = 10;
/** How many pieces to add on each side of a change that alters the program by itself. */
const REACHES = [1, 2, 4, 8];

/** The formatter's changes that meet a patch's lines. */
export interface Narrowed {
  content: Uint8Array;
  /** Widens each change until `isSound` takes the result, and drops one for which it never does. */
  widen(isSound: (content: Uint8Array) => Promise<boolean>): Promise<Uint8Array>;
}

export function narrow(before: Uint8Array, authored: Uint8Array, formatted: Uint8Array): Narrowed {
  const layouts = lineUp(authored, formatted);
  const touched = findTouched(readLines(before).lines, layouts.authored.lines);
  const isNear = nearness(layouts, touched);
  const changes = findChanges(layouts, isNear).filter(
    (change) => isNear(change) && positionsIn(change).some((index) => meets(layouts, index, touched)),
  );
  const widen: Narrowed["widen"] = async (isSound) => {
    const kept: Span[] = [];
    const keep = async (more: Span[]): Promise<boolean> => {
      const isKept = await isSound(combine(layouts, [...kept, ...more]));
      if (isKept) kept.push(...more);
      return isKept;
    };
    const settle = async (some: Span[]): Promise<void> => {
      const [first] = some;
      if (!first || (await keep(some))) return;
      if (some.length > 1) {
        await settle(some.slice(0, some.length >> 1));
        return settle(some.slice(some.length >> 1));
      }
      for (const wider of widenings(first, layouts.pieces.length).filter(isNear)) if (await keep([wider])) return;
    };
    await settle(changes);
    return combine(layouts, kept);
  };
  return { content: combine(layouts, changes), widen };
}

/** From the least on. */
function widenings({ start, end }: Span, count: number): Span[] {
  return REACHES.flatMap((reach) => {
    const wider = { start: Math.max(start - reach, 0), end: Math.min(end + reach, count) };
    return [{ ...wider, start }, { ...wider, end }, wider];
  });
}

/** Tells whether a run of pieces changes few enough lines that the patch did not touch. */
function nearness({ authored, pieces }: Layouts, touched: Touched): (run: Span) => boolean {
  const isBystander = (line: number): boolean => !touched.lines.has(line) && !isBlank(authored.lines[line] ?? "");
  const totals = [0];
  for (const piece of pieces) {
    totals.push((totals.at(-1) ?? 0) + (piece.differs ? positionsIn(piece.authored).filter(isBystander).length : 0));
  }
  return ({ start, end }) => (totals[end] ?? 0) - (totals[start] ?? 0) <= MOST_BYSTANDERS;
}

/** The runs of pieces that are taken whole or not at all. The two ends of a tie that is too long are never taken. */
function findChanges({ pieces, ties }: Layouts, isNear: (run: Span) => boolean): Span[] {
  const joinedToPrevious = new Set(
    ties.filter(isNear).flatMap(({ start, end }) => positionsIn({ start: start + 1, end })),
  );
  const barred = new Set(ties.filter((tie) => !isNear(tie)).flatMap(({ start, end }) => [start, end - 1]));
  const runs: Span[] = [];
  for (const index of pieces.keys()) {
    const start = joinedToPrevious.has(index) ? (runs.pop()?.start ?? index) : index;
    runs.push({ start, end: index + 1 });
  }
  return runs.filter((run) => !positionsIn(run).some((index) => barred.has(index)));
}

function meets({ authored, pieces }: Layouts, index: number, { lines, seams }: Touched): boolean {
  const piece = pieces[index];
  if (!piece?.differs) return false;
  const own = positionsIn(piece.authored);
  const isSpacing = own.every((line) => isBlank(authored.lines[line] ?? ""));
  const places = isSpacing ? [...own, piece.authored.end] : own.slice(1);
  return own.some((line) => lines.has(line)) || places.some((place) => seams.has(place));
}
