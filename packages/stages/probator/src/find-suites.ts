import { dirname, join, relative, resolve } from "node:path";
import { foldersUp } from "@scriptor/subprocess";
import { listFiles } from "./files.js";
import { once } from "./once.js";
import type { Place, Runner } from "./runner.js";
import { RUNNERS } from "./runners/index.js";
import { readManifest } from "./scripts.js";
import type { Suite } from "./suite.js";
import { dependentsFinder, withoutRepeats } from "./workspace.js";

export interface FindOptions {
  /** Takes the place of whatever would be found. */
  command?: string;
  junit?: string;
  /** Asked before the built-in ones. */
  runners?: readonly Runner[];
}

/** The suites that cover these files, given relative to the root. Without files, those of the root itself. */
export function findSuites(root: string, paths: readonly string[] = [], options: FindOptions = {}): Suite[] {
  return suiteFinder(root, options, paths)(paths);
}

/** Like `findSuites`, for many calls on a tree that does not change between them. `changed` holds all their paths. */
export function suiteFinder(
  projectRoot: string,
  { command, junit, runners: added = [] }: FindOptions = {},
  changed: readonly string[] = [],
): (paths: readonly string[]) => Suite[] {
  const root = resolve(projectRoot);
  if (command) {
    const { scripts } = readManifest(root);
    const suite: Suite = { runner: "configured", root, folder: root, command, junit, scripts };
    return () => [suite];
  }
  const runners = [...added, ...RUNNERS].filter(({ find }) => find);
  const placeOf = once((folder) => makePlace(folder, root, changed));
  const known = new Map<string, Suite>();
  const runnerOf = new Map<Suite, Runner>();

  /** Of the runners for one kind of file, the first that finds a suite has it. */
  const firstSuite = (among: Runner[], folder: string): Suite | undefined => {
    for (const runner of among) {
      const found = foundBy.get(runner)?.(folder);
      if (!found) continue;
      const suite = { runner: runner.name, root, folder, junit, ...found };
      const key = `${suite.folder}\0${suite.command}`;
      if (!known.has(key)) runnerOf.set(suite, runner);
      return known.get(key) ?? known.set(key, suite).get(key);
    }
    return undefined;
  };
  const foundBy = new Map(runners.map((runner) => [runner, once((folder) => runner.find?.(placeOf(folder)))]));
  const kinds = [...new Set(runners.map(({ covers }) => covers))].map((covers) =>
    runners.filter((runner) => runner.covers === covers),
  );

  /** The nearest suite in the file's own language; else all those of the nearest package; else a stray one. */
  const nearestSuites = (path: string): Suite[] => {
    const folders = foldersUp(dirname(join(root, path)), root);
    const own = runners.filter(({ covers }) => covers?.test(path) ?? true);
    const suitesOfPackage = (folder: string): Suite[] => {
      const owners = kinds.map((kind) => kind.filter(({ owns }) => owns?.(placeOf(folder)) ?? true));
      return owners.flatMap((kind) => firstSuite(kind, folder) ?? []);
    };
    return (
      firstOf(folders, (folder) => [firstSuite(own, folder) ?? []].flat()) ??
      firstOf(folders, suitesOfPackage) ??
      firstOf(folders.toReversed(), (folder) => [firstSuite(runners, folder) ?? []].flat()) ??
      []
    );
  };

  const dependentsOf = dependentsFinder(root, runners);
  return (paths) => {
    const suites = (paths.length > 0 ? paths : ["-"]).flatMap((path) => {
      const own = nearestSuites(path);
      const dependents = dependentsOf(path, own.length > 0).flatMap(
        ({ runner, folder }) =>
          firstOf(foldersUp(folder, root), (each) => [firstSuite([runner], each) ?? []].flat()) ?? [],
      );
      return [...own, ...dependents];
    });
    return withoutRepeats([...new Set(suites)], (suite) => runnerOf.get(suite));
  };
}

function makePlace(folder: string, root: string, changed: readonly string[]): Place {
  const added = (): string[] =>
    changed.map((path) => relative(folder, join(root, path))).filter((path) => !path.startsWith("../"));
  let files: string[] | undefined;
  return { folder, root, changed, files: () => (files ??= [...new Set([...listFiles(folder), ...added()])]) };
}

function firstOf(folders: string[], suitesIn: (folder: string) => Suite[]): Suite[] | undefined {
  for (const folder of folders) {
    const suites = suitesIn(folder);
    if (suites.length > 0) return suites;
  }
  return undefined;
}
