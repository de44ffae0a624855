import { startsEdit } from "../dialects/marked.js";
import { readFence } from "../fence.js";
import { REPLACE, withoutCr } from "../markers.js";
import { findPlaces, type Unwrapped } from "./wrapping.js";

const MAX_DEPTH = 8;
const isQuoted = (line: string): boolean => line[0] === ">" && !REPLACE.test(withoutCr(line));

/** Takes ">" off a patch that is quoted as a whole. A quoted edit beside others is left for splitting to judge. */
export function unwrapQuotes(wrapped: string[]): Partial<Unwrapped> {
  let lines = wrapped;
  // Some mail programs put a space before the sign.
  if (lines.some((line) => line.startsWith(" >")) && !holdsBlock(lines))
    lines = lines.map((line) => line.replace(/^ >/, ">"));
  for (let depth = 0; depth < MAX_DEPTH && lines.some(isQuoted) && !holdsBlock(lines); depth++) lines = unquote(lines);
  return lines !== wrapped && holdsBlock(lines) ? { lines } : {};
}

function holdsBlock(lines: string[]): boolean {
  return lines.some((line, at) => startsEdit(lines, at) || readFence(line));
}

function unquote(lines: string[]): string[] {
  const places = findPlaces(lines);
  // Mail programs write "> " before each line, or ">" alone before one that starts with a space.
  const isSpaced = lines.every((line) => !isQuoted(line) || /^>( |>|\r?$)/.test(line));
  return lines.map((line, at) =>
    isQuoted(line) && places[at] === "prose" ? line.replace(isSpaced ? /^> ?/ : /^>/, "") : line,
  );
}
