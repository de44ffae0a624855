import { placeFuzzy } from "./fuzzy.js";
import { withoutInventedComments } from "./invented.js";
import { keepLostMarkers } from "./lost-markers.js";
import type { Outcome } from "./outcome.js";
import { findScopes, isWithin, type Scope } from "./scope.js";
import { margins, type Shape } from "./shape.js";
import { withAddedAsContext } from "./skipped.js";
import { isTelling, MANY, squeeze, type Views } from "./view.js";
import { type Hints, placeWhole } from "./whole.js";

/** Finds one hunk's place, from the most certain method to the least. */
export function placeHunk(views: Views, shape: Shape, hints: Hints): Outcome {
  return keepLostMarkers(views, shape, placeAnchored(views, shape, hints));
}

function placeAnchored(views: Views, shape: Shape, hints: Hints): Outcome {
  if (!shape.anchors) return placeWithin(views, shape, hints);
  const scopes = findScopes(views, shape.anchors);
  const outcome = placeWithin(views, shape, { ...hints, scopes });
  if (outcome.kind !== "conflict") return outcome;
  const why = scopes.length === 0 ? `its anchor "${shape.anchors.at(-1)}" is not in the file` : outcome.why;
  return placePastAnchor(views, shape, hints, scopes) ?? { ...outcome, why };
}

/** An anchor may be just some line above the hunk, or misremembered. Then the hunk's own lines must leave no doubt. */
function placePastAnchor(views: Views, shape: Shape, hints: Hints, scopes: Scope[]): Outcome | undefined {
  const telling = shape.old.map(squeeze).filter(isTelling);
  const outcome = telling.length > 0 ? placeWithin(views, shape, hints) : undefined;
  if (!outcome || !("start" in outcome)) return undefined;
  const [first] = scopes;
  if (!first) {
    const holdsAnchor = telling.includes(squeeze(shape.anchors?.at(-1) ?? ""));
    const isWhole = outcome.kind === "already" || outcome.method !== "fuzzy";
    return isWhole && (holdsAnchor || telling.length >= 3) ? outcome : undefined;
  }
  // The hunk starts under the anchor and runs on past its block.
  if (
    isWithin(scopes, outcome.start) &&
    outcome.kind === "placed" &&
    outcome.method !== "fuzzy" &&
    margins(shape).lead > 1
  )
    return outcome;
  // If much of the hunk stands under the anchor too, that is its place, and has changed.
  const isElsewhere = (at: number): boolean => isWithin(scopes, at) && (at < outcome.start || at >= outcome.end);
  const echoes = telling.filter((key) => views.squeezed().positions(key).slice(0, MANY).some(isElsewhere));
  return outcome.start >= first.start && telling.length >= 2 && echoes.length * 2 < telling.length
    ? outcome
    : undefined;
}

function placeWithin(views: Views, shape: Shape, hints: Hints): Outcome {
  if (shape.old.length === 0) return placeBare(views, shape, hints);
  const dense = (lines: string[]): string => lines.map(squeeze).filter(Boolean).join("\n");
  const whole =
    placeWhole(views, views.exact, shape, hints) ??
    placeWhole(views, views.squeezed(), shape, hints) ??
    (dense(shape.old) === dense(shape.fresh) ? undefined : placeWhole(views, views.dense(), shape, hints));
  const outcome = whole ?? placeLoosely(views, shape, hints);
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

/** A hunk may fit as a whole once a line marked as added is read as context, or its invented comments are left out. */
function placeLoosely(views: Views, shape: Shape, hints: Hints): Outcome {
  const isInFile = (line: string): boolean => views.squeezed().positions(squeeze(line)).length > 0;
  const outcome = placeReading(views, withAddedAsContext(shape, isInFile), hints) ?? placeFuzzy(views, shape, hints);
  const isLost = outcome.kind === "conflict" && outcome.why === undefined;
  return (isLost ? placeReading(views, withoutInventedComments(shape, isInFile), hints) : undefined) ?? outcome;
}

function placeReading(views: Views, readings: Shape[], hints: Hints): Outcome | undefined {
  for (const reading of readings) {
    const outcome = placeWhole(views, views.exact, reading, hints) ?? placeWhole(views, views.dense(), reading, hints);
    if (outcome?.kind === "placed") return { ...outcome, method: "fuzzy" };
  }
  return undefined;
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
  if (start === 0 && shape.offset === 0 && repeatsFile(views, shape))
    return { kind: "conflict", why: "it is written as a new file, but the file exists" };
  const method = start === (shape.offset ?? start) ? "exact" : "offset";
  return { kind: "placed", method, start, end: start, edits: [{ start, end: start, lines: shape.fresh }] };
}

/** Whether lines to be put at the top are really another version of the whole file. */
function repeatsFile({ lines }: Views, { fresh }: Shape): boolean {
  const added = new Set(fresh.map(squeeze));
  const telling = lines.map(squeeze).filter(isTelling);
  return telling.length > 0 && telling.filter((key) => added.has(key)).length * 2 >= telling.length;
}
