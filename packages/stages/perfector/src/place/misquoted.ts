// Context that the file lacks is mostly harmless. These kinds show that the added lines cannot be trusted either.
import { isAlike, isCode } from "../code/lines.js";
import type { Shape } from "./shape.js";
import { type Views, wordsOf } from "./view.js";

/** An entity, a backslash escape, a quoted-printable code, or UTF-8 that was read as Latin-1 and encoded again. */
const ESCAPE = /&#?\w+;|\\(?:u00|[^\w\s]|_)|=[0-9][0-9A-F]\b|\xc3[\x82\x83\xa2](?=[\xc2\xc5\xe2])/g;

/** Why a hunk may not go to lines `start` up to `end`, given the context lines that were not found there. */
export function findMisquoted(
  views: Views,
  shape: Shape,
  missing: string[],
  start: number,
  end: number,
): string | undefined {
  const near = views.lines.slice(Math.max(0, start - 3), end + shape.old.length);
  const added = shape.groups.flatMap((group) => group.added).join("\n");
  const removed = shape.groups.flatMap((group) => shape.old.slice(group.start, group.end)).join("\n");
  const gain = new Map<string, number>();
  for (const word of added.match(/\w+/g) ?? []) gain.set(word, (gain.get(word) ?? 0) + 1);
  for (const word of removed.match(/\w+/g) ?? []) gain.set(word, (gain.get(word) ?? 0) - 1);
  for (const line of missing) {
    for (const real of near.filter((each) => isAlike(each, line) && !shape.old.includes(each))) {
      const [own, other] = [wordsOf(line), wordsOf(real)];
      const isForeign = (code: string): boolean =>
        !real.includes(code[0] === "\\" ? "\\" : code) && added.includes(code);
      if (line.match(ESCAPE)?.some(isForeign) && [...other].filter((word) => !own.has(word)).length <= 2)
        return "its context is garbled, and its added lines are too";
      const dropsName = [...other].some((word) => !own.has(word) && (gain.get(word) ?? 0) < 0);
      const takesName = [...own].some((word) => !other.has(word) && (gain.get(word) ?? 0) > 0);
      if (dropsName && takesName && isCode(line) && isCode(real))
        return "a line of its context is changed too, but is not marked so";
    }
  }
  return undefined;
}
