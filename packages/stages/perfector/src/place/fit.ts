import type { Group, Shape } from "./shape.js";
import { isTelling, squeeze, type View } from "./view.js";

/** How well a group's context stands around lines `start` up to `end`. */
export interface Fit {
  start: number;
  end: number;
  score: number;
  /** From the hunk's old lines to the file's. */
  found: Map<number, number>;
  /** The lines of the file that were found at or near their due place. */
  near: number[];
  /** Every telling line of the context was found. */
  isWhole: boolean;
}

/** One side of a group's context, nearest line first. */
export type Flank = { index: number; key: string; weight: number }[];

export interface Surroundings {
  above: Flank;
  below: Flank;
}

const REACH = 12;
/** How many lines of the file a context line may be away from its due place. */
const SLACK = 3;
const DISPLACED = 0.7;
/** A line that stands only once in the file counts for something this far away, since models skip lines. */
const FAR = 40;
const DISTANT = 0.4;
/** A line that stands more often than this points nowhere in particular. */
const COMMON = 30;

export function surroundingsOf(view: View, shape: Shape, group: Group): Surroundings {
  const flank = (first: number, step: number, count: number): Flank =>
    Array.from({ length: Math.min(count, REACH) }, (_, distance) => {
      const index = first + step * distance;
      const key = squeeze(shape.old[index] ?? "");
      const weight = isTelling(key) ? (view.positions(key).length > 3 ? 0.7 : 1) : key === "" ? 0.15 : 0.3;
      return { index, key, weight };
    });
  return { above: flank(group.start - 1, -1, group.start), below: flank(group.end, 1, shape.old.length - group.end) };
}

export function fitAt(view: View, { above, below }: Surroundings, start: number, end: number): Fit {
  const found = new Map<number, number>();
  const score = fitFlank(view, above, start - 1, -1, found) + fitFlank(view, below, end, 1, found);
  const near = [...found.values()];
  const distant = [...findDistant(view, above, start - 1, -1, found), ...findDistant(view, below, end, 1, found)];
  // Context that was skipped is all there. Where some is not, a distant line is as likely that of a look-alike.
  const isWhole = distant.every(({ at }) => at !== undefined);
  for (const { index, at } of isWhole ? distant : []) found.set(index, at as number);
  return { start, end, score: score + (isWhole ? distant.length * DISTANT : 0), found, near, isWhole };
}

/** The telling lines of a flank that were not found nearby, and where they stand further off, if they do. */
function findDistant(
  view: View,
  flank: Flank,
  first: number,
  step: number,
  found: Map<number, number>,
): { index: number; at?: number }[] {
  return flank
    .filter(({ index, key }) => isTelling(key) && !found.has(index))
    .map(({ index, key }) => {
      const [at = -Infinity * step, other] = view.positions(key);
      const away = (at - first) * step;
      return other === undefined && away >= 0 && away <= FAR ? { index, at } : { index };
    });
}

function fitFlank(view: View, flank: Flank, first: number, step: number, found: Map<number, number>): number {
  const window = flank.length + Math.max(SLACK, flank.length - SLACK);
  const taken = flank.map(({ key }, distance) => view.keys[first + step * distance] === key);
  const inPlace = [...taken];
  let score = 0;
  for (const [due, { index, key, weight }] of flank.entries()) {
    let distance = inPlace[due] ? due : -1;
    for (let other = 0; distance < 0 && other < window; other++) {
      if (!taken[other] && view.keys[first + step * other] === key) distance = other;
    }
    if (distance < 0) continue;
    taken[distance] = true;
    found.set(index, first + step * distance);
    score += distance === due ? weight : weight * DISPLACED;
  }
  return score;
}

/** Where each flank's own lines say that the group starts (above) or ends (below). */
export function suggestedEdges(view: View, { above, below }: Surroundings): { starts: number[]; ends: number[] } {
  const edges = (flank: Flank, edge: (at: number, distance: number) => number): number[] => [
    ...new Set(
      flank.flatMap(({ key }, distance) => {
        const positions = isTelling(key) ? view.positions(key) : [];
        return positions.length > COMMON ? [] : positions.map((at) => edge(at, distance));
      }),
    ),
  ];
  return {
    starts: edges(above, (at, distance) => at + distance + 1),
    ends: edges(below, (at, distance) => at - distance),
  };
}

export function byScore(a: Fit, b: Fit): number {
  return b.score - a.score;
}
