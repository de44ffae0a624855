import type { Item } from "@scriptor/syntax";
import { type Located, pairItems, textOf } from "./pair.js";

export type Three<T> = [base: T, ours: T, theirs: T];

/** The items of one side's list from `from` up to `to`, and the text from the item before them to the one after. */
export interface Run {
  text: string;
  parent: Item;
  siblings: Item[];
  from: number;
  to: number;
  start: number;
  end: number;
}

/** What lies between two items that all three versions of a list have. */
export interface Stretch {
  runs: Three<Run>;
  /** For ours and theirs: what each item of the base's run has become, as an index among the siblings, or -1. */
  partners: [number[], number[]];
}

/** Deeper than this lie only long chains of expressions. */
const MAX_DEPTH = 100;

export const each = <T, U>([base, ours, theirs]: Three<T>, make: (one: T, side: number) => U): Three<U> => [
  make(base, 0),
  make(ours, 1),
  make(theirs, 2),
];

export function runOf({ text, item: parent }: Located, from: number, to: number): Run {
  const siblings = parent.children();
  const [start, end] = [siblings[from - 1]?.end ?? parent.start, siblings[to]?.start ?? parent.end];
  return { text, parent, siblings, from, to, start, end };
}

export const itemsOf = ({ siblings, from, to }: Run): Item[] => siblings.slice(from, to);

/** The stretches, in order, where a side has added or removed items, in all lists that both sides have changed. */
export function* findStretches(parents: Three<Located>, depth = 0): Generator<Stretch> {
  const [base, ours, theirs] = each(parents, ({ text, item }) => textOf(text, item));
  if (base === ours || base === theirs || ours === theirs || depth > MAX_DEPTH) return;
  const texts = each(parents, ({ text }) => text);
  const lists = each(parents, ({ item }) => item.children());
  const mine = pairItems(texts[0], lists[0], texts[1], lists[1]);
  const yours = pairItems(texts[0], lists[0], texts[2], lists[2]);
  let from: Three<number> = [0, 0, 0];
  for (let i = 0; i <= lists[0].length; i++) {
    const to: Three<number> = [i, mine[i] ?? lists[1].length, yours[i] ?? lists[2].length];
    if (to.includes(-1)) continue;
    if (to.some((at, side) => at > (from[side] ?? 0))) {
      const runs = each(parents, (parent, side) => runOf(parent, from[side] ?? 0, to[side] ?? 0));
      yield { runs, partners: [mine.slice(from[0], i), yours.slice(from[0], i)] };
    }
    const kept = each(to, (at, side) => ({ text: texts[side] as string, item: lists[side]?.[at] as Item }));
    if (i < lists[0].length) yield* findStretches(kept, depth + 1);
    from = each(to, (at) => at + 1);
  }
}
