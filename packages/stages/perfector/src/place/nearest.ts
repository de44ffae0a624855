import { diffLines } from "@scriptor/patch-format";
import { margins, type Shape } from "./shape.js";
import { isTelling, MANY, squeeze, type Views } from "./view.js";

/** The lines of the file that most likely are what a failed hunk meant to replace. For showing, never for placing. */
export function nearestRange(views: Views, shape: Shape, near?: number): { start: number; end: number } {
  const { keys } = views.squeezed();
  const old = shape.old.map(squeeze);
  const { lead, trail } = margins(shape);
  const guess = Math.max(0, Math.min(near ?? vote(views, shape, old), keys.length));
  const slack = near === undefined ? 5 : 0;
  const from = Math.max(0, guess - slack);
  const window = keys.slice(from, guess + old.length + 5);
  const lineOf = new Map<number, number>();
  let [i, j] = [0, 0];
  for (const edit of [...diffLines(old, window), { oldStart: old.length, oldEnd: 0, newEnd: 0 }]) {
    while (i < edit.oldStart) lineOf.set(i++, from + j++);
    [i, j] = [edit.oldEnd, edit.newEnd];
  }
  const matched = [...lineOf].filter(([index]) => old[index] !== "");
  const above = matched.findLast(([index]) => index < lead);
  const below = matched.find(([index]) => index >= old.length - trail);
  const size = old.length - lead - trail;
  const endBelow = below && below[1] - (below[0] - (old.length - trail));
  const start = Math.max(
    0,
    Math.min(above ? above[1] + lead - above[0] : (endBelow ?? guess + lead + size) - size, keys.length),
  );
  return { start, end: Math.max(start, Math.min(endBelow ?? start + size, keys.length)) };
}

/** Each old line votes for where the hunk starts; a rare line counts for more. */
function vote(views: Views, shape: Shape, old: string[]): number {
  const view = views.squeezed();
  const votes = new Map<number, number>();
  for (const [index, key] of old.entries()) {
    const positions = isTelling(key) ? view.positions(key) : [];
    for (const at of positions.length < MANY ? positions : [])
      votes.set(at - index, (votes.get(at - index) ?? 0) + 1 / positions.length);
  }
  const distance = (start: number): number => Math.abs(start - (shape.offset ?? 0));
  const [winner] = [...votes].sort(([a, aVotes], [b, bVotes]) => bVotes - aVotes || distance(a) - distance(b));
  return winner?.[0] ?? mostSimilar(views.lines, shape) ?? shape.offset ?? 0;
}

function mostSimilar(lines: string[], shape: Shape): number | undefined {
  const index = shape.old.reduce((best, line, i) => (line.length > (shape.old[best]?.length ?? 0) ? i : best), 0);
  const words = (line = ""): string[] => line.slice(0, 400).match(/\w+/g) ?? [];
  const wanted = new Set(words(shape.old[index]));
  let best = { score: 0, start: undefined as number | undefined };
  for (const [at, line] of lines.entries()) {
    const own = new Set(words(line));
    const score = [...own].filter((word) => wanted.has(word)).length / (own.size + wanted.size);
    if (score > best.score) best = { score, start: at - index };
  }
  return best.start;
}
