import { findPlaces, type Unwrapped } from "./wrapping.js";

const NAMES = "(?:\\w+:)?(?:think|thinking|thoughts?|reasoning|reflection|analysis|scratch_?pad)";
const TRIANGLE = "\xe2\x97\x81";
const OPENING = new RegExp(
  `^\\s*(<details[^>]*>\\s*)?(<${NAMES}>|${TRIANGLE}think|<summary>(think|thought|reasoning)|\\[THINK\\]|<\\|begin_of_thought\\|>|<\\|channel\\|>analysis)`,
  "i",
);
const CLOSING_TAG = `(?:</${NAMES}>|${TRIANGLE}/think\xe2\x96\xb7|\\[/THINK\\]|<\\|end_of_thought\\|>|<\\|channel\\|>final<\\|message\\|>)`;
const CLOSING = new RegExp(CLOSING_TAG, "i");
/** With no opening tag to go by, one in the midst of a sentence is only being talked about. */
const LONE_CLOSING = new RegExp(
  `^\\s*${CLOSING_TAG}|([.!?] ?|\\|>assistant)${CLOSING_TAG}|\\S${CLOSING_TAG}\\s*$`,
  "i",
);

/** Blanks out a model's reasoning, with the drafts in it. Some servers cut its opening tag off. */
export function unwrapReasoning(wrapped: string[]): Partial<Unwrapped> {
  if (!wrapped.some((line) => /^\s*[<[]|<[/|]|think/.test(line) && (OPENING.test(line) || CLOSING.test(line))))
    return {};
  const lines = [...wrapped];
  const places = findPlaces(lines);
  let start = 0;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (places[at] !== "prose") continue;
    if (OPENING.test(line)) {
      start = at;
      const isLast = line.includes("<summary>") ? (each: string): boolean => each.includes("</details>") : closes;
      const closings = lines.flatMap((each, index) => (index >= start && isLast(each) ? [index] : []));
      at = closings.find((index) => places[index] === "prose") ?? closings[0] ?? -1;
      if (at < 0) return { problems: ["the model's reasoning never ends, so the reply is cut off"] };
    } else if (!LONE_CLOSING.test(line) || start > 0) continue;
    const answer = lines[at]?.split(CLOSING).at(-1) ?? "";
    lines.fill("", start, at);
    lines[at] = answer;
    start = at + 1;
  }
  return { lines };
}

function closes(line: string): boolean {
  return CLOSING.test(line.replace(/`[^`]*`/g, ""));
}
