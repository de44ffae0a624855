import { dirname, join, relative } from "node:path";
import { foldersUp, shellQuote } from "@scriptor/subprocess";
import { has, readText, stringsIn, tableAt } from "../files.js";
import type { Place, Runner, Workspace } from "../runner.js";
import { readManifest } from "../scripts.js";
import { foldersMatching } from "../workspace.js";

const PLACEHOLDER = /^\s*(echo\b[^&|;]*((&&|;)\s*exit \d\s*)?)?$/;
const LOCKFILES = { pnpm: "pnpm-lock.yaml", yarn: "yarn.lock", npm: "package-lock.json" };
const FOLDER_FLAGS: Record<string, string> = { pnpm: "--dir", yarn: "--cwd", npm: "--prefix" };
const TESTS_ALL = /^(?=[^&|;]*\s(-r|--recursive|--workspaces|-ws)(\s|$))[^&|;]*\stest(\s[^&|;]*)?$/;
const DEPENDENCIES = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/** The `test` script of a package.json. Which runner it starts shows when it runs. */
export const packageScript: Runner = {
  name: "npm",
  covers: /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/,
  settings: /(^|\/)package\.json$/,
  find(place) {
    const { folder, root } = place;
    const { scripts } = readManifest(folder);
    if (typeof scripts?.test !== "string" || PLACEHOLDER.test(scripts.test)) return undefined;
    const runner = foldersUp(folder, root).map(managerOf).find(Boolean) ?? "npm";
    const builds = findStaleBuilds(place).map(
      (each) => `${runner} ${FOLDER_FLAGS[runner]} ${shellQuote(relative(folder, each))} run build`,
    );
    return { runner, command: [...builds, `${runner} test`].join(" && "), scripts };
  },
  workspace,
};

function workspace(top: string): Workspace | undefined {
  const patterns = workspacePatterns(top);
  if (patterns.length === 0) return undefined;
  const folders = [top, ...foldersMatching(top, patterns, "package.json")];
  const manifests = new Map(folders.map((folder) => [folder, readManifest(folder)]));
  const byName = new Map([...manifests].map(([folder, { name }]) => [name, folder]));
  const members = [...manifests].map(([folder, manifest]) => {
    const declared = DEPENDENCIES.flatMap((kind) => Object.entries(tableAt(manifest, kind)));
    return { folder, needs: declared.flatMap(([name, range]) => target(folder, name, String(range), byName) ?? []) };
  });
  const script = String(manifests.get(top)?.scripts?.test);
  return { top, members, isTestedAtTop: TESTS_ALL.test(script) && !/\s(--filter|-F)\b/.test(script) };
}

/** The changed members that a package imports through their build, where its tests would see the old code. In order. */
function findStaleBuilds({ folder, root, changed }: Place): string[] {
  const isChanged = (member: string): boolean => changed.some((path) => join(root, path).startsWith(`${member}/`));
  if (changed.every((path) => join(root, path).startsWith(`${folder}/`))) return [];
  const { members = [], top } = foldersUp(folder, root).map(workspace).find(Boolean) ?? {};
  const [seen, needed] = [new Set([folder, top]), [] as string[]];
  const visit = (member: string): void => {
    for (const each of members.find((other) => other.folder === member)?.needs ?? []) {
      if (seen.has(each)) continue;
      seen.add(each);
      visit(each);
      needed.push(each);
    }
  };
  visit(folder);
  return needed.filter((member) => isChanged(member) && isBuilt(member));
}

/** A package whose build is not there is read from its source, or not at all. */
function isBuilt(folder: string): boolean {
  const { scripts, main, module, exports } = readManifest(folder);
  const output = /"(?:\.\/)?(dist|build|lib|out)\//.exec(JSON.stringify([exports, main, module]))?.[1];
  return typeof scripts?.build === "string" && output !== undefined && has(folder, output) && has(folder, "src");
}

function managerOf(folder: string): string | undefined {
  const declared = String(readManifest(folder).packageManager);
  const managers = Object.entries(LOCKFILES);
  const found =
    managers.find(([name]) => declared.startsWith(`${name}@`)) ?? managers.find(([, lock]) => has(folder, lock));
  return found?.[0] ?? (has(folder, "pnpm-workspace.yaml") ? "pnpm" : undefined);
}

function workspacePatterns(top: string): string[] {
  const { workspaces } = readManifest(top);
  const yaml = readText(top, "pnpm-workspace.yaml").replace(/(^|\s)#.*/g, "");
  const listed = /^packages:(.*(\r?\n([ \t-].*)?)*)/m.exec(yaml)?.[1] ?? "";
  const ofPnpm = listed.match(/"[^"]*"|'[^']*'|[^\s,[\]-][^\s,\]]*/g)?.map((word) => word.replace(/["']/g, "")) ?? [];
  return [...stringsIn(workspaces), ...stringsIn(tableAt(workspaces).packages), ...ofPnpm];
}

/** The member that a dependency means: by its path, by the name behind an alias, or by its own. */
function target(folder: string, name: string, range: string, byName: Map<unknown, string>): string | undefined {
  const path = /^(?:file:|link:|portal:|workspace:(?=\.))(.*)/.exec(range)?.[1];
  if (path) return dirname(join(folder, path, "package.json"));
  return byName.get(/^workspace:(.+)@/.exec(range)?.[1] ?? name);
}
