import { lstatSync, readFileSync, readlinkSync, readSync, type Stats } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ignoring, listFolder, withFile } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import type { FileState } from "@scriptor/patch-format";
import type { Entry } from "@scriptor/perfector";

export const LINK_MODE = 0o120000;
const PIECE = 2 ** 20;

/** The tree cannot take a change. Its code is the reason for the verdict. */
export class TreeError extends ScriptorError {
  declare readonly code: "io-error" | "too-large" | "conflict";

  constructor(code: TreeError["code"], message: string, cause?: unknown) {
    super(code, message, { hint: "Mend the cause, then try again.", cause });
  }
}

/** The folders on the way to a path, outermost first. */
export function parentsOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

const stat = (path: string): Stats | undefined =>
  ignoring(["ENOTDIR"], () => lstatSync(path, { throwIfNoEntry: false }));

/** Undefined for a path that does not exist, that lies behind a link, or that is there only in another letter case. */
export function statInside(root: string, path: string): Stats | undefined {
  const statExactly = (each: string): Stats | undefined => {
    const stats = stat(join(root, each));
    return stats && (each === "." || realName(root, each) === basename(each)) ? stats : undefined;
  };
  return parentsOf(path).every((parent) => statExactly(parent)?.isDirectory()) ? statExactly(path) : undefined;
}

/** How the folder spells the last name of a path that exists. That differs only where the file system folds case. */
export function realName(root: string, path: string): string {
  const [folder, name] = [join(root, dirname(path)), basename(path)];
  const other = name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
  if (other === name || !ignoring(["ENAMETOOLONG"], () => stat(join(folder, other)))) return name;
  const names = listFolder(folder).map((each) => each.normalize());
  if (names.includes(name.normalize())) return name;
  return names.find((each) => each.toLowerCase() === name.normalize().toLowerCase()) ?? name;
}

/** A large file that still holds the bytes of a `likely` state is given with those, and costs no memory. */
export function readEntry(root: string, path: string, maxMib = Infinity, ...likely: (FileState | null)[]): Entry {
  const stats = statInside(root, path);
  if (!stats) return null;
  if (stats.isDirectory()) return "folder";
  if (stats.isSymbolicLink()) return { content: readlinkSync(join(root, path), "buffer"), mode: LINK_MODE };
  if (!stats.isFile()) throw new TreeError("io-error", `${path} is not a regular file`);
  if (stats.size > maxMib * 2 ** 20)
    throw new TreeError("too-large", `${path} is over ${maxMib} MiB (limits.file_mib)`);
  const known = likely.flatMap((each) =>
    stats.size > PIECE && each?.content.length === stats.size ? [each.content] : [],
  );
  const file = join(root, path);
  const content = ignoring(["ENOENT"], () => known.find((each) => holds(file, each)) ?? readFileSync(file));
  return content ? { content, mode: stats.mode & 0o100 ? 0o100755 : 0o100644 } : null;
}

/** The file at a path; null for none, or for a folder. */
export function readState(root: string, path: string, ...likely: (FileState | null)[]): FileState | null {
  const entry = readEntry(root, path, Infinity, ...likely);
  return entry === "folder" ? null : entry;
}

function holds(path: string, content: Uint8Array): boolean {
  const piece = Buffer.allocUnsafe(PIECE);
  return withFile(path, "r", (fd) => {
    for (let at = 0; ; ) {
      const length = readSync(fd, piece);
      if (length === 0) return at === content.length;
      if (!piece.subarray(0, length).equals(content.subarray(at, at + length))) return false;
      at += length;
    }
  });
}
