import { diffLines, type LineEdit } from "@scriptor/patch-format";
import type { Item } from "@scriptor/syntax";

/** An item, and the text that it is part of. */
export interface Located {
  text: string;
  item: Item;
}

export const textOf = (text: string, { start, end }: Item): string => text.slice(start, end);

/** Its lines up to the first that does more than open a bracket. */
export function labelOf(text: string, item: Item): string {
  return item.label ?? /^(?:.*[([{]\n)*.*/.exec(textOf(text, item))?.[0] ?? "";
}

/** What an item is known by, from the surest sign to the faintest. */
const SIGNS: ((text: string, item: Item) => string)[] = [
  (text, item) => `${item.role} ${labelOf(text, item)}`,
  (text, item) => `${item.type} ${/^[^\n([{=]*/.exec(textOf(text, item))?.[0]}`,
  (_, { role, type }) => `${role} ${type}`,
];

/** For each item of `before`, the index of what it has become among `after`, or -1. The indexes rise. */
export function pairItems(beforeText: string, before: Item[], afterText: string, after: Item[]): number[] {
  const partners = before.map(() => -1);
  const pairWithin = ({ oldStart, oldEnd, newStart, newEnd }: LineEdit, depth: number): void => {
    const sign = depth === 0 ? textOf : SIGNS[depth - 1];
    if (!sign || oldStart === oldEnd || newStart === newEnd) return;
    const old = before.slice(oldStart, oldEnd).map((item) => sign(beforeText, item));
    const fresh = after.slice(newStart, newEnd).map((item) => sign(afterText, item));
    const edits = depth === 0 ? diffLines(old, fresh) : diffLines(...withoutRepeats(old, fresh));
    let [i, j] = [oldStart, newStart];
    for (const edit of edits) {
      while (i < oldStart + edit.oldStart) partners[i++] = j++;
      const rest = { oldStart: i, oldEnd: oldStart + edit.oldEnd, newStart: j, newEnd: newStart + edit.newEnd };
      pairWithin(rest, depth + 1);
      [i, j] = [rest.oldEnd, rest.newEnd];
    }
    while (i < oldEnd) partners[i++] = j++;
  };
  pairWithin({ oldStart: 0, oldEnd: before.length, newStart: 0, newEnd: after.length }, 0);
  return slidePastComments(partners, afterText, after);
}

/** A sign that several items share tells nothing, unless each side has as many. Those are made to match no other. */
function withoutRepeats(old: string[], fresh: string[]): [string[], string[]] {
  const balance = new Map<string, number>();
  for (const sign of old) balance.set(sign, (balance.get(sign) ?? 0) + 1);
  for (const sign of fresh) balance.set(sign, (balance.get(sign) ?? 0) - 1);
  const mark = (signs: string[], side: string): string[] =>
    signs.map((sign) => (balance.get(sign) === 0 ? `=${sign}` : side));
  return [mark(old, "-"), mark(fresh, "+")];
}

/** A comment that stands twice, over a new item and over an old one, is the old one's. */
function slidePastComments(partners: number[], text: string, items: Item[]): number[] {
  return partners.map((at, i) => {
    const later = (partners[i + 1] ?? 0) - 1;
    const [own, other] = [items[at], items[later]];
    return own?.role === "comment" && other && textOf(text, own) === textOf(text, other) ? later : at;
  });
}
