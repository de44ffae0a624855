import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, extname, join, relative } from "node:path";
import { bestEffort } from "@scriptor/disk";
import { foldersUp } from "@scriptor/subprocess";
import { parseSettings } from "./parse-settings.js";

/** Contents by their path from the root; null for a file that is deleted. */
export type Changes = ReadonlyMap<string, Uint8Array | null>;

/** A file's place in its project, as the patch leaves that. Apart from `path`, paths are absolute. */
export interface Site {
  root: string;
  path: string;
  file: string;
  /** The repository's top, or else the root. */
  top: string;
  /** The folders whose settings can apply: from the file's own up to the top. */
  folders: string[];
  changes: Changes;
  read(file: string): string | undefined;
  /** The data in a TOML, JSON or YAML file. */
  parse(file: string): unknown;
  list(folder: string): string[];
  /** The same place without the patch. */
  unpatched(): Site;
}

export const isInside = (path: string): boolean => !join(".", path, "/").startsWith("../");

const NO_CHANGES: Changes = new Map();

/** Gives the sites of one project. They share what they read, so they serve one call. */
export function siteFinder(root: string): (path: string, changes?: Changes) => Site {
  const top = foldersUp(root).find((folder) => existsSync(join(folder, ".git"))) ?? root;
  // Settings that cannot be read are none, for the tools as well.
  const readDisk = remembering((file) => (existsSync(file) ? bestEffort(() => readFileSync(file, "utf8")) : undefined));
  const pathOf = remembering((file) => relative(root, file));
  const list = remembering((folder) => bestEffort(() => readdirSync(folder).sort()) ?? []);
  const parserFor = remembering((ending) => remembering((text) => parseSettings(ending, text)));
  const siteOf = (path: string, changes = NO_CHANGES): Site => {
    const read = (file: string): string | undefined => {
      const changed = changes.get(pathOf(file));
      if (changed !== undefined) return changed ? Buffer.from(changed).toString() : undefined;
      return readDisk(file);
    };
    const parse = (file: string): unknown => parserFor(extname(file))(read(file) ?? "");
    const file = join(root, path);
    const folders = foldersUp(dirname(file), top);
    return { root, path, file, top, folders, changes, read, parse, list, unpatched: () => siteOf(path) };
  };
  return siteOf;
}

function remembering<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as T;
  };
}
