import { dirname, join } from "node:path";
import { foldersUp } from "@scriptor/subprocess";
import { has, readText, stringsIn, tableAt } from "../files.js";
import type { Runner, Workspace } from "../runner.js";
import { readManifest } from "../scripts.js";
import { foldersMatching } from "../workspace.js";

const PLACEHOLDER = /^\s*(echo\b[^&|;]*((&&|;)\s*exit \d\s*)?)?$/;
const LOCKFILES = { pnpm: "pnpm-lock.yaml", yarn: "yarn.lock", npm: "package-lock.json" };
const DEPENDENCIES = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/** The `test` script of a package.json. Which runner it starts shows when it runs. */
export const packageScript: Runner = {
  name: "npm",
  covers: /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/,
  settings: /(^|\/)package\.json$/,
  find({ folder, root }) {
    const { scripts } = readManifest(folder);
    if (typeof scripts?.test !== "string" || PLACEHOLDER.test(scripts.test)) return undefined;
    const runner = foldersUp(folder, root).map(managerOf).find(Boolean) ?? "npm";
    return { runner, command: `${runner} test`, scripts };
  },
  workspace(top): Workspace | undefined {
    const patterns = workspacePatterns(top);
    if (patterns.length === 0) return undefined;
    const folders = [top, ...foldersMatching(top, patterns, "package.json")];
    const manifests = new Map(folders.map((folder) => [folder, readManifest(folder)]));
    const byName = new Map([...manifests].map(([folder, { name }]) => [name, folder]));
    const members = [...manifests].map(([folder, manifest]) => {
      const declared = DEPENDENCIES.flatMap((kind) => Object.entries(tableAt(manifest, kind)));
      return { folder, needs: declared.flatMap(([name, range]) => target(folder, name, String(range), byName) ?? []) };
    });
    return { top, members };
  },
};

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
