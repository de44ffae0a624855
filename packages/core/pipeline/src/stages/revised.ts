import { LINK_MODE } from "@scriptor/journal";
import { diffLines, type FileChange, isSameState } from "@scriptor/patch-format";
import type { Place } from "@scriptor/perfector";
import { amend, type Outcome } from "../outcome.js";

/** A file whose contents a patch changes. */
export interface Revised {
  outcome: Outcome;
  path: string;
  /** Null for a new file. A renamed one has its old contents. */
  before: Uint8Array | null;
  content: Uint8Array;
}

export function listRevised(outcome: Outcome): Revised[] {
  const originals = new Map(outcome.changes.map(({ path, before }) => [path, before]));
  return outcome.changes.flatMap(({ path, before: own, after, from }) => {
    const before = ((from === undefined ? undefined : originals.get(from)) ?? own)?.content ?? null;
    const isRevised = after && after.mode !== LINK_MODE && (!before || Buffer.compare(before, after.content) !== 0);
    return isRevised ? [{ outcome, path, before, content: after.content }] : [];
  });
}

/** The outcome with these contents in the place of the author's, and with no other formatting. */
export function withFormatted(outcome: Outcome, contents: ReadonlyMap<string, Uint8Array>): Outcome {
  const authors = new Map(outcome.formatting.map(({ path, before }) => [path, before]));
  const formatting: FileChange[] = [];
  const changes = outcome.changes.map((change) => {
    const [{ path }, author] = [change, authors.get(change.path) ?? change.after];
    const after = author && { ...author, content: contents.get(path) ?? author.content };
    if (!isSameState(author, after)) formatting.push({ path, before: author, after });
    return { ...change, after };
  });
  const formatted = new Set(formatting.map(({ path }) => path));
  const files = outcome.verdict.files.map((file) => {
    const at = file.bothAdded ? changes.findIndex(({ path }) => path === file.path) : -1;
    const [was, is] = [outcome.changes[at]?.after, changes[at]?.after];
    const moved = was && is && file.bothAdded && { bothAdded: follow(file.bothAdded, was.content, is.content) };
    return { ...file, ...moved, formatted: formatted.has(file.path) || undefined };
  });
  // The formatter may have undone all of a change.
  const real = changes.filter(({ before, after }) => !isSameState(before, after));
  return { ...amend(outcome, { files }), changes: real, formatting };
}

/** Where places of one text lie in another layout of it. */
function follow(places: Place[], from: Uint8Array, to: Uint8Array): Place[] {
  const linesOf = (content: Uint8Array): string[] => Buffer.from(content).toString("latin1").split("\n");
  const edits = diffLines(linesOf(from), linesOf(to));
  const move = (line: number, isLast: boolean): number => {
    const { oldEnd = 0, newStart = 0, newEnd = 0 } = edits.findLast(({ oldStart }) => oldStart < line) ?? {};
    return line > oldEnd ? line + newEnd - oldEnd : isLast ? newEnd : newStart + 1;
  };
  return places.map(({ line, last }) => ({ line: move(line, false), last: move(last, true) }));
}
