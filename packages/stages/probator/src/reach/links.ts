/** Stands for what a file loads by a computed name, or runs in another process. */
export const ANYTHING = "\0";

/** The lengths of links: an import, a name in a string, what is loaded unasked, and a link to `ANYTHING`. */
export const [IMPORTED, NAMED, IMPLIED, FAR] = [1, 2, 3, 100];

/** A target that ends with a slash is a group of files, such as a package. */
export type Link = [target: string, length: number];

/** What one file or group uses. */
export type Linker = (path: string, text: string) => Link[];

export interface Sources {
  files: string[];
  /** Undefined for a file that is too large or cannot be read. */
  textOf(path: string): string | undefined;
}

export const linksTo = (targets: readonly string[], length: number): Link[] =>
  targets.map((target) => [target, length]);

export function groupBy<T>(items: Iterable<T>, keysOf: (item: T) => string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) for (const key of keysOf(item)) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  return groups;
}

/** A folder and those above it, up to the root, which is ".". */
export const foldersOf = (path: string): string[] =>
  path
    .split("/")
    .map((_, i, parts) => parts.slice(0, i).join("/") || ".")
    .reverse();
