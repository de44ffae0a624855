import type { Definition } from "@scriptor/syntax";
import { indentOf, widthOf } from "../place/indent.js";
import { isBlank } from "../place/view.js";
import type { Outliner } from "../structure.js";
import { isCloser, isComment, nextFilled } from "./lines.js";

/** A piece of code that consists of whole definitions. */
export interface Fragment {
  lines: string[];
  definitions: Definition[];
  /** Its last definition is a class that goes on in the gap below. */
  isOpen: boolean;
}

/** What may have to stand around some definitions for them to parse: a method needs its class. */
const FRAMES = [
  { above: [], below: [] },
  { above: ["class Frame {"], below: ["}"] },
  { above: ["const Frame = {"], below: ["}"] },
];

/** Parses a piece on its own. Undefined when it starts or ends in the midst of something. */
export function parseFragment(outliner: Outliner, piece: string[], hasGapBelow: boolean): Fragment | undefined {
  const indent = indentOf(piece.find((line) => !isComment(line)) ?? "");
  // The brace of the class around it.
  let end = piece.length;
  while (isCloser(piece[end - 1]) && widthOf(piece[end - 1] ?? "") < widthOf(indent))
    end = nextFilled(piece, end - 2, -1) + 1;
  const lines = piece.slice(0, end);
  const text = lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  const prologue = outliner.language === "php" && !piece[0]?.startsWith("<?") ? ["<?php"] : [];
  const closer = outliner.language === "ruby" ? "end" : "}";
  for (const closers of hasGapBelow ? [[], [closer]] : [[]]) {
    for (const { above, below } of FRAMES) {
      const outline = outliner.outline([...prologue, ...above, ...text, ...closers, ...below]);
      const inner = above.length > 0 ? outline?.definitions[0]?.members : outline?.definitions;
      if (outline?.hasError !== false || !inner?.length) continue;
      const definitions = inner.map((each) => moveUp(each, prologue.length + above.length, lines.length));
      const isContainer = definitions.at(-1)?.kind === "container";
      if (closers.length > 0 && !isContainer) return undefined;
      const hasCloser = isCloser(lines.findLast((line) => !isBlank(line))) && closers.length === 0;
      return { lines, definitions, isOpen: hasGapBelow && isContainer && !hasCloser };
    }
  }
  return undefined;
}

function moveUp(definition: Definition, count: number, length: number): Definition {
  const { start, header, end, members } = definition;
  const moved = members.map((member) => moveUp(member, count, length));
  return {
    ...definition,
    start: start - count,
    header: header - count,
    end: Math.min(end - count, length),
    members: moved,
  };
}
