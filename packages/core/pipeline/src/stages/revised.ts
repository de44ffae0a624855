import { LINK_MODE } from "@scriptor/journal";
import { type FileChange, isSameState } from "@scriptor/patch-format";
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
  const files = outcome.verdict.files.map((file) => ({ ...file, formatted: formatted.has(file.path) || undefined }));
  // The formatter may have undone all of a change.
  const real = changes.filter(({ before, after }) => !isSameState(before, after));
  return { ...amend(outcome, { files }), changes: real, formatting };
}
