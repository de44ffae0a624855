// Spaces that a terminal put at the end of every line.
import { isBlank } from "../place/view.js";
import { linesOf, type Mending, mapLines, oldLinesOf, type Subject } from "./subject.js";

export function stripPadding(subject: Subject): Mending {
  const isPadded = linesOf(subject).every(({ text }) => isBlank(text) || text.endsWith(" "));
  if (!isPadded || subject.file.some((line) => !isBlank(line) && line.endsWith(" "))) return undefined;
  const known = new Set(subject.file.map((line) => line.trim()));
  if (!oldLinesOf(subject).some((line) => !isBlank(line) && known.has(line.trim()))) return undefined;
  return { hunks: mapLines(subject.hunks, ({ text }) => text.trimEnd()), damage: "trailing spaces" };
}
