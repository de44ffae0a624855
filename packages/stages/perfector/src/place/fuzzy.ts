import { isCode, isComment } from "../code/lines.js";
import type { Edit } from "../document.js";
import { rangeOf } from "./blank-lines.js";
import { byScore, type Fit, type Flank, fitAt, type Surroundings, suggestedEdges, surroundingsOf } from "./fit.js";
import { findMisquoted } from "./misquoted.js";
import { editFor, type Outcome, UNEVEN } from "./outcome.js";
import { isWithin } from "./scope.js";
import type { Group, Shape } from "./shape.js";
import { findRestated } from "./skipped.js";
import { isTelling, MANY, squeeze, type View, type Views, wordsOf } from "./view.js";
import type { Hints } from "./whole.js";

/** The best place must beat the next by about one telling line. */
const MARGIN = 0.65;

type Choice = { fit: Fit; isApplied: boolean } | Outcome;

/** Places a hunk whose context is partly changed, invented or skipped. Its removed lines all have to be there. */
export function placeFuzzy(views: Views, shape: Shape, hints: Hints): Outcome {
  const view = views.squeezed();
  const edits: Edit[] = [];
  const [asked, found] = [new Set<number>(), new Set<number>()];
  let [start, end] = [-1, 0];
  for (const group of shape.groups) {
    const around = surroundingsOf(view, shape, group);
    const choice = choose(views, shape, group, around, hints);
    if ("kind" in choice) return choice;
    const { fit } = choice;
    if (fit.start < end) return { kind: "conflict" };
    for (const { index, key } of [...around.above, ...around.below]) if (isTelling(key)) asked.add(index);
    for (const index of fit.found.keys()) found.add(index);
    if (start < 0) start = Math.max(0, fit.start - group.start);
    end = fit.end;
    if (choice.isApplied) continue;
    const restated = findRestated(views.lines, shape, group, fit, around);
    if (restated) return { kind: "conflict", near: start, why: "it skips a line that its added lines repeat" };
    const edit = editFor(views.lines, shape, group, fit, (index) => fit.found.get(index) ?? -1);
    if (!edit) return UNEVEN;
    edits.push(edit);
  }
  // With under half of its context a place is no likelier to be the true one than a look-alike of one that is gone.
  const missing = [...asked].filter((index) => !found.has(index));
  if (missing.length * 2 > asked.size && !lacksOnlyComments(views, shape, missing)) return { kind: "conflict" };
  if (!shape.unmarked.every((index) => found.has(index))) {
    return { kind: "conflict", why: "one of its lines has no marker and is not in the file" };
  }
  if (edits.length === 0) return { kind: "already", start, end };
  const lacked = missing.map((index) => shape.old[index] ?? "");
  const why = findMisquoted(views, shape, lacked, start, end);
  return why ? { kind: "conflict", near: start, why } : { kind: "placed", method: "fuzzy", start, end, edits };
}

/** Models make up comments. Those count against no place whose removed lines stand just once, amid all the other context. */
function lacksOnlyComments(views: Views, { old, groups }: Shape, missing: number[]): boolean {
  const isInvented = (line = ""): boolean => isComment(line) && views.squeezed().positions(squeeze(line)).length === 0;
  const standsOnce = ({ start, end }: Group): boolean =>
    old.slice(start, end).some(isCode) && views.dense().find(old.slice(start, end)).length === 1;
  return missing.every((index) => isInvented(old[index])) && groups.every(standsOnce);
}

function choose(views: Views, shape: Shape, group: Group, around: Surroundings, hints: Hints): Choice {
  const view = views.squeezed();
  const usable = (fits: Fit[]): Fit[] =>
    fits.filter(({ end }) => !hints.scopes || isWithin(hints.scopes, end)).sort(byScore);
  const isInsertion = group.start === group.end;
  const candidates = isInsertion ? insertionPoints(view, around) : removedRuns(views, shape, group, around);
  const [best, second] = usable(candidates);
  // To this view a change of white space alone looks made already.
  const isSpacing =
    shape.old.slice(group.start, group.end).map(squeeze).join("\n") === group.added.map(squeeze).join("\n");
  const [applied] = isSpacing ? [] : usable(appliedRuns(view, group, around));
  if (applied && applied.score >= (best?.score ?? 0) + MARGIN) {
    return strongerRival(view, group, around, applied) ? { kind: "conflict" } : { fit: applied, isApplied: true };
  }
  const beside = best || isSpacing ? undefined : appliedBeside(views, shape, group, around);
  if (beside && usable([beside]).length > 0) return { fit: beside, isApplied: true };
  if (!best || !hasSupport(around, best)) return { kind: "conflict" };
  const rival = strongerRival(
    view,
    group,
    around,
    best,
    hints.expected === undefined ? undefined : hints.expected + group.start,
  );
  if (rival) return { kind: "conflict", near: rival.start - group.start };
  const close = [second, applied].find((other) => other && other.score > best.score - MARGIN);
  if (close || candidates.length >= MANY) {
    return { kind: "ambiguous", starts: [best, close ?? best].map(({ start }) => Math.max(0, start - group.start)) };
  }
  if (isInsertion && isPartlyThere(view, shape, group, best.start))
    return { kind: "conflict", why: "some of its added lines are there already" };
  return { fit: best, isApplied: false };
}

function hasSupport({ above, below }: Surroundings, fit: Fit): boolean {
  const all = [...above, ...below];
  if (all.some(({ key }) => isTelling(key)))
    return all.some(({ key, index }) => isTelling(key) && fit.found.has(index));
  return fit.score * 2 > all.reduce((sum, { weight }) => sum + weight, 0);
}

function removedRuns(views: Views, shape: Shape, group: Group, around: Surroundings): Fit[] {
  const removed = shape.old.slice(group.start, group.end);
  const view = views.squeezed();
  const isAllBlank = removed.every((line) => squeeze(line) === "");
  const matches = isAllBlank
    ? nearEdges(view, around).flatMap((start) => view.matchAt(removed, start) ?? [])
    : views.dense().find(removed);
  return matches.map((match) => {
    const at = (index: number): number => match.at(index - group.start);
    const { start, end } = rangeOf(views.lines, shape, group, { ...match, at });
    const fit = fitAt(view, around, start, end);
    for (let index = group.start; index < group.end; index++) fit.found.set(index, at(index));
    return fit;
  });
}

function nearEdges(view: View, around: Surroundings): number[] {
  const { starts, ends } = suggestedEdges(view, around);
  const near = [...starts, ...ends].flatMap((edge) => [0, 1, -1, 2, -2, 3, -3].map((step) => edge + step));
  return [...new Set(near)].filter((at) => at >= 0 && at <= view.keys.length);
}

const touches = (view: View, flank: Flank, at: number): boolean =>
  flank.length === 0 || view.keys[at] === flank[0]?.key;

/** An insertion needs its neighbour on both sides, or all of one side when the other is nowhere near. */
function insertionPoints(view: View, around: Surroundings): Fit[] {
  const { above, below } = around;
  const edges = nearEdges(view, around);
  const between = edges.filter((at) => touches(view, above, at - 1) && touches(view, below, at));
  if (between.length > 0) return between.map((at) => fitAt(view, around, at, at));
  const isWhole = (flank: Flank, first: number, step: number): boolean =>
    flank.some(({ key }) => isTelling(key)) &&
    flank.slice(0, 3).every(({ key }, distance) => view.keys[first + step * distance] === key);
  const isNowhere = (flank: Flank, at: number): boolean => {
    const nearest = flank.find(({ key }) => key !== "")?.key ?? "";
    return isTelling(nearest) && !view.positions(nearest).some((position) => Math.abs(position - at) < 100);
  };
  const oneSided = edges.filter(
    (at) => (isWhole(above, at - 1, -1) && isNowhere(below, at)) || (isWhole(below, at, 1) && isNowhere(above, at)),
  );
  return oneSided.map((at) => fitAt(view, around, at, at));
}

/** Places where the added lines stand between the group's own neighbours. */
function appliedRuns(view: View, group: Group, around: Surroundings): Fit[] {
  if (!group.added.map(squeeze).some(isTelling)) return [];
  return view
    .find(group.added)
    .filter(({ start, end }) => touches(view, around.above, start - 1) && touches(view, around.below, end))
    .map(({ start, end }) => fitAt(view, around, start, end));
}

/** The one place of the added lines, where all of the context is near but a neighbour of theirs was skipped. */
function appliedBeside(views: Views, shape: Shape, group: Group, around: Surroundings): Fit | undefined {
  const view = views.squeezed();
  const [match, other] = group.added.map(squeeze).some(isTelling) ? view.find(group.added) : [];
  if (!match || other || group.added.every((line) => shape.old.includes(line))) return undefined;
  const { start, end } = match;
  const [isTop, isBottom] = [touches(view, around.above, start - 1), touches(view, around.below, end)];
  // A neighbour that resembles a removed line may be that line, changed.
  const neighbour = wordsOf(views.lines[isTop ? end : start - 1] ?? "");
  const resembles = shape.old
    .slice(group.start, group.end)
    .map(wordsOf)
    .some((own) => [...own].filter((word) => neighbour.has(word)).length * 2 > own.size);
  const fit = fitAt(view, around, start, end);
  return (isTop || isBottom) && !resembles && fit.isWhole && hasSupport(around, fit) ? fit : undefined;
}

/** Another place that the context fits better or as well, whatever now stands between its two sides. */
function strongerRival(view: View, group: Group, around: Surroundings, chosen: Fit, due?: number): Fit | undefined {
  const { starts, ends } = suggestedEdges(view, around);
  const sizes = new Set([
    0,
    group.added.length,
    ...[0, 1, -1, 2, -2, 3].map((step) => Math.max(0, group.end - group.start + step)),
  ]);
  const ranges = [...sizes].flatMap((size) => [
    ...starts.map((at) => [at, at + size]),
    ...ends.map((at) => [at - size, at]),
  ]);
  // Lines right beside the chosen ones are a rival only if they are as many.
  const reach = (size: number): number => Number(size > 0 && size === chosen.end - chosen.start);
  return ranges
    .filter(
      ([start = 0, end = 0]) => end < chosen.start + reach(end - start) || start > chosen.end - reach(end - start),
    )
    .map(([start = 0, end = 0]) => fitAt(view, around, start, end))
    .filter((rival) =>
      rival.score > chosen.score ? !liesBetweenSameLines(around, chosen, rival) : isTie(chosen, rival, due),
    )
    .sort(byScore)[0];
}

/** Whether the context fits as well around other lines altogether, and neither removed lines nor a line number decide. */
function isTie(chosen: Fit, rival: Fit, due: number | undefined): boolean {
  const isOpen =
    chosen.start === chosen.end || (due !== undefined && Math.abs(rival.start - due) < Math.abs(chosen.start - due));
  return isOpen && rival.score > chosen.score - 0.01 && !rival.near.some((at) => chosen.near.includes(at));
}

/** Where context was skipped, the chosen place has all that its rival has, above and below, only further off. */
function liesBetweenSameLines({ above, below }: Surroundings, chosen: Fit, rival: Fit): boolean {
  const isShared = ({ index, key }: Flank[number]): boolean =>
    !isTelling(key) || !rival.found.has(index) || rival.found.get(index) === chosen.found.get(index);
  const holds = (flank: Flank): boolean =>
    flank.some(({ index, key }) => key !== "" && chosen.found.has(index)) && flank.every(isShared);
  return chosen.isWhole && chosen.start < chosen.end && holds(above) && holds(below);
}

/** Whether the insertion was made before and has since been edited. */
function isPartlyThere(view: View, shape: Shape, group: Group, at: number): boolean {
  const known = new Set(shape.old.map(squeeze));
  const marks = group.added.map(squeeze).filter((key) => isTelling(key) && !known.has(key));
  const near = new Set(view.keys.slice(Math.max(0, at - group.added.length - 3), at + group.added.length + 3));
  return marks.length > 0 && marks.filter((key) => near.has(key)).length * 2 >= marks.length;
}
