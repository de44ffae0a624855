// A branch, and the uncommitted work of the worktree that it is checked out in.
import { findRealPath } from "@scriptor/disk";
import type { Source } from "./source.js";
import { listUncommitted } from "./status.js";

/** For a source that is a branch: its worktree, if that has uncommitted work. */
export async function findPending(source: Source): Promise<{ folder: string; paths: Set<string> } | undefined> {
  const { git, branch, checkout, project } = source;
  const listed = !checkout && branch && (await git.ask(["for-each-ref", "--format=%(worktreepath)", branch]));
  const folder = listed ? findRealPath(listed) : undefined;
  if (!folder || folder === project.top) return undefined;
  const { modes, untracked, unmerged } = await listUncommitted(folder);
  const paths = new Set([...modes.keys(), ...untracked, ...unmerged]);
  return paths.size > 0 ? { folder, paths } : undefined;
}

/** The files that a branch has changed since a commit, and in which its worktree holds nothing back. */
export async function listCommittedSince(source: Source, commit: string): Promise<Set<string>> {
  const { git, project } = source;
  const changed = (await git.ask(["diff-tree", "-r", "-z", "--name-only", commit, source.commit]))?.split("\0") ?? [];
  const pending = await findPending(source);
  return new Set(changed.filter((path) => !pending?.paths.has(path)).map((path) => path.slice(project.prefix.length)));
}
