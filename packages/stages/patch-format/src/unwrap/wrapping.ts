import { findJsonEnd } from "../dialects/json-calls.js";
import { closesFence, type Fence, readFence } from "../fence.js";
import { BEGIN_PATCH, END_PATCH, findLine, REPLACE, SEARCH, startsDiff, withoutCr } from "../markers.js";

export interface Unwrapped {
  /** Strings of bytes, without their "\n". */
  lines: string[];
  problems: string[];
  warnings: string[];
}

/** Takes one kind of wrapping off. Where there is none, it gives an empty object. */
export type Wrapping = (lines: string[]) => Partial<Unwrapped>;

/** Where a line stands. Whatever looks like wrapping in an edit or a fence is content. */
export type Place = "prose" | "fence" | "edit";

export function findPlaces(lines: string[]): Place[] {
  const places = lines.map((): Place => "prose");
  let fence: { opening: Fence; start: number } | undefined;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const last = lastOfEdit(lines, at);
    if (last >= 0) {
      places.fill("edit", at, last + 1);
      at = last;
    } else if (fence && closesFence(fence.opening, line.trimStart())) {
      for (let inner = fence.start; inner < at; inner++) if (places[inner] === "prose") places[inner] = "fence";
      fence = undefined;
    } else {
      const opening = readFence(line);
      // A draft may leave its fence open. That shows where the next one opens.
      const reopens =
        opening?.marker === fence?.opening.marker && !/^(md|markdown)$/.test(fence?.opening.language ?? "");
      if (opening && (!fence || reopens)) fence = { opening, start: at };
    }
  }
  return places;
}

/** The last line of the edit that starts at `start`; -1 where none starts, or it never ends. */
function lastOfEdit(lines: string[], start: number): number {
  const first = withoutCr(lines[start] ?? "");
  const until = (closing: RegExp, opening: RegExp): number => {
    const at = findLine(lines, start + 1, (line) => closing.test(line.trimStart()) || opening.test(line));
    return closing.test(lines[at]?.trimStart() ?? "") ? at : -1;
  };
  if (SEARCH.test(first)) return until(REPLACE, SEARCH);
  if (BEGIN_PATCH.test(first)) return until(END_PATCH, BEGIN_PATCH);
  if (/^\s*<content>\s*$/.test(first)) return until(/<\/content>/, /^\s*<content>/);
  if (/^\s*<file (path|name)=/.test(first)) return until(/<\/file>/, /^\s*<file /);
  const end = findJsonEnd(lines, start);
  return end === undefined ? lastOfDiff(lines, start) : end - 1;
}

function lastOfDiff(lines: string[], start: number): number {
  if (!startsDiff(lines, start)) return -1;
  // A lone line without a marker is context that lost its space.
  const isMarked = (at: number): boolean => /^[-+ @\\]/.test(lines[at] ?? "");
  const end = findLine(lines, start + 1, (line, at) => /^(```|~~~)/.test(line) || !(isMarked(at) || isMarked(at + 1)));
  return (end < 0 ? lines.length : end) - 1;
}
