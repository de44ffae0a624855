import type { Item, Name } from "@scriptor/syntax";
import { type Located, pairItems, textOf } from "./pair.js";

/** An item that defines a name, and the list that it stands in. */
export interface Holder {
  name: Name;
  item: Item;
  parent: Item;
}

/** A name that the file defined, and that a patch defines again. */
export interface Double {
  /** In the file as it was. */
  old: Holder;
  /** In the file as it would be: the old one and the new. */
  all: Holder[];
}

const MAX_DEPTH = 100;

/**
 * The names that `merged` defines more often than either side does by itself. Without `theirs`, those that it defines
 * more often than `ours`, where that has just one.
 */
export function findDoubles(merged: Located, ours: Located, theirs?: Located, depth = 0): Double[] {
  const whole = textOf(merged.text, merged.item);
  const sides = theirs ? [ours, theirs] : [ours];
  if (depth > MAX_DEPTH || sides.some(({ text, item }) => textOf(text, item) === whole)) return [];
  const children = merged.item.children();
  const partners = sides.map(({ text, item }) => pairItems(merged.text, children, text, item.children()));
  const inner = children.flatMap((item, i) => {
    const [mine, yours] = sides.map(({ text, item: parent }, side): Located | undefined => {
      const partner = parent.children()[partners[side]?.[i] ?? -1];
      return partner && { text, item: partner };
    });
    return mine && (yours || !theirs) ? findDoubles({ text: merged.text, item }, mine, yours, depth + 1) : [];
  });
  return merged.item.shares === undefined ? [...inner, ...doublesAmong(merged, ours, theirs)] : inner;
}

function doublesAmong(merged: Located, ours: Located, theirs: Located | undefined): Double[] {
  const [mine, yours] = [namesIn(ours.item), theirs && namesIn(theirs.item)];
  return [...namesIn(merged.item)].flatMap(([key, holders]): Double[] => {
    const [own = [], others = []] = [mine.get(key), yours?.get(key)];
    const [old] = own;
    if (!old || holders.length <= Math.max(own.length, others.length) || (!theirs && own.length > 1)) return [];
    // A variable that both sides found there may be set any number of times.
    if (old.name.rebinds && theirs && holders.length < own.length + others.length) return [];
    return [{ old, all: holders }];
  });
}

function namesIn(parent: Item, prefix = "", found = new Map<string, Holder[]>()): Map<string, Holder[]> {
  for (const item of parent.children()) {
    for (const name of item.names) {
      const [key, holder] = [prefix + name.key, { name, item, parent }];
      if (!found.get(key)?.push(holder)) found.set(key, [holder]);
    }
    if (item.shares !== undefined) namesIn(item, prefix + item.shares, found);
  }
  return found;
}
