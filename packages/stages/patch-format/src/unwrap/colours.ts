import { isChange, startsDiff } from "../markers.js";
import type { Unwrapped } from "./wrapping.js";

const ESCAPE = "\x1b";
const CODE = new RegExp(`${ESCAPE}\\[[\\d;]*[mK]`, "g");
const RESET = /^.\[([0;]*|27|39|49|39;49;00)m$/;
/** What git puts on stray white space, and diff-highlight on changed words. */
const HIGHLIGHT = /^.\[(41|7)m$/;

/** Takes a terminal's colours off a diff. They are wrapping only where they come before a header or a marker. */
export function unwrapColours(wrapped: string[]): Partial<Unwrapped> {
  if (!wrapped.some((line) => line.startsWith(ESCAPE))) return {};
  const plain = wrapped.map((line) => line.replace(CODE, ""));
  const first = plain.findIndex((_, at) => startsDiff(plain, at));
  const isOfDiff = (at: number): boolean => startsDiff(plain, at) || (at > first && isChange(plain[at] ?? ""));
  if (first < 0 || !wrapped.some((line, at) => line.startsWith(ESCAPE) && isOfDiff(at))) return {};
  const isInHunk = (line = ""): boolean => /^([-+](?![-+]{2} )| )/.test(line);
  const lines = wrapped.map((line, at) => (isInHunk(plain[at]) ? withoutOwnColour(line) : (plain[at] ?? "")));
  // Codes that remain are the file's own. Old lines that have some can show that; added ones alone cannot.
  const coloured = lines.filter((line) => line.includes(ESCAPE));
  if (coloured.length > 0 && coloured.every((line) => line[0] === "+"))
    return { problems: ["the diff's colours cannot be told from those in its added lines; make it with --no-color"] };
  return { lines };
}

/** Drops the colour that the line starts with, wherever it recurs, and the resets that end it. */
function withoutOwnColour(line: string): string {
  const own = line.startsWith(ESCAPE) ? line.match(CODE)?.[0] : undefined;
  const open: ("own" | "content")[] = [];
  return line.replace(CODE, (code) => {
    if (RESET.test(code)) return open.pop() === "content" ? code : "";
    const isOwn = code.endsWith("K") || HIGHLIGHT.test(code) || (code === own && !open.includes("own"));
    if (!code.endsWith("K")) open.push(isOwn ? "own" : "content");
    return isOwn ? "" : code;
  });
}
