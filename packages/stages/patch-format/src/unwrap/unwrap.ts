import { withoutCr } from "../markers.js";
import { unwrapCdata } from "./cdata.js";
import { unwrapColours } from "./colours.js";
import { unwrapMails } from "./mails.js";
import { unwrapQuotes } from "./quotes.js";
import { unwrapReasoning } from "./reasoning.js";
import type { Unwrapped, Wrapping } from "./wrapping.js";

/** Outermost first. Mails may also be attached to a mail, or quoted. */
const WRAPPINGS: Wrapping[] = [unwrapMails, unwrapQuotes, unwrapMails, unwrapColours, unwrapReasoning, unwrapCdata];

/** Step 1 of reading: takes off what only carried the patch. `text` is a string of bytes. */
export function unwrap(text: string): Unwrapped {
  const start: Unwrapped = { lines: toLines(text), problems: [], warnings: [] };
  return WRAPPINGS.reduce((outer, wrapping) => {
    const { lines = outer.lines, problems = [], warnings = [] } = wrapping(outer.lines);
    const union = (known: string[], more: string[]): string[] => [...new Set([...known, ...more])];
    return { lines, problems: union(outer.problems, problems), warnings: union(outer.warnings, warnings) };
  }, start);
}

export function toLines(text: string): string[] {
  const lines = text.split(text.includes("\n") ? "\n" : "\r");
  const endsBare = lines.at(-1) !== "";
  if (!endsBare) lines.pop();
  // In a diff of CRLF files only the hunks' lines have a CR. When all have one, the patch itself was converted.
  const isConverted = lines.every((line, i) => line.endsWith("\r") || (endsBare && i === lines.length - 1));
  return isConverted ? lines.map(withoutCr) : lines;
}
