import type { Edit } from "../document.js";
import { isBlank, squeeze } from "../place/view.js";
import { isCloser, isCode, isComment, resembles } from "./lines.js";

const DOTS_WITHIN = /[([{,:=]\s*(\.\.\.|\xe2\x80\xa6)\s*([)\]},]|$)/;
/** A statement that does nothing, with a remark that may say why. */
const STUB = /^\s*(pass|\.\.\.|return( null| nil| None)?;?|\{\s*\})\s*(#|\/\/|\/\*)/;

/** A new line that takes the place of code as a gap would, in words that we do not know for one. */
export function findUnmarkedGap(file: string[], edits: Edit[]): string | undefined {
  const added = new Set(edits.flatMap(({ lines }) => lines.map(squeeze)));
  const known = new Set(file.map(squeeze));
  for (const { start, end, lines } of joinNear(file, edits)) {
    const removed = file.slice(start, end);
    const dotted = lines.find((line) => DOTS_WITHIN.test(line) && !isComment(line) && !known.has(squeeze(line)));
    if (dotted && removed.some((line) => resembles(line, dotted) && !line.includes("..."))) return dotted;
    const text = squeeze(lines.join(""));
    const lost = removed.filter((line) => isCode(line) && !added.has(squeeze(line)) && !text.includes(squeeze(line)));
    const fresh = lines.filter((line) => isCode(line) && !known.has(squeeze(line)) && line.trim() !== "pass");
    // A comment that heads no new code describes nothing.
    const isIdle = (line: string, at: number): boolean =>
      isComment(line) &&
      /[\w.\x80-\xff]/.test(line) &&
      !known.has(squeeze(line)) &&
      !/^\s*\*/.test(line) &&
      (fresh.length === 0 || at === lines.length - 1 || isBlank(lines[at + 1]) || isCloser(lines[at + 1]));
    const stub = lost.length > 1 && fresh.length <= 1 ? fresh.find((line) => STUB.test(line)) : undefined;
    if (stub) return stub;
    const comment = lost.length > fresh.length * 2 ? lines.find(isIdle) : undefined;
    if (comment) return comment;
  }
  return undefined;
}

/** Joins edits that only blank lines and braces part. */
function joinNear(file: string[], edits: Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    const between = last && edit.start - last.end < 6 ? file.slice(last.end, edit.start) : undefined;
    if (last && between?.every((line) => isBlank(line) || isCloser(line)))
      joined[joined.length - 1] = {
        start: last.start,
        end: edit.end,
        lines: [...last.lines, ...between, ...edit.lines],
      };
    else joined.push(edit);
  }
  return joined;
}
