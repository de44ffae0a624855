import { recorderFor } from "@scriptor/inbox";
import { type LockedTree, type RunOptions, recoverAll, withLock } from "@scriptor/pipeline";

/** Runs `work` as the project's one writer, recording nothing. What a crash left is first restored, and recorded in its inbox. */
export function withProject<T>(root: string, options: RunOptions, work: (tree: LockedTree) => Promise<T>): Promise<T> {
  return withLock(root, { ...options, recorder: recorderFor(null) }, work);
}

/** Restores every project of this user that a crash left unfinished, unless someone is at work there. */
export function recoverProjects(options: RunOptions = {}): Promise<void> {
  return recoverAll({ ...options, recorder: recorderFor(null) });
}
