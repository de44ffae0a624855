import { lstatSync, readFileSync, readlinkSync, type Stats } from "node:fs";
import { join } from "node:path";
import { ignoring } from "@scriptor/disk";
import type { Entry } from "@scriptor/perfector";
import { RejectionError } from "./types.js";

export const LINK_MODE = 0o120000;
export const MIB = 2 ** 20;

/** The folders on the way to a path, outermost first. */
export function parentsOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** Undefined for a path that does not exist, or that lies behind a link. */
export function statInside(root: string, path: string): Stats | undefined {
  const stat = (each: string): Stats | undefined =>
    ignoring(["ENOTDIR"], () => lstatSync(join(root, each), { throwIfNoEntry: false }));
  return parentsOf(path).every((parent) => stat(parent)?.isDirectory()) ? stat(path) : undefined;
}

export function readEntry(root: string, path: string, maxBytes = Infinity): Entry {
  const stats = statInside(root, path);
  if (!stats) return null;
  if (stats.isDirectory()) return "folder";
  if (stats.isSymbolicLink()) return { content: readlinkSync(join(root, path), "buffer"), mode: LINK_MODE };
  if (!stats.isFile()) throw new RejectionError("io-error", `${path} is not a regular file`);
  if (stats.size > maxBytes)
    throw new RejectionError("too-large", `${path} is over ${maxBytes / MIB} MiB (limits.file_mib)`);
  return { content: readFileSync(join(root, path)), mode: stats.mode & 0o100 ? 0o100755 : 0o100644 };
}

/** The file at a path; null for none, or for a folder. */
export function readState(root: string, path: string): Exclude<Entry, "folder"> {
  const entry = readEntry(root, path);
  return entry === "folder" ? null : entry;
}
