import { basename } from "node:path";
import { blobId, type FileChange, type FileState } from "@scriptor/patch-format";

interface Candidate {
  path: string;
  id: string;
  lines: Set<string>;
}

/** Beyond this many pairs, only files that are the same are paired. */
const MAX_PAIRS = 40_000;

/** Pairs deleted files with new ones that share half of their lines or more, the most alike first: from old names to new. */
export function pairRenames(changes: readonly FileChange[]): Map<string, string> {
  const [deleted, created] = [changes.filter(({ after }) => !after), changes.filter(({ before }) => !before)];
  const gone = created.length === 0 ? [] : deleted.flatMap(({ path, before }) => candidateOf(path, before));
  const fresh = gone.length === 0 ? [] : created.flatMap(({ path, after }) => candidateOf(path, after));
  const byId = new Map<string, Candidate[]>();
  for (const file of fresh) byId.set(file.id, [...(byId.get(file.id) ?? []), file].slice(-100));
  const isFew = gone.length * fresh.length <= MAX_PAIRS;
  const pairs = gone
    .flatMap((from) =>
      (isFew ? fresh : (byId.get(from.id) ?? [])).map((to) => ({ from, to, score: scoreOf(from, to) })),
    )
    .filter(({ score }) => score >= 0.5);
  const keepsName = ({ from, to }: (typeof pairs)[number]): number => Number(basename(from.path) === basename(to.path));
  const [renames, taken] = [new Map<string, string>(), new Set<string>()];
  for (const { from, to } of pairs.sort((a, b) => b.score - a.score || keepsName(b) - keepsName(a))) {
    if (renames.has(from.path) || taken.has(to.path)) continue;
    renames.set(from.path, to.path);
    taken.add(to.path);
  }
  return renames;
}

/** Links and empty files are too much alike to be told apart. */
function candidateOf(path: string, state: FileState | null): Candidate[] {
  if (!state || state.mode === 0o120000 || state.content.length === 0) return [];
  const text = state.content.includes(0) ? "" : Buffer.from(state.content).toString("latin1");
  return [{ path, id: blobId(state.content), lines: new Set(text.match(/\S.*\S/g)) }];
}

function scoreOf(from: Candidate, to: Candidate): number {
  if (from.id === to.id) return 2;
  const shared = [...from.lines].filter((line) => to.lines.has(line)).length;
  return shared / Math.max(1, from.lines.size, to.lines.size);
}
