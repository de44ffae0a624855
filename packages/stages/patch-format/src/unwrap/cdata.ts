import { findLine, TOOL_TAG } from "../markers.js";
import { findPlaces, type Unwrapped } from "./wrapping.js";

const OPENING = /^(\s*(?:<\w.{0,500}?>\s*)?)<!\[CDATA\[/;
const CLOSING = /\]\]>(?=\s*(<\/[\w:]+>\s*)*$)/;
/** How a section holds its own closing mark. */
const ESCAPED_CLOSING = "]]]]><![CDATA[>";

/** Takes off the CDATA marks around an edit, or around an argument of a tool's tag. */
export function unwrapCdata(wrapped: string[]): Partial<Unwrapped> {
  if (!wrapped.some((line) => line.includes("<![CDATA["))) return {};
  const lines = [...wrapped];
  const places = findPlaces(lines);
  let isInTool = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    isInTool ||= TOOL_TAG.test(line);
    const startsContent = /^\s*<content>\s*$/.test(lines[at - 1] ?? "");
    const isWrapping = places[at] === "prose" || (isInTool && (places[at] === "fence" || startsContent));
    if (!isWrapping || !OPENING.test(line)) continue;
    const isLast = (each: string, index: number): boolean =>
      CLOSING.test(each) && (places[index] !== "edit" || /<\/(content|diff|patch)>/.test(each + lines[index + 1]));
    const end = findLine(lines, at, isLast);
    if (end < 0) return { problems: ["a CDATA section never closes, so the reply is cut off"] };
    const inner = lines.slice(at, end + 1);
    inner[inner.length - 1] = inner.at(-1)?.replace(CLOSING, "") ?? "";
    inner[0] = inner[0]?.replace(OPENING, "$1") ?? "";
    // A mark on a line of its own takes that line with it.
    const kept = inner.filter((each, index) => each.trim() !== "" || (index > 0 && index < inner.length - 1));
    lines.splice(at, inner.length, ...kept.map((each) => each.replaceAll(ESCAPED_CLOSING, "]]>")));
    places.splice(at, inner.length - kept.length);
    at += kept.length - 1;
  }
  return { lines };
}
