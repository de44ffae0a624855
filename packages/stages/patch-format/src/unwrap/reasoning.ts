import { findClosing, readFence } from "../fence.js";
import { findPlaces, type Place, type Unwrapped } from "./wrapping.js";

const NAME = String.raw`(?:(?:[a-z\d]{1,20}[:_-]){0,3}(?:think(?:ing)?|thoughts?|reasoning|reflection|monologue|scratch_?pad)(?:[_-][a-z\d]{1,40}){0,3}|analysis)`;
const TRIANGLE = "\xe2\x97\x81";
const POINTER = "\xe2\x96\xba";

/** How models and their hosts open and close reasoning. */
const MARKS = [
  [`<${NAME}(?: [^<>]*)?>`, `</${NAME}>`],
  [String.raw`<\|(?!end)${NAME}\|>`, String.raw`<\|(?:/|(?=end))${NAME}\|>`],
  [String.raw`\[THINK\]`, String.raw`\[/THINK\]`],
  [`${TRIANGLE}think`, `${TRIANGLE}/think\xe2\x96\xb7`],
  [String.raw`<\|channel\|>analysis`, String.raw`<\|channel\|>final<\|message\|>`],
  [String.raw`${POINTER} \*\*THINKING\*\*`, String.raw`${POINTER} \*\*ANSWER\*\*`],
  [String.raw`Thinking\.{3}\s*$`, String.raw`\.{3}done thinking\.`],
];
const CLOSING_MARK = `(?:${MARKS.map(([, closing]) => closing).join("|")})`;
const OPENING = new RegExp(
  String.raw`^\s*(?:<details[^>]*>\s*)?(?:${MARKS.map(([opening]) => opening).join("|")}|<summary>(?:think|thought|reasoning))`,
  "i",
);
const CLOSING = new RegExp(CLOSING_MARK, "i");
const HINT = /think|thought|reason|reflect|monologue|scratch|analysis|channel|ANSWER/i;
const OWN_FENCE = /^(`{3,}|~{3,})(think(ing)?|thoughts?|reasoning)\s*$/;

/** Blanks out a model's reasoning, with the drafts in it. Some servers cut its opening tag off. */
export function unwrapReasoning(wrapped: string[]): Partial<Unwrapped> {
  if (!wrapped.some((line) => HINT.test(line) && (CLOSING.test(line) || OPENING.test(line) || OWN_FENCE.test(line))))
    return {};
  const lines = withoutOwnFence(wrapped);
  const places = findPlaces(lines);
  const indexesOf = (isLast: (line: string) => boolean): number[] =>
    lines.flatMap((line, at) => (isLast(line) ? [at] : []));
  const [markEnds, detailsEnds] = [indexesOf(closes), indexesOf((line) => line.includes("</details>"))];
  let start = 0;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (places[at] !== "prose") continue;
    if (OPENING.test(line)) {
      const closings = line.includes("<summary>") ? detailsEnds : markEnds;
      const end = findEnd(closings, places, at);
      // As plain words it opens nothing by itself.
      if (end === undefined && /^\s*Thinking/.test(line)) continue;
      if (end === undefined) return { problems: ["the model's reasoning never ends, so the reply is cut off"] };
      [start, at] = [at, end];
    } else if (start > 0 || !closesAlone(line)) continue;
    const answer = lines[at]?.split(CLOSING).at(-1) ?? "";
    lines.fill("", start, at);
    lines[at] = answer;
    start = at + 1;
  }
  return { lines };
}

/** A closing mark in an edit or a fence counts only when there is no other: then a draft was left open. */
function findEnd(closings: number[], places: Place[], from: number): number | undefined {
  return closings.find((at) => at >= from && places[at] === "prose") ?? closings.find((at) => at >= from);
}

/** Some chat programs put the reasoning first, in a fence. */
function withoutOwnFence(lines: string[]): string[] {
  const first = lines.findIndex((line) => line !== "");
  const fence = OWN_FENCE.test(lines[first] ?? "") ? readFence(lines[first] ?? "") : undefined;
  const closing = fence ? findClosing(lines, first, fence) : -1;
  return lines.map((line, at) => (at <= closing ? "" : line));
}

/** With no opening mark to go by, one that stands in a sentence like a word is only being talked about. */
function closesAlone(line: string): boolean {
  const [before = "", after] = line.split(CLOSING);
  if (after === undefined || /[("'`]$/.test(before)) return false;
  return !/[\w,] $/.test(before) || /^ *[A-Z]/.test(after);
}

function closes(line: string): boolean {
  return CLOSING.test(line.replace(/`[^`]*`/g, ""));
}
