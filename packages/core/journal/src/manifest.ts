import { accessSync, constants, type Stats, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { bestEffort, exists, listFolder } from "@scriptor/disk";
import type { PlannedChange } from "@scriptor/perfector";
import type { JournalEntry, Manifest, Permissions } from "./store.js";
import { LINK_MODE, parentsOf, realName, statInside, TreeError } from "./tree.js";

const permissionsOf = ({ mode, uid, gid }: Stats): Permissions => ({ mode: mode & 0o7777, uid, gid });

/** Gives whoever may read a file the right to run it, or takes that right from all. */
export function withExecutable(mode: number, executable: boolean): number {
  if (Boolean(mode & 0o100) === executable) return mode;
  return executable ? mode | 0o100 | ((mode & 0o044) >> 2) : mode & ~0o111;
}

/** Looks at the tree and notes what it will take to make these changes, and to undo them. `modes` are for new files. */
export function buildManifest(
  root: string,
  changes: readonly PlannedChange[],
  modes?: ReadonlyMap<string, number>,
): Manifest {
  const token = Math.random().toString(36).slice(2, 10);
  const made = new Set<string>();
  const emptied = new Map<string, Permissions>();
  const entries = changes.map(({ path, before, after, from }, index): JournalEntry => {
    const stats = before ? statInside(root, path) : undefined;
    if (stats?.isFile() && !isWritable(join(root, path), stats))
      throw new TreeError("io-error", `${path} is read-only`);
    let home = "";
    for (const parent of parentsOf(path)) {
      const folder = statInside(root, parent);
      if (folder?.isDirectory()) home = parent;
      if (folder?.isDirectory() && !after) emptied.set(parent, permissionsOf(folder));
      if (!folder?.isDirectory() && after) made.add(parent);
    }
    if (
      !bestEffort(() => accessSync(join(root, home), constants.W_OK) ?? true) &&
      !(stats?.isFile() && after && isShared(stats))
    )
      throw new TreeError(
        "io-error",
        `the folder of ${path} ${exists(root) ? "is read-only" : "was moved or deleted"}`,
      );
    const model = (from === undefined ? undefined : statInside(root, from)) ?? stats;
    let gets = model && model.isFile() === (after?.mode !== LINK_MODE) ? permissionsOf(model) : undefined;
    const mode = modes?.get(path);
    if (mode !== undefined) gets ??= { ...permissionsOf(statSync(join(root, home))), mode: mode & 0o777 };
    if (gets && after) gets.mode = withExecutable(gets.mode, after.mode === 0o100755);
    const inPlace = stats?.isFile() === true && after !== null && after.mode !== LINK_MODE && isShared(stats);
    return {
      path,
      before,
      after,
      had: stats && permissionsOf(stats),
      gets,
      inPlace,
      temporary: join(home, `.scriptor-${token}-${index}.tmp`),
    };
  });
  refuseCaseClashes(root, changes, made);
  return {
    entries,
    made: [...made].sort(),
    emptied: [...emptied.keys()].sort().map((path) => ({ path, ...(emptied.get(path) as Permissions) })),
  };
}

/** Where the file system folds case, a new name would land on what has that name in another case, unless that goes. */
function refuseCaseClashes(root: string, changes: readonly PlannedChange[], made: ReadonlySet<string>): void {
  const removed = new Set(changes.filter(({ after }) => !after).map(({ path }) => path));
  const goes = (path: string): boolean => {
    const names = statInside(root, path)?.isDirectory() ? listFolder(join(root, path)) : [];
    return removed.has(path) || (names.length > 0 && names.every((name) => goes(`${path}/${name}`)));
  };
  for (const path of [...made, ...changes.filter(({ before }) => !before).map((change) => change.path)]) {
    if (!exists(join(root, path)) || !statInside(root, dirname(path))) continue;
    const other = join(dirname(path), realName(root, path));
    if (other !== path && !goes(other))
      throw new TreeError("conflict", `${path} and ${other} are one name on this file system`);
  }
}

/** Root may write anywhere, but a file that nobody may write is meant to stay as it is. */
function isWritable(path: string, { mode }: Stats): boolean {
  return (mode & 0o222) !== 0 && bestEffort(() => accessSync(path, constants.W_OK) ?? true) === true;
}

/** A rename would cut its hard links or change its owner. */
const isShared = (stats: Stats): boolean => stats.nlink > 1 || !canGiveTo(stats);

function canGiveTo({ uid, gid }: Stats): boolean {
  const user = process.geteuid?.() ?? 0;
  return user === 0 || (uid === user && (process.getgroups?.() ?? []).includes(gid));
}
