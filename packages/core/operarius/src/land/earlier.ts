// Which earlier landings a source builds on. What counts here and is gone from the source is taken back, so each rule
// asks for evidence.
import { readFileSync } from "node:fs";
import { locatePatch, type Origin, type Verdict } from "@scriptor/inbox";
import { type FileChange, isSameState } from "@scriptor/patch-format";
import { type History, listCommittedSince, type Source } from "@scriptor/revision";
import { changesIn, readLanded } from "../landed.js";
import { hasChange, hasMostOf } from "./carry.js";

export interface Landing {
  id: string;
  origin: Origin;
  /** As the source had them, and as they were written. */
  changes: FileChange[];
  landed: FileChange[];
  /** Where uncommitted work landed, and its branch now lands from elsewhere: the files that have been committed whole since. */
  committedSince?: Set<string>;
}

export interface ProjectRecord {
  root: string;
  inbox: string;
  /** The patches that have landed there and have not been undone, newest first. */
  standing: readonly Verdict[];
}

export const isSameSource = (a: Origin, b: Origin): boolean =>
  a.repository === b.repository &&
  ((a.folder !== undefined && a.folder === b.folder) || (a.branch !== undefined && a.branch === b.branch));

/** The standing landings from the same folder or branch, or of commits that this source has too. Oldest first. */
export async function listEarlier(
  { inbox, root, standing }: ProjectRecord,
  source: Source,
  now: Origin,
  history: History,
): Promise<Landing[]> {
  const commits = new Set(history.commits.map(({ id }) => id));
  const related = standing.filter(
    (verdict): verdict is Verdict & { origin: Origin } =>
      verdict.origin !== undefined && (isSameSource(verdict.origin, now) || commits.has(verdict.origin.commit)),
  );
  const left = new Set(related.flatMap(({ origin }) => (isSameSource(origin, now) && origin.leftBehind) || []));
  const landings: Landing[] = [];
  for (const verdict of related.reverse()) {
    const { id, origin } = verdict;
    const located = locatePatch(inbox, id, ["applied"]);
    if (!located || left.has(id)) continue;
    const changes = await changesIn(readFileSync(located.path), root);
    const committedSince =
      origin.dirty && origin.folder !== now.folder ? await listCommittedSince(source, origin.commit) : undefined;
    landings.push({ id, origin, changes, landed: await readLanded(inbox, verdict), committedSince });
  }
  return landings;
}

/** A source as it stands. */
export interface Present {
  origin: Origin;
  history: History;
  /** From the ancestor's version to the source's. */
  files: ReadonlyMap<string, FileChange>;
}

/** The landings, each with just those of its changes that the source has gone on from. */
export function keepContinued(landings: readonly Landing[], present: Present): Landing[] {
  const { origin: now, history, files } = present;
  const read = (path: string): FileChange["after"] => files.get(path)?.after ?? null;
  const isUntouched = ({ path }: FileChange): boolean => isSameState(files.get(path)?.before ?? null, read(path));
  const isInHistory = ({ origin }: Landing): boolean =>
    !origin.dirty && history.commits.some(({ id }) => id === origin.commit);
  // A worktree that was cleaned out for the next task does not ask for its last one to be taken back.
  const isCleared = landings.every((landing) => !isInHistory(landing) && landing.changes.every(isUntouched));

  return landings.map((landing) => {
    const { origin, changes } = landing;
    const goesOn =
      isSameSource(origin, now) && !isCleared && (history.isSteadySince(origin.marks) || hasMostOf(changes, read));
    // A branch lacks what its worktree has not committed, and that is no wish to take it back.
    const isOutOfSight = (change: FileChange): boolean => landing.committedSince?.has(change.path) === false;
    const counts = (change: FileChange): boolean =>
      isInHistory(landing) || (goesOn && !isOutOfSight(change)) || hasChange(change, read(change.path));
    return { ...landing, changes: changes.filter(counts) };
  });
}
