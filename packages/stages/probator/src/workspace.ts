import { basename, dirname, join, normalize } from "node:path";
import { foldersUp } from "@scriptor/subprocess";
import picomatch from "picomatch";
import { listFiles } from "./files.js";
import { once } from "./once.js";
import type { Runner, Workspace } from "./runner.js";
import type { Suite } from "./suite.js";

export interface Dependent {
  runner: Runner;
  folder: string;
}

/**
 * Gives the packages of a workspace that a change to a file can break, besides its own. A file outside the packages
 * is shared by all of them, which counts only if it has no suite of its own.
 */
export function dependentsFinder(root: string, runners: Runner[]): (path: string, hasSuite: boolean) => Dependent[] {
  const kinds = runners.flatMap((runner) =>
    runner.workspace ? [{ runner, workspaceOf: once((folder) => runner.workspace?.(folder, root)) }] : [],
  );
  return (path, hasSuite) => {
    const folders = foldersUp(dirname(join(root, path)), root);
    // A file in one language is not traced through the packages of another.
    const own = runners.filter(({ covers }) => covers?.test(path));
    return kinds
      .filter(({ runner }) => own.length === 0 || own.includes(runner))
      .flatMap(({ runner, workspaceOf }) => {
        const workspace = folders.map(workspaceOf).find(Boolean);
        return workspace ? affected(workspace, folders, hasSuite).map((folder) => ({ runner, folder })) : [];
      });
  };
}

function affected({ top, members }: Workspace, folders: string[], hasSuite: boolean): string[] {
  const changed = folders.find((folder) => members.some((member) => member.folder === folder)) ?? top;
  if (changed === top && !hasSuite) return members.map(({ folder }) => folder);
  const reached = new Set([changed]);
  for (const needed of reached) {
    for (const { folder, needs } of members) if (needs.includes(needed)) reached.add(folder);
  }
  return [...reached].slice(1);
}

/** Leaves out the suites of a workspace's members where that of its top is among them and runs them anyway. */
export function withoutRepeats(suites: Suite[], runnerOf: (suite: Suite) => Runner | undefined): Suite[] {
  if (suites.length < 2) return suites;
  const repeats = suites.flatMap((top) => {
    const workspace = runnerOf(top)?.workspace?.(top.folder, top.root);
    const members = workspace?.isTestedAtTop ? workspace.members.map(({ folder }) => folder) : [];
    return suites.filter((each) => each !== top && runnerOf(each) === runnerOf(top) && members.includes(each.folder));
  });
  return suites.filter((suite) => !repeats.includes(suite));
}

/** The folders under `top` that hold a manifest and fit the patterns, of which those with `!` take some out. */
export function foldersMatching(top: string, patterns: string[], manifest: string): string[] {
  const globs = (list: string[]): string[] =>
    list.map((pattern) => normalize(`${pattern.replace(/^!/, "")}/${manifest}`));
  const [wanted, unwanted] = [patterns.filter((each) => each[0] !== "!"), patterns.filter((each) => each[0] === "!")];
  const fits = picomatch(globs(wanted), { ignore: globs(unwanted) });
  // A member may well be called `build` or `target`.
  return listFiles(top, /^(\..*|node_modules)$/)
    .filter((path) => basename(path) === manifest && fits(path))
    .map((path) => dirname(join(top, path)));
}
