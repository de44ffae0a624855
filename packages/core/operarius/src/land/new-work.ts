import type { Origin } from "@scriptor/inbox";
import { readState } from "@scriptor/journal";
import { type FileChange, isSameState } from "@scriptor/patch-format";
import { findMoves, type History, readWork, type Source } from "@scriptor/revision";
import type { Settings } from "@scriptor/settings";
import { carry, carryAll, hasChange, reverse } from "./carry.js";
import { isSameSource, keepContinued, type Landing, listEarlier, type ProjectRecord } from "./earlier.js";

/** What a source has that has not landed yet. */
export interface NewWork {
  changes: FileChange[];
  origin: Origin;
  message: string;
  warnings: string[];
}

export interface Place extends ProjectRecord {
  limits: Settings["limits"];
}

type Files = ReadonlyMap<string, FileChange>;

export function originOf({ name, project, checkout, branch, commit }: Source, { marks }: History): Origin {
  const { repository } = checkout ?? project;
  return { name, repository, folder: checkout?.top, branch, commit, dirty: false, marks };
}

export async function findNewWork(place: Place, source: Source, history: History): Promise<NewWork> {
  const [{ root, limits }, { name }, origin] = [place, source, originOf(source, history)];
  const earlier = await listEarlier(place, source, origin, history);
  const work = await readWork(source, limits, [...groupByPath(earlier, "changes").keys()]);
  const moves = await findMoves(source, work.files);
  const move = (change: FileChange): FileChange => ({ ...change, path: moves.get(change.path) ?? change.path });
  const inOrder = [...work.files, ...work.files.filter(({ path }) => moves.has(path))];
  const files = new Map(inOrder.map(move).map((file) => [file.path, file]));

  const moved = earlier.map((landing) => ({ ...landing, changes: landing.changes.map(move) }));
  const continued = keepContinued(moved, { origin, history, files });
  const afresh = continued.filter(
    (each) => each.changes.length === 0 && origin.folder && isSameSource(each.origin, origin),
  );
  const gone = continued.filter((landing) => isGone(root, landing));
  const again = wantsAgain(root, gone, changesSince(root, continued, files)) ? gone : [];
  const landings = continued.filter((landing) => landing.changes.length > 0 && !again.includes(landing));

  const changes = changesSince(root, landings, files);
  const takenBack = changes.filter(({ path, after }) => isSameState(files.get(path)?.before ?? null, after));
  const isMissed = (change: FileChange): boolean => hasChange(change, files.get(change.path)?.after ?? null);
  const fate = again.length > 0 ? "so it lands again" : "and stays out unless you land again";
  return {
    changes,
    origin: { ...origin, dirty: work.isDirty, leftBehind: [...afresh, ...again].map(({ id }) => id).slice(-500) },
    message: messageFor(name, history, landings),
    warnings: [
      ...work.notes,
      ...[...moves]
        .filter(([, to]) => changes.some(({ path }) => path === to))
        .map(([from, to]) => `${from} has been renamed here, so its change goes to ${to}`),
      ...(takenBack.length > 0
        ? [`${name} no longer has its change to ${listOf(takenBack)}, so this takes it back`]
        : []),
      ...afresh.slice(-1).map(({ id }) => `${name} has started afresh since ${id}, which stays as it landed`),
      ...gone.flatMap(({ id, changes }) => (changes.some(isMissed) ? `${id} was taken out by hand, ${fate}` : [])),
    ],
  };
}

/** The base of each file is the ancestor's version with what has landed from the source. */
function changesSince(root: string, landings: readonly Landing[], files: Files): FileChange[] {
  const [sent, landed] = [groupByPath(landings, "changes"), groupByPath(landings, "landed")];
  return [...files.values()].flatMap(({ path, before: ancestor, after }) => {
    const before = carryAll(sent.get(path) ?? [], ancestor);
    if (isSameState(before, after)) return [];
    if (!sent.has(path)) return { path, before, after };
    const current = readState(root, path);
    if (isSameState(current, after) && isSameState(ancestor, after)) return [];
    // A file that only the formatter has changed since may still be deleted.
    const isAsLanded = !after && isSameState(current, carryAll(landed.get(path) ?? [], ancestor));
    return { path, before: isAsLanded ? current : before, after };
  });
}

/** Someone has taken all of it out of the tree, as by `git stash`. */
function isGone(root: string, { changes }: Landing): boolean {
  return changes.length > 0 && changes.every((change) => hasChange(reverse(change), readState(root, change.path)));
}

/** Taking out one file's change may be a person's choice. That is kept, as long as there is new work that fits without it. */
function wantsAgain(root: string, gone: readonly Landing[], newWork: readonly FileChange[]): boolean {
  const paths = groupByPath(gone, "changes");
  const needs = (change: FileChange): boolean =>
    paths.has(change.path) && carry(change, readState(root, change.path)) === undefined;
  return paths.size > 1 || newWork.length === 0 || newWork.some(needs);
}

function groupByPath(landings: readonly Landing[], which: "changes" | "landed"): Map<string, FileChange[]> {
  const groups = new Map<string, FileChange[]>();
  for (const change of landings.flatMap((landing) => landing[which]))
    groups.set(change.path, [...(groups.get(change.path) ?? []), change]);
  return groups;
}

/** The subjects of the commits since the last landing. */
function messageFor(name: string, { commits }: History, landings: readonly Landing[]): string {
  const known = new Set(landings.map(({ origin }) => origin.commit));
  const fresh = commits.slice(commits.findLastIndex(({ id }) => known.has(id)) + 1);
  const subjects = fresh.flatMap(({ subject, isMerge }) => (isMerge ? [] : subject));
  return subjects.join("\n").slice(0, 8000) || `Work from ${name}`;
}

const listOf = ([first, ...others]: readonly FileChange[]): string =>
  `${first?.path}${others.length > 0 ? ` and ${others.length} more` : ""}`;
