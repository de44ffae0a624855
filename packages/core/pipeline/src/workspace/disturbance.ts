import {
  blobsIn,
  findSwitch,
  findUnmodified,
  type GitState,
  hasMoved,
  measureChange,
  readGitState,
  readState,
  type Whereabouts,
} from "@scriptor/journal";
import type { FileChange } from "@scriptor/patch-format";

/** Whether Scriptor left the change in the tree. After a crash that is not known. */
export type Expected = "in" | "out" | "unknown";

/** What people did to a tree that keeps a change from landing in it. */
export interface Disturbance {
  root: Whereabouts;
  /** Set when another branch is checked out. Null is a detached HEAD. */
  branches?: { from: string | null; to: string | null };
  /** Files that someone took the change out of on purpose, as by `git stash`. */
  withdrawn: Set<string>;
  /** Files that are gone. */
  gone: Set<string>;
  /** Files that lost the change to an editor's old buffer. Nobody meant that, so it may be placed again. */
  stale: Set<string>;
  /** Files that git has replaced, and that hold nothing of ours to take out. */
  foreign: Set<string>;
  git?: GitState;
}

export function isCalm({ root, branches, withdrawn, gone, stale }: Disturbance): boolean {
  return root.isHere && !branches && withdrawn.size + gone.size + stale.size === 0;
}

/** Compares the tree and git with what Scriptor left. `since` is git's state from before the write. */
export async function findDisturbance(
  root: string,
  changes: readonly FileChange[],
  known: { root: Whereabouts; expected: Expected; since?: GitState },
): Promise<Disturbance> {
  const { expected, since } = known;
  const found: Disturbance = {
    root: known.root,
    withdrawn: new Set(),
    gone: new Set(),
    stale: new Set(),
    foreign: new Set(),
  };
  if (!known.root.isHere) return found;
  const paths = changes.map(({ path }) => path);
  const git = since && (await readGitState(root, paths));
  let unmodified: Set<string> | undefined;
  const isAsInGit = async (path: string): Promise<boolean> => {
    unmodified ??= git ? await findUnmodified(root, paths, git) : new Set();
    return unmodified.has(path);
  };
  const branches = findSwitch(since, git);
  const isMoved = hasMoved(since, git);
  const committed = branches && (await blobsIn(root, "HEAD", paths));

  for (const change of changes) {
    const { path, before } = change;
    if (committed && committed[path] === git?.staged[path] && (await isAsInGit(path))) found.foreign.add(path);
    if (expected === "out" || (expected === "unknown" && !isMoved)) continue;
    const current = readState(root, path, change.after, before);
    const { has, lacks } = measureChange(change, current);
    if (has && !lacks) continue;
    const isReset = (await isAsInGit(path)) && (isMoved || lacks || git?.staged[path] === since?.staged[path]);
    const isOriginal = !!before && !!current && Buffer.compare(before.content, current.content) === 0;
    if (isReset && !has && current) found.foreign.add(path);
    if (!current && (!isMoved || before)) found.gone.add(path);
    else if (isReset || (lacks && (has || isMoved || isOriginal || !change.after))) found.withdrawn.add(path);
    else if (lacks) found.stale.add(path);
  }
  return { ...found, branches, git };
}
