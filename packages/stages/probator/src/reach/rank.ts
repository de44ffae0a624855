import { basename } from "node:path";
import type { Edit } from "../edits.js";
import { literally } from "../files.js";
import type { Graph } from "./graph.js";
import { ANYTHING, FAR, groupBy, IMPORTED } from "./links.js";

const DEFINITION =
  /^\s*(?:(?:export|default|async|pub|static)\s+)*(?:def|class|function\*?|func(?: \([^)]*\))?)\s+([\w$]+)|^(?:export\s+)?(?:(?:const|let|var)\s+)?([\w$]+)\s*(?::[^=]+)?=(?!=)/;
const MAX_NAMES = 200;
const MAX_NEIGHBOURS = 5;
/** How many imports nearer each sign brings a test file. */
const SIGNS = { failedLately: 0.9, isNamedAfter: 0.6, usesName: 0.7 };
/** The distance of a file that has a sign, and no import that is known. */
const UNLINKED = 5;

export interface Ranked {
  file: string;
  /** The lower, the likelier to fail. */
  rank: number;
  /** It uses a name whose definition is changed. */
  usesName: boolean;
}

/** The test files that a change may well break, likeliest first, and otherwise in their own order. */
export function rankTests(
  graph: Graph,
  edits: readonly Edit[],
  tests: readonly string[],
  failedLately: readonly string[] = [],
): Ranked[] {
  const distances = graph.usersOf(edits.map(({ path }) => path));
  const subjects = new Set(edits.map(({ path }) => subjectOf(path)));
  const names = changedNames(edits);
  const use = names.length > 0 ? new RegExp(`(?<![\\w$])(${names.map(literally).join("|")})(?![\\w$])`) : undefined;
  const ranked = tests.flatMap((file): Ranked[] => {
    const distance = distances.get(file) ?? FAR;
    const hasFailed = failedLately.includes(file);
    const isNamedAfter = subjects.has(subjectOf(file));
    if (distance >= FAR && !hasFailed && !isNamedAfter) return [];
    const usesName = use?.test(graph.textOf(file) ?? "") ?? false;
    const nearer =
      (hasFailed ? SIGNS.failedLately : 0) + (isNamedAfter ? SIGNS.isNamedAfter : 0) + (usesName ? SIGNS.usesName : 0);
    const rank = distance === 0 ? Number.MIN_SAFE_INTEGER : (distance < FAR ? distance : UNLINKED) - nearer;
    return [{ file, rank, usesName }];
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}

/** "dates" for dates.py, test_dates.py, dates.spec.ts and dates/index.js. */
const subjectOf = (path: string): string =>
  basename(path.replace(/\/(index|__init__)\.\w+$/, ""))
    .replace(/\..*/, "")
    .replace(/^(test)?[_-]+|[_-](test|spec)$/g, "");

/** The definitions in which the changed lines lie. */
export function changedNames(edits: readonly Edit[]): string[] {
  const names = edits.flatMap(({ before = "", after = "" }) => [...namesAt(after, before), ...namesAt(before, after)]);
  return [...new Set(names)].filter((name) => !name.startsWith("__")).slice(0, MAX_NAMES);
}

/** Each line that `other` lacks belongs to the nearest definitions above it that are indented no further. */
function namesAt(text: string, other: string): Set<string> {
  const unmatched = groupBy(other.split("\n"), (line) => [line]);
  const names = new Set<string>();
  let open: { name: string; indent: number }[] = [];
  for (const line of text.split("\n")) {
    const isKept = unmatched.get(line)?.pop() !== undefined;
    const indent = line.search(/\S/);
    const [, declared, assigned] = DEFINITION.exec(line.slice(0, 200)) ?? [];
    const name = declared ?? assigned;
    if (name) open = [...open.filter((each) => each.indent < indent), { name, indent }];
    if (!isKept && indent >= 0) for (const each of open) names.add(each.name);
  }
  return names;
}

/**
 * The test files before this one that could leave something behind for it: they import what it or the changed files
 * import, or one of those. What many tests import says nothing, unless the test is new or edited.
 */
export function neighboursOf(
  graph: Graph,
  file: string,
  changed: readonly string[],
  tests: readonly string[],
): string[] {
  const importsOf = (paths: string[]): string[] => [...graph.usedBy(paths, IMPORTED).keys()];
  const users = groupBy(tests, (path) => importsOf([path]));
  const most = changed.includes(file) ? tests.length : Math.max(MAX_NEIGHBOURS, tests.length / 10);
  const shared = importsOf([file, ...changed])
    .map((used) => users.get(used) ?? [])
    .filter(({ length }) => length <= most);
  const earlier = new Set(tests.slice(0, tests.indexOf(file)));
  const others = shared.sort((a, b) => a.length - b.length).flat();
  return [...new Set(others)].filter((other) => earlier.has(other)).slice(0, MAX_NEIGHBOURS);
}

/** How near a change to some paths is to these test files: `Infinity` if they cannot feel it, `FAR` if that is not known. */
export function nearnessTo(
  graph: Graph,
  tests: readonly string[],
  isTraceable: (path: string) => boolean,
): (paths: readonly string[]) => number {
  const used = graph.usedBy(tests);
  const subjects = new Set(tests.map(subjectOf));
  const nearness = (path: string): number => {
    const distance = used.get(path);
    if (distance === undefined) return used.has(ANYTHING) || !isTraceable(path) ? FAR : Number.POSITIVE_INFINITY;
    return Math.min(FAR, distance - (distance >= IMPORTED && subjects.has(subjectOf(path)) ? SIGNS.isNamedAfter : 0));
  };
  return (paths) => paths.reduce((least, path) => Math.min(least, nearness(path)), Number.POSITIVE_INFINITY);
}
