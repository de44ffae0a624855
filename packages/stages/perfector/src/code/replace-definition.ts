import type { Definition } from "@scriptor/syntax";
import { type Edit, toEdits } from "../document.js";
import { indentOf, widthOf } from "../place/indent.js";
import { isBlank, wordsOf } from "../place/view.js";
import { findAttached, isComment, resembles } from "./lines.js";
import type { Target } from "./placing.js";

/** Puts a block's definition in the place of the file's. Comments and decorators that it leaves out stay. */
export function replaceDefinition(
  { views, code }: Target,
  block: string[],
  fresh: Definition,
  old: Definition,
): Edit[] {
  const file = views.lines;
  const [comments, oldComments] = [commentsOver(block, fresh), commentsOver(file, old)];
  const decorators = file.slice(old.start, old.header).filter((line) => /^\s*(@|#\[|\[)/.test(line));
  const said = wordsOf(code.intro.toLowerCase());
  const isSpokenOf =
    decorators.some((line) => said.has(/\w+/.exec(line.toLowerCase())?.[0] ?? "")) ||
    /decorator|annotation/i.test(code.intro);
  const keepsDecorators = fresh.start === fresh.header && decorators.length > 0 && !isSpokenOf;
  const shifted = (lines: string[]): string[] =>
    shiftTo(lines, block[fresh.header] ?? "", file.slice(old.header, old.end));
  const isRewriting = comments.some((line) =>
    oldComments.some((other) => resembles(line, other) || (line.trim() === other.trim() && !isBlank(line))),
  );
  return [
    ...toEdits(file, shifted(comments), old.start - (isRewriting ? oldComments.length : 0), old.start),
    ...toEdits(file, shifted(block.slice(fresh.start, fresh.end)), keepsDecorators ? old.header : old.start, old.end),
  ];
}

export function commentsOver(lines: string[], { start }: Definition): string[] {
  return lines.slice(findAttached(lines, start), start).filter((line) => isComment(line));
}

/** Indents lines whose definition starts with `header` like `model`, a definition of the file. */
export function shiftTo(lines: string[], header: string, model: string[]): string[] {
  const [from, to] = [indentOf(header), indentOf(model[0] ?? "")];
  const stepOf = (each: string[], base: string): string | undefined =>
    each
      .map(indentOf)
      .find(
        (indent, at) =>
          indent.length > base.length && !/^\s*(\*|$)/.test(each[at] ?? "") && !/[(,]\s*$/.test(each[at - 1] ?? ""),
      )
      ?.slice(base.length);
  const [step, modelStep] = [stepOf(lines, from), stepOf(model, to)];
  const convertsTabs = step && modelStep && step.includes("\t") !== modelStep.includes("\t");
  const known = new Set(model);
  return lines.map((line) => {
    if (isBlank(line) || !line.startsWith(from)) return line;
    const inner = indentOf(line).slice(from.length);
    const shifted = to + (convertsTabs ? inner.replaceAll(step, modelStep) : inner) + line.slice(indentOf(line).length);
    // The lines of a long string may stand at the margin, wherever their definition does.
    return widthOf(line) < widthOf(to) && known.has(line) && !known.has(shifted) ? line : shifted;
  });
}
