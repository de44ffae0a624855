import type { Method } from "../types.js";
import { keepSpacingAtEnd, rangeOf } from "./blank-lines.js";
import { editFor, type Outcome, UNEVEN } from "./outcome.js";
import { findScopes, isWithin, type Scope } from "./scope.js";
import { margins, type Shape } from "./shape.js";
import { isBlank, isTelling, MANY, type Match, squeeze, type View, type Views, wordsOf } from "./view.js";

/** What is known of a hunk's place besides its lines. */
export interface Hints {
  /** Where it should start, given how far its neighbour had moved. */
  expected?: number;
  /** The change has to lie in one of these. */
  scopes?: Scope[];
}

/** Looks for all of a hunk's lines together. Undefined when neither its old nor its new side is there. */
export function placeWhole(views: Views, view: View, shape: Shape, hints: Hints): Outcome | undefined {
  const { lead, trail } = margins(shape);
  const allowed = (match: Match): boolean =>
    !hints.scopes || isWithin(hints.scopes, match.start + lead + Number(shape.groups[0]?.end !== lead));
  const atHint = (run: string[]): Match | undefined =>
    [hints.expected, shape.offset]
      .map((start) => (start === undefined ? undefined : view.matchAt(run, start)))
      .find(Boolean);
  const isSame =
    shape.old.length === shape.fresh.length &&
    shape.old.every((line, i) => view.key(line) === view.key(shape.fresh[i] ?? ""));

  const stated = atHint(shape.old);
  if (stated && shape.counted && lead > 0 && trail > 0) return place(views, view, shape, stated);
  const from = hints.scopes?.[0]?.start ?? 0;
  const news = isSame
    ? []
    : view
        .find(shape.fresh, Math.max(0, from - lead))
        .filter((match) => allowed(match) && provesApplied(views, shape, match));
  // With context on one side only, the old lines are still there once the new ones are.
  const covering = (old: Match): Match | undefined =>
    news.find(
      ({ start, end }) =>
        start <= old.start &&
        end >= old.end &&
        end - start > old.end - old.start &&
        (start === old.start || shape.old.slice(0, lead).every(isBlank)),
    );
  const settle = (old: Match): Outcome => already(covering(old)) ?? place(views, view, shape, old);
  if (stated) return settle(stated);
  const applied = atHint(shape.fresh);
  if (applied && news.some(({ start }) => start === applied.start)) return already(applied);

  const olds = narrow(views, shape, view.find(shape.old, Math.max(0, from - lead)).filter(allowed), hints);
  const [only] = olds;
  if (!only) return news[0] && (mayBeChance(views, shape, news) ? { kind: "conflict" } : already(news[0]));
  if (olds.length > 1)
    return olds.every(covering) ? settle(only) : { kind: "ambiguous", starts: olds.map(({ start }) => start) };
  if (shape.counted && hints.expected !== undefined && !covering(only)) {
    const distance = ({ start }: Match): number => Math.abs(start - (hints.expected ?? 0));
    const nearer = news.find(
      (match) => distance(match) < distance(only) && (match.end <= only.start || match.start >= only.end),
    );
    // The few lines that a long deletion leaves often stand elsewhere too.
    const telling = (lines: string[]): number => lines.map(squeeze).filter(isTelling).length;
    if (nearer && telling(shape.fresh) * 3 > telling(shape.old))
      return {
        kind: "ambiguous",
        starts: [nearer.start, only.start],
        why: "it fits one place and is already in a nearer one",
      };
    if (view !== views.exact && coreStandsNearer(views.exact, shape, only, distance))
      return { kind: "conflict", near: hints.expected };
    if (contextStandsAt(views.squeezed(), shape, hints.expected, only))
      return { kind: "conflict", near: hints.expected };
    if (lead + trail === 0 && !shape.old.map(squeeze).some(isTelling))
      return { kind: "conflict", near: hints.expected };
  }
  const outcome = settle(only);
  const twin = news.find(({ start, end }) => end <= only.start || start >= only.end);
  return outcome.kind === "placed" ? { ...outcome, twin: twin?.start } : outcome;
}

/** With no context, new lines prove little: they may be common, or the old ones misremembered and still there. */
function mayBeChance(views: Views, shape: Shape, [match, other]: Match[]): boolean {
  const [group] = shape.groups;
  const telling = (lines: string[]): string[] => lines.filter((line) => isTelling(squeeze(line)));
  const added = shape.groups.flatMap((each) => telling(each.added));
  if (!group || !match || telling(shape.fresh).length > added.length || added.length > 2) return false;
  if (other || views.dense().find(shape.fresh).length > 1) return true;
  const removed = wordsOf(telling(shape.old.slice(group.start, group.end))[0] ?? "");
  const shared = (line = ""): number => [...wordsOf(line)].filter((word) => removed.has(word)).length;
  const least = Math.max(removed.size / 2, ...added.map((line) => shared(line)));
  return [...removed]
    .map(views.withWord)
    .some((holders) => holders.length < MANY && holders.some((at) => shared(views.lines[at]) > least));
}

function already(match: Match | undefined): Outcome | undefined {
  return match && { kind: "already", start: match.start, end: match.end };
}

/** Context on one side of a deletion is there whether the lines are gone or merely changed. */
function provesApplied(views: Views, shape: Shape, match: Match): boolean {
  const { lead, trail } = margins(shape);
  const filled = (lines: string[] = []): boolean => lines.some((line) => squeeze(line) !== "");
  const isClosedAbove = filled(shape.old.slice(0, lead)) || filled(shape.groups[0]?.added) || match.start === 0;
  const isClosedBelow =
    filled(shape.old.slice(shape.old.length - trail)) ||
    filled(shape.groups.at(-1)?.added) ||
    match.end === views.lines.length;
  return isClosedAbove && isClosedBelow && (lead + trail > 0 || shape.fresh.map(squeeze).some(isTelling));
}

/** Whether the hunk's context is intact at its stated place, so that `found` is only a look-alike. */
function contextStandsAt(view: View, shape: Shape, start: number, found: Match): boolean {
  const { lead, trail } = margins(shape);
  if (lead === 0 || trail === 0 || Math.abs(found.start - start) < shape.old.length) return false;
  const below = shape.old.slice(-trail);
  const end = start + shape.old.length - trail;
  return (
    Boolean(view.matchAt(shape.old.slice(0, lead), start)) &&
    [0, 1, -1, 2, -2].some((slack) => view.matchAt(below, end + slack))
  );
}

/** Whether the changed lines and their neighbours stand to the letter at a nearer place than one that is spaced otherwise. */
function coreStandsNearer(exact: View, shape: Shape, found: Match, distance: (match: Match) => number): boolean {
  const { lead, trail } = margins(shape);
  const core = shape.old.slice(lead - 1, shape.old.length - trail + 1);
  if (lead === 0 || trail === 0 || !core.map(squeeze).some(isTelling)) return false;
  const places = exact.find(core);
  const isFound = ({ start }: Match): boolean => start >= found.start && start < found.end;
  return !places.some(isFound) && places.some((match) => distance(match) < distance(found));
}

/** Tells look-alikes apart by what the hunk says besides its lines. */
function narrow(views: Views, shape: Shape, matches: Match[], { scopes }: Hints): Match[] {
  if (matches.length < 2) return matches;
  const { lead, trail } = margins(shape);
  // A tool cuts the context short only at an end of the file.
  const last =
    shape.atEnd || (shape.counted && trail === 0 && lead > 0)
      ? matches.filter(({ end }) => end === views.lines.length)
      : [];
  if (last.length > 0) return last;
  const next = scopes?.length === 1 ? matches.filter(({ start }) => start - (scopes[0]?.start ?? 0) <= 1) : [];
  if (next.length === 1) return next;
  if (!shape.heading || matches.length >= MANY) return matches;
  const headed = findScopes(views, [shape.heading]);
  const under = matches.filter(({ start }) => isWithin(headed, start + 1));
  return under.length > 0 ? under : matches;
}

function place(views: Views, view: View, shape: Shape, match: Match): Outcome {
  const { start, end } = match;
  if (view === views.exact) {
    const method: Method = start === (shape.offset ?? start) ? "exact" : "offset";
    const edits = shape.groups.map((group) => ({
      start: start + group.start,
      end: start + group.end,
      lines: group.added,
    }));
    return { kind: "placed", method, start, end, edits };
  }
  const edits = shape.groups.map((group) =>
    editFor(views.lines, shape, group, rangeOf(views.lines, shape, group, match), match.at),
  );
  return edits.every((edit) => edit !== undefined)
    ? { kind: "placed", method: "whitespace", start, end, edits: keepSpacingAtEnd(views.lines, shape, edits) }
    : { ...UNEVEN, near: start };
}
