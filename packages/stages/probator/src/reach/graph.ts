import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { bestEffort } from "@scriptor/disk";
import type { Edit } from "../edits.js";
import { listFiles, readText } from "../files.js";
import { goLinks } from "./go.js";
import { javascriptLinks } from "./javascript.js";
import { ANYTHING, FAR, groupBy, type Link, type Linker, linksTo, NAMED, type Sources } from "./links.js";
import { pythonLinks } from "./python.js";

// Files are scanned, not parsed: a project is read in a fraction of the time, and a module that is named in a string,
// as in a mock, should count too. A link too many costs only time.

const LANGUAGES: [files: RegExp, linker: (sources: Sources) => Linker][] = [
  [/\.py$/, pythonLinks],
  [/\.([cm]?[jt]s|[jt]sx|vue|svelte)$/, javascriptLinks],
  [/\.go$/, goLinks],
];
/** Unlike elsewhere `build` and `dist` count, since they may be source and may be imported. */
const SKIPPED = /^(\.(?!storybook|config).*|node_modules|venv|vendor|__pycache__)$/;
const MAX_SOURCES = 20_000;
const MAX_BYTES = 2 ** 20;
const IMPORT = /\b(from|import|require)[\s(]*["'][^"'\n]*["']/g;
const FILE_NAME = /(?<=["'`/])[\w*@+-]*(\.[\w-]+)+(?=["'`])|(?<=["'`/])[A-Z]{4,}(?=["'`])/g;

/** Which file uses which, before a change or after it. Paths are relative to the root. */
export interface Graph extends Sources {
  /** How many imports lie between these files and each that uses them. From `FAR` on, that is only a may-be. */
  usersOf(paths: readonly string[]): Map<string, number>;
  /** The other way round. It holds `ANYTHING` if what they use cannot be told. */
  usedBy(paths: readonly string[], within?: number): Map<string, number>;
}

export const isTraced = (path: string): boolean => LANGUAGES.some(([files]) => files.test(path));

/** Undefined for a project that is too large. */
export function readGraph(root: string, edits: readonly Edit[]): Graph | undefined {
  const sources = readSources(root, edits);
  if (sources.files.filter(isTraced).length > MAX_SOURCES) return undefined;
  const [forward, backward] = [new Map<string, Link[]>(), new Map<string, Link[]>()];
  const connect = (node: string, links: Link[]): void => {
    forward.set(node, links);
    for (const [target, length] of links)
      if (!backward.get(target)?.push([node, length])) backward.set(target, [[node, length]]);
  };
  const byName = groupBy(sources.files, namesOf);
  for (const [name, files] of byName) connect(name, linksTo(files, 0));
  const named = (text: string): Link[] =>
    linksTo(
      namesIn(text).filter((name) => byName.has(name)),
      NAMED,
    );
  for (const [pattern, makeLinker] of LANGUAGES) {
    const files = sources.files.filter((path) => pattern.test(path));
    const linksOf = files.length > 0 ? makeLinker(sources) : () => [];
    // A link may lead to a group of files, which then has links of its own.
    const nodes = new Set(files);
    for (const node of nodes) {
      const text = node.endsWith("/") ? "" : sources.textOf(node);
      const links: Link[] = text === undefined ? [[ANYTHING, FAR]] : [...linksOf(node, text), ...named(text)];
      connect(node, links);
      for (const [target] of links) if (target.endsWith("/")) nodes.add(target);
    }
  }
  return {
    ...sources,
    usersOf: (paths) => distances(backward, [...paths, ANYTHING]),
    usedBy: (paths, within) => distances(forward, paths, within),
  };
}

/** An edited file has both its texts, so that an import counts whether it comes or goes. */
function readSources(root: string, edits: readonly Edit[]): Sources {
  const texts = new Map<string, string | undefined>(
    edits.map(({ path, before = "", after = "" }) => [path, `${after}\n${before}`]),
  );
  const read = (path: string): string | undefined =>
    bestEffort(() => (statSync(path).size <= MAX_BYTES ? readText(path) : undefined));
  return {
    files: [...new Set([...listFiles(root, SKIPPED), ...texts.keys()])].sort(),
    textOf: (path) => (texts.has(path) ? texts : texts.set(path, read(join(root, path)))).get(path),
  };
}

/** Files of one name are a group, which a string can mean. Prose can also be meant by a pattern such as "*.md". */
function namesOf(path: string): string[] {
  const kind = /\.(md|rst)$/.exec(path)?.[0];
  return [basename(path), ...(kind ? [kind, `*${kind}`] : [])].map((name) => `/${name}`);
}

const namesIn = (text: string): string[] =>
  [...new Set(text.replace(IMPORT, "").match(FILE_NAME))].map((name) => `/${name}`);

/** Lengths are small whole numbers, so a list for each distance does for a priority queue. */
function distances(
  links: Map<string, Link[]>,
  starts: readonly string[],
  within = Number.POSITIVE_INFINITY,
): Map<string, number> {
  const found = new Map<string, number>();
  const waiting: string[][] = [[...starts]];
  for (let distance = 0; distance < waiting.length && distance <= within; distance++) {
    for (const node of waiting[distance] ?? []) {
      if (found.has(node)) continue;
      found.set(node, distance);
      for (const [next, length] of links.get(node) ?? [])
        if (!waiting[distance + length]?.push(next)) waiting[distance + length] = [next];
    }
  }
  return found;
}
