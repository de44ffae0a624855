import { placeFuzzy } from "./fuzzy.js";
import type { Outcome } from "./outcome.js";
import { findScopes } from "./scope.js";
import { margins, type Shape } from "./shape.js";
import { isTelling, squeeze, type Views } from "./view.js";
import { type Hints, placeWhole } from "./whole.js";

/** Finds one hunk's place, from the most certain method to the least. */
export function placeHunk(views: Views, shape: Shape, hints: Hints): Outcome {
  if (!shape.anchors) return placeWithin(views, shape, hints);
  const scopes = findScopes(views, shape.anchors);
  const outcome = placeWithin(views, shape, { ...hints, scopes });
  if (outcome.kind !== "conflict") return outcome;
  // A misremembered anchor is forgiven only when the hunk's own lines leave no doubt.
  const isSure = scopes.length === 0 && shape.old.map(squeeze).filter(isTelling).length >= 3;
  const why = scopes.length === 0 ? `its anchor "${shape.anchors.at(-1)}" is not in the file` : outcome.why;
  return (isSure ? placeWhole(views, views.exact, shape, hints) : undefined) ?? { ...outcome, why };
}

function placeWithin(views: Views, shape: Shape, hints: Hints): Outcome {
  if (shape.old.length === 0) return placeBare(views, shape, hints);
  const dense = (lines: string[]): string => lines.map(squeeze).filter(Boolean).join("\n");
  const whole =
    placeWhole(views, views.exact, shape, hints) ??
    placeWhole(views, views.squeezed(), shape, hints) ??
    (dense(shape.old) === dense(shape.fresh) ? undefined : placeWhole(views, views.dense(), shape, hints));
  const outcome = whole ?? placeFuzzy(views, shape, hints);
  if (outcome.kind !== "already" || outcome.start === hints.expected) return outcome;
  // A sibling may have the new lines while the true place, its context edited, still has the old.
  const other = whole && placeFuzzy(views, shape, hints);
  const changeAt =
    other?.kind === "placed"
      ? other.start + margins(shape).lead
      : (nearerOldLines(views, shape, hints, outcome.start) ?? outcome.start);
  if (changeAt >= outcome.start && changeAt <= outcome.end) return outcome;
  return { kind: "ambiguous", starts: [outcome.start, changeAt], why: "it fits one place and is already in another" };
}

/** Where a hunk's first removed lines still stand, if that is nearer to its stated place than `start` is. */
function nearerOldLines(views: Views, shape: Shape, { expected }: Hints, start: number): number | undefined {
  const [group] = shape.groups;
  const removed = shape.old.slice(group?.start, group?.end);
  if (!group || !shape.counted || expected === undefined || !removed.map(squeeze).some(isTelling)) return undefined;
  return views.exact
    .find(removed)
    .find(
      (match) =>
        Math.abs(match.start - group.start - expected) < Math.abs(start - expected) &&
        (match.start < start || match.start > start + shape.fresh.length),
    )?.start;
}

/** An insertion with no context has only its line number, its anchor or the end of the file to go by. */
function placeBare(views: Views, shape: Shape, { expected, scopes }: Hints): Outcome {
  const { length } = views.lines;
  let start = shape.counted ? expected : undefined;
  if (scopes?.length === 0) return { kind: "conflict" };
  if (scopes?.length === 1) start = (scopes[0]?.start ?? 0) + 1;
  if (shape.atEnd || length === 0) start = length;
  if (start === undefined)
    return { kind: "ambiguous", starts: [], why: "it has no context and no line number to go by" };
  const applied = views.exact.matchAt(shape.fresh, shape.atEnd ? length - shape.fresh.length : start);
  if (applied && shape.fresh.some((line) => squeeze(line) !== ""))
    return { kind: "already", start: applied.start, end: applied.end };
  if (start > length || (length === 0 && shape.counted && expected))
    return { kind: "conflict", why: "the file is shorter than that" };
  const method = start === (shape.offset ?? start) ? "exact" : "offset";
  return { kind: "placed", method, start, end: start, edits: [{ start, end: start, lines: shape.fresh }] };
}
