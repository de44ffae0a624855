import { lstatSync, readlinkSync, realpathSync, type Stats } from "node:fs";
import { join, relative, resolve } from "node:path";
import { listFolder } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import { type FileState, isSameState } from "@scriptor/patch-format";
import { findRoot } from "@scriptor/probator";
import { readIgnoreRules } from "./ignored.js";
import { type Limits, readerWithin, tooLarge } from "./limits.js";
import { noteKept, type Revision, realPathOf } from "./revision.js";
import { haveSameBytes } from "./same-bytes.js";

export interface FolderOptions {
  /** Files that differ must be within these, or it throws `too-large`. */
  limits: Limits;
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
  options: FolderOptions,
): Promise<Revision> {
  const [original, revised] = [realPathOf(resolve(originalFolder)), realpathSync(revisedFolder)];
  const root = options.root ? realpathSync(options.root) : findRoot(original);
  const prefix = original === root ? "" : `${relative(root, original)}/`;
  const isIgnored = await readIgnoreRules(root, (path) => [
    join(root, path),
    ...(path.startsWith(prefix) ? [join(revised, path.slice(prefix.length))] : []),
  ]);
  const revision: Revision = { root, target: root, changes: [], notes: [] };
  const { limits } = options;
  const read = readerWithin(limits);
  let kept = 0;

  const visit = (path: string, inOriginal: boolean, inRevised: boolean): void => {
    const [from, to] = [join(original, path), join(revised, path)];
    // One folder may lie inside the other.
    if (from === revised || to === original || options.skip?.includes(path)) return;
    const [old, fresh] = [inOriginal ? statOf(from) : undefined, inRevised ? statOf(to) : undefined];
    if (!old && !fresh)
      throw new ScriptorError(
        "bad-comparison",
        `${prefix + path} cannot be read: it vanished, or its name is not UTF-8`,
        { hint: "Rename it, or have git ignore its folder." },
      );
    if ([old, fresh].some((stats) => stats && isIgnored(prefix + path, stats.isDirectory()))) return;
    if ([old, fresh].some((stats) => stats && !stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink())) {
      return void revision.notes.push(`${prefix + path} was left out, since it is not a regular file`);
    }
    if (!fresh && !options.delete) return void kept++;
    if (old && fresh && old.isDirectory() !== fresh.isDirectory() && !options.delete) {
      throw new ScriptorError("bad-comparison", `${prefix + path} is a folder on one side only`, {
        hint: "Give --delete to replace it.",
      });
    }
    if (
      old?.isFile() &&
      fresh?.isFile() &&
      old.size === fresh.size &&
      modeOf(old) === modeOf(fresh) &&
      haveSameBytes(from, to)
    )
      return;
    const [before, after] = [stateOf(from, old, read), stateOf(to, fresh, read)];
    if (!isSameState(before, after)) revision.changes.push({ path: prefix + path, before, after });
    if (revision.changes.length > limits.files) throw tooLarge(`over ${limits.files} files differ (limits.files)`);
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
  revision.notes.push(...noteKept(kept));
  return revision;
}

const statOf = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });

const modeOf = ({ mode }: Stats): number => (mode & 0o100 ? 0o100755 : 0o100644);

function stateOf(path: string, stats: Stats | undefined, read: ReturnType<typeof readerWithin>): FileState | null {
  if (stats?.isSymbolicLink()) return { content: readlinkSync(path, "buffer"), mode: 0o120000 };
  return stats?.isFile() ? { content: read(path, stats.size), mode: modeOf(stats) } : null;
}
