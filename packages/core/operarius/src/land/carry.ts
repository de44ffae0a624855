// Changes to one file, carried from the version that they were made on to another.
import { LINK_MODE } from "@scriptor/journal";
import { type FileChange, type FileState, isSameState } from "@scriptor/patch-format";
import { mergeContents } from "@scriptor/perfector";

type Side = FileState | null;

/** What `state` becomes with the change. Undefined if they conflict. */
export function carry({ before, after }: FileChange, state: Side): Side | undefined {
  if (isSameState(state, before) || isSameState(state, after)) return after;
  if (!before || !after || !state || [before, after, state].some(({ mode }) => mode === LINK_MODE)) return undefined;
  const content = mergeContents(before.content, state.content, after.content);
  return content && { content, mode: before.mode === after.mode ? state.mode : after.mode };
}

/** `state` with each of the changes that fits it. */
export function carryAll(changes: readonly FileChange[], state: Side): Side {
  return changes.reduce((current: Side, change) => {
    const next = carry(change, current);
    return next === undefined ? current : next;
  }, state);
}

/** Whether `state` has all of the change. */
export function hasChange(change: FileChange, state: Side): boolean {
  const next = carry(change, state);
  return next !== undefined && isSameState(next, state);
}

export const reverse = ({ path, before, after }: FileChange): FileChange => ({ path, before: after, after: before });

const linesOf = (side: Side | undefined): Set<string> =>
  new Set(
    side &&
      Buffer.from(side.content)
        .toString("latin1")
        .match(/\S.*\S/g),
  );

/** Whether over two thirds of the lines that these changes add are in the files. */
export function hasMostOf(changes: readonly FileChange[], read: (path: string) => Side): boolean {
  const found = changes.flatMap(({ path, before, after }) => {
    const [old, present] = [linesOf(before), linesOf(read(path))];
    return [...linesOf(after)].filter((line) => !old.has(line)).map((line) => present.has(line));
  });
  return 3 * found.filter(Boolean).length > 2 * found.length;
}
