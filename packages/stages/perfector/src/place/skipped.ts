// Lines of the file that stand beside a change, but that its hunk passes over.
import { isAlike, isCode, isComment, nameSetBy, resembles } from "../code/lines.js";
import type { Fit, Flank, Surroundings } from "./fit.js";
import type { Group, Shape } from "./shape.js";
import { isBlank, isTelling, squeeze, wordsOf } from "./view.js";

/** So many lines may lie between a change and its nearest context, and still be its neighbours. */
const REACH = 8;

/** A skipped neighbour that the added lines say again. It would stand twice. */
export function findRestated(
  lines: string[],
  shape: Shape,
  group: Group,
  fit: Fit,
  { above, below }: Surroundings,
): string | undefined {
  const matched = new Set(fit.found.values());
  const lacked = [...above, ...below].flatMap(({ index }) => (fit.found.has(index) ? [] : (shape.old[index] ?? "")));
  const skipped = (first: number, step: number): string[] => {
    const found: string[] = [];
    let at = first;
    for (
      ;
      at >= 0 && at < lines.length && found.length <= REACH && (isBlank(lines[at]) || !matched.has(at));
      at += step
    )
      found.push(lines[at] ?? "");
    // Where the context does not go on, the file may have changed there. Then only the very next line counts.
    const passed = matched.has(at) ? found : found.slice(0, 1).filter((line) => wordsOf(line).size > 1);
    // A line that the context has in other words was misremembered, not skipped.
    return passed.filter((line) => !lacked.some((other) => isCode(other) && resembles(line, other)));
  };
  const code = group.added.filter((line) => !isComment(line));
  const removed = shape.old.slice(group.start, group.end);
  const holds = (text: string[], line: string): boolean =>
    squeeze(text.join("")).includes(squeeze(line).replace(/^[-+*|&,.]+|[,;]$/g, ""));
  const isRewriting = (added: string, line: string): boolean => {
    const [own, other] = [wordsOf(added), wordsOf(line)];
    const shared = [...own].filter((word) => other.has(word)).length;
    return (
      other.size >= 3 &&
      shared >= Math.max(other.size, own.size) * 0.8 &&
      !removed.some((each) => resembles(each, added))
    );
  };
  const old = wordsOf(removed.join(" "));
  // An added line sets the same name, or is a removed one with the neighbour's words worked in.
  const absorbs = (added: string, line: string): boolean => {
    const [name, own, words] = [nameSetBy(line), wordsOf(added), [...wordsOf(line)]];
    if (name !== undefined && name === nameSetBy(added)) return !removed.some((each) => nameSetBy(each) === name);
    const isWorkedIn =
      words.length >= 2 && words.every((word) => own.has(word)) && words.some((word) => !old.has(word));
    return isWorkedIn && removed.some((each) => resembles(each, added));
  };
  // Right beside the change a looser likeness counts, if an added line is left that rewrites no removed one.
  const isEchoed = (added = "", line = "", [next]: Flank, passed: string[]): boolean =>
    code.length > removed.length &&
    next !== undefined &&
    next.key !== squeeze(line) &&
    isCode(line) &&
    (squeeze(added) === squeeze(line) || (passed[0] === line && isCode(added) && isAlike(added, line)));
  const [over, under] = [skipped(fit.start - 1, -1), skipped(fit.end, 1)];
  if (isEchoed(code[0], lines[fit.start - 1], above, over)) return lines[fit.start - 1];
  if (isEchoed(code.at(-1), lines[fit.end], below, under)) return lines[fit.end];
  return [...over, ...under].find(
    (line) =>
      isCode(line) &&
      !holds(removed, line) &&
      (holds(code, line) || code.some((added) => isRewriting(added, line) || absorbs(added, line))),
  );
}

/** The hunk with the first or last lines of an insertion read as context, in each way that the file may bear out. */
export function withAddedAsContext(shape: Shape, isInFile: (line: string) => boolean): Shape[] {
  return shape.groups.flatMap((group, index) => {
    const count = (lines: string[]): number =>
      Math.min(
        lines.findIndex((line) => !isInFile(line)),
        REACH,
      );
    const [most, mostBelow] =
      group.start === group.end ? [count(group.added), count(group.added.toReversed())] : [0, 0];
    const shapes: Shape[] = [];
    for (let top = 0; top <= most; top++) {
      for (let bottom = 0; bottom <= mostBelow; bottom++) {
        const context = [...group.added.slice(0, top), ...group.added.slice(group.added.length - bottom)];
        // A brace alone shows its place only between context on both sides.
        const isEnclosed = group.start > 0 && group.end < shape.old.length && context.some((line) => !isBlank(line));
        if (!isEnclosed && !context.some((line) => isTelling(squeeze(line)))) continue;
        const rest = <T>(list: T[]): T[] => list.slice(top, list.length - bottom);
        const groups = shape.groups.map((each, at) => {
          const moved = at < index ? 0 : at === index ? top : context.length;
          return {
            ...each,
            start: each.start + moved,
            end: each.end + moved,
            ...(at === index && { added: rest(each.added), eols: rest(each.eols) }),
          };
        });
        const oldEols = shape.oldEols.toSpliced(group.start, 0, ...context.map(() => "\n"));
        shapes.push({
          ...shape,
          old: shape.old.toSpliced(group.start, 0, ...context),
          oldEols,
          groups,
          counted: false,
        });
      }
    }
    return shapes;
  });
}
