import { diffBytes, type Edit, lineEnd, lineStart } from "./diff-bytes.js";
import type { Output } from "./output.js";

const CONTEXT = 3;
const LF = 10;
const PIECE_BYTES = 2 ** 16;

export function writeHunks(output: Output, old: Buffer, fresh: Buffer): void {
  const [oldRange, newRange] = [rangesIn(old), rangesIn(fresh)];
  for (const edits of groupEdits(output, old, fresh)) {
    const [first, last] = [edits[0] as Edit, edits.at(-1) as Edit];
    const [start, end] = [linesBack(old, first.oldStart, CONTEXT), linesOn(old, last.oldEnd, CONTEXT)];
    const [lead, trail] = [first.oldStart - start, end - last.oldEnd];
    output.write(`@@ -${oldRange(start, end)} +${newRange(first.newStart - lead, last.newEnd + trail)} @@\n`);
    let at = start;
    for (const { oldStart, oldEnd, newStart, newEnd } of edits) {
      writeLines(output, " ", old.subarray(at, oldStart));
      writeLines(output, "-", old.subarray(oldStart, oldEnd));
      writeLines(output, "+", fresh.subarray(newStart, newEnd));
      at = oldEnd;
    }
    writeLines(output, " ", old.subarray(at, end));
  }
}

/** Edits whose context would touch share a hunk. */
function* groupEdits(output: Output, old: Buffer, fresh: Buffer): Generator<Edit[]> {
  let [group, size]: [Edit[], number] = [[], 0];
  for (const edit of diffBytes(old, fresh)) {
    const last = group.at(-1);
    if (last && edit.oldStart > linesOn(old, last.oldEnd, 2 * CONTEXT)) {
      yield group;
      [group, size] = [[], 0];
    }
    if (last?.oldEnd === edit.oldStart) Object.assign(last, { oldEnd: edit.oldEnd, newEnd: edit.newEnd });
    else group.push(edit);
    size += edit.oldEnd - edit.oldStart + edit.newEnd - edit.newStart;
    output.checkRoom(size);
  }
  if (group.length > 0) yield group;
}

const linesBack = (text: Buffer, at: number, count: number): number =>
  count === 0 || at === 0 ? at : linesBack(text, lineStart(text, at - 1), count - 1);

const linesOn = (text: Buffer, at: number, count: number): number =>
  count === 0 ? at : linesOn(text, lineEnd(text, at), count - 1);

/** Gives a hunk's "START,COUNT" for a run of bytes. It is asked in rising order. */
function rangesIn(text: Buffer): (start: number, end: number) => string {
  let [reached, lines] = [0, 0];
  const linesBefore = (offset: number): number => {
    for (; reached < offset; reached++) if (text[reached] === LF || reached === text.length - 1) lines++;
    return lines;
  };
  return (start, end) => {
    const [first, last] = [linesBefore(start), linesBefore(end)];
    return `${first + Number(last > first)},${last - first}`;
  };
}

function writeLines(output: Output, marker: string, lines: Buffer): void {
  // In pieces, since a write for each line is slow and a string of them all may be huge.
  for (let start = 0; start < lines.length; start += PIECE_BYTES) {
    const piece = lines.toString("latin1", start, start + PIECE_BYTES);
    const lead = start === 0 || lines[start - 1] === LF ? marker : "";
    output.write(lead + piece.replace(/\n(?!$)/g, `\n${marker}`));
  }
  if (lines.length > 0 && lines.at(-1) !== LF) output.write("\n\\ No newline at end of file\n");
}
