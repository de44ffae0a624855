import type { Hunk } from "@scriptor/patch-format";
import type { Document, Edit } from "../document.js";
import { byPosition, type Clash, type LoosePlacing, overlap, type Revision } from "../revision.js";
import { leastCertain, type Method } from "../types.js";
import { nearestRange } from "./nearest.js";
import type { Outcome } from "./outcome.js";
import { placeHunk } from "./place-hunk.js";
import { margins, type Shape, shapeHunks } from "./shape.js";
import { isTelling, MANY, squeeze, type Views, viewsOf } from "./view.js";

/** Places a file's hunks, each against the file as it is now. `hasChanged` says that it is not the one they were made for. */
export function placeHunks(
  document: Document,
  hunks: Hunk[],
  hasChanged = false,
  views = viewsOf(document.lines),
): Revision {
  const shapes = shapeHunks(hunks, (line) => views.exact.positions(line).length > 0);
  if (shapes.length === 0) return checkIdle(views, hunks);
  const outcomes: Outcome[] = [];
  let drift = 0;
  for (const shape of shapes) {
    const outcome = placeHunk(views, shape, {
      expected: shape.offset === undefined ? undefined : shape.offset + drift,
    });
    outcomes.push(outcome);
    if ("start" in outcome && shape.counted) {
      drift =
        outcome.start - (shape.offset ?? 0) + (outcome.kind === "already" ? shape.fresh.length - shape.old.length : 0);
    }
  }
  for (const [index, shape] of shapes.entries()) {
    const outcome = outcomes[index];
    if (outcome?.kind !== "ambiguous" || outcome.why || shape.unordered) continue;
    const expected = settleByNeighbours(shapes, outcomes, index, outcome.starts);
    if (expected !== undefined) outcomes[index] = placeHunk(views, shape, { expected });
  }
  return collect(document, views, shapes, withdrawGuesses(shapes, outcomes, hasChanged));
}

/** Hunks that change nothing are "already there" only if their lines are. Else their markers may have been lost. */
function checkIdle(views: Views, hunks: Hunk[]): Revision {
  const clashes = hunks.flatMap(({ lines, number }, index): Clash[] => {
    const absent = lines
      .map(({ text }) => text)
      .filter((text) => isTelling(squeeze(text)) && views.squeezed().positions(squeeze(text)).length === 0);
    const why = "changes nothing, and has lines that are not in the file";
    const locate = (): { start: number; end: number } => ({ start: 0, end: 0 });
    return absent.length > 0
      ? [{ reason: "conflict", hunk: number ?? index + 1, why, locate, expected: absent, proposed: absent }]
      : [];
  });
  return { edits: [], clashes, trim: {}, method: "exact", present: 0 };
}

/** Takes back the places that the other hunks of the file cast doubt on. */
function withdrawGuesses(shapes: Shape[], outcomes: Outcome[], hasChanged: boolean): Outcome[] {
  const isRepeated = outcomes.some(({ kind }) => kind === "already");
  const checked = [...outcomes];
  let driftBelow: number | undefined;
  for (const [index, { old, counted, offset = 0, anchors, atEnd }] of [...shapes.entries()].reverse()) {
    const outcome = outcomes[index];
    if (outcome?.kind !== "placed") continue;
    const drift = outcome.start - offset;
    if (isRepeated && outcome.twin !== undefined) {
      checked[index] = {
        kind: "ambiguous",
        starts: [outcome.twin, outcome.start],
        why: "it fits one place and is already in another",
      };
    } else if (old.length > 0) driftBelow = counted && !isRepeated ? drift : driftBelow;
    else if (
      counted &&
      !anchors &&
      !atEnd &&
      outcome.start > 0 &&
      (driftBelow === undefined ? hasChanged : driftBelow !== drift)
    ) {
      checked[index] = {
        kind: "ambiguous",
        starts: [],
        why: "it has no context, and the lines of the file have moved",
      };
    }
  }
  return checked;
}

/** Hunks come in the order of the file, so of several places only one may lie between a hunk's neighbours. */
function settleByNeighbours(shapes: Shape[], outcomes: Outcome[], index: number, starts: number[]): number | undefined {
  const [previous, next] = [outcomes[index - 1], outcomes[index + 1]];
  const [shape, nextShape] = [shapes[index], shapes[index + 1]];
  if (next?.kind === "placed" && shape?.counted && nextShape?.counted) {
    const moved = (shape.offset ?? 0) + next.start - (nextShape.offset ?? 0);
    if (starts.includes(moved)) return moved;
  }
  const low = previous && "start" in previous ? previous.start : -1;
  const high = next && "start" in next ? next.start : Infinity;
  const between = starts.filter((start) => start > low && start < high);
  return between.length === 1 && starts.length < MANY ? between[0] : undefined;
}

function collect(document: Document, views: Views, shapes: Shape[], outcomes: Outcome[]): Revision {
  const revision: Revision = { edits: [], clashes: [], trim: {}, method: "exact", present: 0 };
  const methods = new Set<Method>();
  const loose: LoosePlacing[] = [];
  const placed: { edit: Edit; shape: Shape }[] = [];
  const isMixed = new Set(document.eols.filter(Boolean)).size > 1;
  for (const [index, outcome] of outcomes.entries()) {
    const shape = shapes[index] as Shape;
    if (outcome.kind === "already") revision.present++;
    else if (outcome.kind !== "placed") revision.clashes.push(clashOf(views, shape, outcome));
    else {
      methods.add(outcome.method);
      const isFuzzy = outcome.method === "fuzzy";
      const keepsEols = !isFuzzy && setsLineEnds(document, shape, outcome.start, isMixed);
      const edits = outcome.edits.map((edit, i) => (keepsEols ? { ...edit, eols: shape.groups[i]?.eols } : edit));
      for (const edit of edits) placed.push({ edit, shape });
      const clash = (why: string): Clash => clashOf(views, shape, { kind: "conflict", why, near: outcome.start });
      const isShifted = edits.some(({ lines }, i) => lines.join("\n") !== shape.groups[i]?.added.join("\n"));
      if (isFuzzy || isShifted) loose.push({ edits, fresh: shape.fresh, isFuzzy, clash });
      if (outcome.start === 0) revision.trim.bom ??= shape.trim.bom;
      if (outcome.end === document.lines.length) revision.trim.finalNewline ??= shape.trim.finalNewline;
    }
  }
  for (const [index, { edit, shape }] of placed.sort((a, b) => byPosition(a.edit, b.edit)).entries()) {
    const last = revision.edits.at(-1);
    const isRepeat = last && byPosition(last, edit) === 0 && last.lines.join("\n") === edit.lines.join("\n");
    // A reply may show the same hunk twice.
    const earlier = placed[index - 1]?.shape;
    if (
      isRepeat &&
      earlier !== shape &&
      earlier?.offset === shape.offset &&
      earlier?.old.join("\n") === shape.old.join("\n")
    )
      continue;
    // Which of two blocks at one point goes first shows only when they are applied in turn.
    if (last && (isRepeat || overlap(last, edit) || (shape.unordered && last.end === edit.start)))
      revision.clashes.push(clashOf(views, shape, { kind: "conflict", why: "it overlaps another hunk" }));
    else revision.edits.push(edit);
  }
  return { ...revision, loose, method: leastCertain([...methods]) };
}

/** Whether a hunk's own line ends count: it converts them, or it shows that it knows a mixed file's. */
function setsLineEnds(document: Document, { old, oldEols, groups }: Shape, start: number, isMixed: boolean): boolean {
  const converts = groups.some(({ start: first, end, added, eols }) =>
    added.some(
      (line, i) =>
        first + i < end && line === old[first + i] && eols[i] && oldEols[first + i] && eols[i] !== oldEols[first + i],
    ),
  );
  const hasCr = oldEols.includes("\r\n") || groups.some(({ eols }) => eols.includes("\r\n"));
  return converts || (isMixed && hasCr && oldEols.every((eol, i) => eol === document.eols[start + i]));
}

function clashOf(views: Views, shape: Shape, outcome: Extract<Outcome, { kind: "conflict" | "ambiguous" }>): Clash {
  const { lead, trail } = margins(shape);
  const isConflict = outcome.kind === "conflict";
  const places = isConflict ? [] : outcome.starts.slice(0, 5).map((start) => start + lead + 1);
  const fault = isConflict
    ? "does not fit"
    : `has no single place${places.length > 0 ? ` (lines ${places.join(", ")})` : ""}`;
  return {
    reason: outcome.kind,
    hunk: shape.number,
    why: outcome.why ? `${fault}: ${outcome.why}` : fault,
    locate: () => nearestRange(views, shape, isConflict ? outcome.near : outcome.starts[0]),
    expected: shape.old.slice(lead, shape.old.length - trail),
    proposed: shape.fresh.slice(lead, shape.fresh.length - trail),
  };
}
