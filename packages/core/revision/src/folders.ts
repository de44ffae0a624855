import { lstatSync, readFileSync, readlinkSync, realpathSync, type Stats } from "node:fs";
import { join, relative, resolve } from "node:path";
import { listFolder } from "@scriptor/disk";
import { type FileState, isSameState } from "@scriptor/patch-format";
import { findRoot } from "@scriptor/probator";
import { readIgnoreRules } from "./ignored.js";
import { type Revision, RevisionError, realPathOf } from "./revision.js";

export interface FolderOptions {
  /** Deletes the files that the revised folder lacks. */
  delete?: boolean;
  /** The root to make the paths relative to; by default that of the original's project. */
  root?: string;
  /** Further paths to leave out, relative to the folders. */
  skip?: readonly string[];
}

/** Compares two folders: contents, modes and links. It leaves out .git and what git ignores. */
export async function compareFolders(
  originalFolder: string,
  revisedFolder: string,
  options: FolderOptions = {},
): Promise<Revision> {
  const [original, revised] = [realPathOf(resolve(originalFolder)), realpathSync(revisedFolder)];
  const root = options.root ? realpathSync(options.root) : findRoot(original);
  const prefix = original === root ? "" : `${relative(root, original)}/`;
  const isIgnored = await readIgnoreRules(root, (path) => [
    join(root, path),
    ...(path.startsWith(prefix) ? [join(revised, path.slice(prefix.length))] : []),
  ]);
  const revision: Revision = { root, target: root, changes: [], notes: [] };
  let kept = 0;

  const visit = (path: string, inOriginal: boolean, inRevised: boolean): void => {
    const [from, to] = [join(original, path), join(revised, path)];
    // One folder may lie inside the other.
    if (from === revised || to === original || options.skip?.includes(path)) return;
    const [old, fresh] = [inOriginal ? statOf(from) : undefined, inRevised ? statOf(to) : undefined];
    if (!old && !fresh)
      throw new RevisionError(`${prefix + path} cannot be read: it vanished, or its name is not UTF-8`);
    if ([old, fresh].some((stats) => stats && isIgnored(prefix + path, stats.isDirectory()))) return;
    if ([old, fresh].some((stats) => stats && !stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink())) {
      return void revision.notes.push(`${prefix + path} was left out, since it is not a regular file`);
    }
    if (!fresh && !options.delete) return void kept++;
    if (old && fresh && old.isDirectory() !== fresh.isDirectory() && !options.delete) {
      throw new RevisionError(`${prefix + path} is a folder on one side only; give --delete to replace it`);
    }
    const [before, after] = [stateOf(from, old), stateOf(to, fresh)];
    if (!isSameState(before, after)) revision.changes.push({ path: prefix + path, before, after });
    enter(path, old?.isDirectory() === true, fresh?.isDirectory() === true);
  };
  const enter = (folder: string, inOriginal: boolean, inRevised: boolean): void => {
    const names = new Set([
      ...(inOriginal ? listFolder(join(original, folder)) : []),
      ...(inRevised ? listFolder(join(revised, folder)) : []),
    ]);
    for (const name of [...names].sort())
      if (name.toLowerCase() !== ".git") visit(join(folder, name), inOriginal, inRevised);
  };
  enter("", true, true);
  if (kept > 0)
    revision.notes.push(
      `${kept} of the original's files or folders ${kept === 1 ? "is" : "are"} not in the revision and will stay; --delete removes them`,
    );
  return revision;
}

const statOf = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });

function stateOf(path: string, stats: Stats | undefined): FileState | null {
  if (stats?.isSymbolicLink()) return { content: readlinkSync(path, "buffer"), mode: 0o120000 };
  return stats?.isFile() ? { content: readFileSync(path), mode: stats.mode & 0o100 ? 0o100755 : 0o100644 } : null;
}
