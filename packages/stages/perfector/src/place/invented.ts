import { isCode, isComment } from "../code/lines.js";
import type { Shape } from "./shape.js";

const DOCSTRING = /^\s*("""|''')/;
const REMARK = /\s+(#|\/\/) .*$/;

/** The hunk less the comments and docstrings in its context that the file lacks, if code is left to go by. */
export function withoutInventedComments(shape: Shape, isInFile: (line: string) => boolean): Shape[] {
  const isContext = (at: number): boolean => !shape.groups.some(({ start, end }) => at >= start && at < end);
  let isInDocstring = false;
  const lines = shape.old.map((line, at) => {
    if (!isContext(at)) return line;
    const wasInDocstring = isInDocstring;
    // Quotes on a line of their own stand in any file, so the words under them tell.
    const isOpening = !isInDocstring && /^\s*("""|''')\s*$/.test(line) && isContext(at + 1);
    const isInvented =
      !isInFile(line) || (isOpening && at + 1 < shape.old.length && !isInFile(shape.old[at + 1] ?? ""));
    if (isInDocstring || (isInvented && DOCSTRING.test(line)))
      isInDocstring = line.split(/"""|'''/).length === 2 ? !isInDocstring : isInDocstring;
    if (wasInDocstring || (isInvented && (DOCSTRING.test(line) || isComment(line)))) return undefined;
    return isInvented ? line.replace(REMARK, "") : line;
  });
  const hasCode = lines.some((line, at) => line !== undefined && isContext(at) && isCode(line));
  const isChanged = lines.some((line, at) => line !== shape.old[at]);
  if (isInDocstring || !hasCode || !isChanged || shape.unmarked.length > 0) return [];

  const old = lines.filter((line) => line !== undefined);
  const moved = (at: number): number => lines.slice(0, at).filter((line) => line !== undefined).length;
  const groups = shape.groups.map((group) => ({ ...group, start: moved(group.start), end: moved(group.end) }));
  const fresh = groups.reduceRight((all, { start, end, added }) => all.toSpliced(start, end - start, ...added), old);
  const oldEols = shape.oldEols.filter((_, at) => lines[at] !== undefined);
  return [{ ...shape, old, oldEols, fresh, groups, counted: false }];
}
