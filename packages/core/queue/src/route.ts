import { realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { bestEffort, exists } from "@scriptor/disk";
import type { PatchFile } from "@scriptor/inbox";
import type { Rejection } from "@scriptor/pipeline";
import { findRoot } from "@scriptor/probator";

/** Where a waiting patch goes. `elsewhere` is one that another host may serve. */
export type Route =
  | {
      kind: "project";
      root: string;
      /** The file that line 1 names, relative to the root. */
      file?: string;
      project?: string;
    }
  | { kind: "elsewhere"; why: string }
  | ({ kind: "refused" } & Rejection);

const refused = (reason: Rejection["reason"], message: string): Route => ({ kind: "refused", reason, message });
const realFolder = (path: string): string | undefined =>
  bestEffort(() => (statSync(path).isDirectory() ? realpathSync(path) : undefined));

export function isInsideGit(root: string): boolean {
  return root.split("/").some((name) => name.toLowerCase() === ".git");
}

/** Reads line 1 of a patch in the inbox. In a `shared` inbox, only the listed `projects` are this host's. */
export function routePatch(
  { header, foreign, size }: PatchFile,
  projects: Record<string, string>,
  shared = false,
): Route {
  if (!header) return refused("unreadable", "it is not a regular file that can be read");
  const { address } = header;
  if (!address)
    return refused(
      "unreadable",
      size === 0 ? "the patch is empty" : 'line 1 is not "--- target: PATH"; queue other patches with scriptor submit',
    );
  if ("project" in address) {
    const path = projects[address.project];
    if (path === undefined)
      return { kind: "elsewhere", why: `"${address.project}" is not under [projects] on this machine` };
    const root = realFolder(path);
    return root
      ? { kind: "project", root, project: address.project }
      : refused("io-error", `the folder of project ${address.project} does not exist`);
  }
  // Only a line 1 that was typed by hand can have stray spaces at its end.
  const isTyped = header.kind === undefined && !exists(address.target);
  const target = isTyped ? address.target.replace(/(?<=\S)[ \t]+$/, "") : address.target;
  if (!isAbsolute(target) || target.includes("\0"))
    return refused("unreadable", `the target ${target} is not an absolute path`);
  const route = routeTarget(resolve(target), header.kind === "envelope");
  if (!foreign && !shared) return route;

  const listed = Object.entries(projects).flatMap(([name, path]) => [
    { name, path },
    { name, path: realFolder(path) ?? path },
  ]);
  const home = listed
    .filter(({ path }) => `${resolve(target)}/`.startsWith(`${path}/`))
    .sort((a, b) => b.path.length - a.path.length)[0];
  const root = home && realFolder(home.path);
  if (!home || !root) {
    return shared
      ? { kind: "elsewhere", why: `${target} is not in a project of this machine` }
      : refused("forbidden", "another user's patch may only target a project under [projects]");
  }
  if (!foreign || route.kind !== "project") return route;
  // A root further down would escape the project's settings.
  if (route.file === undefined && route.root !== root)
    return refused("forbidden", "another user's patch may not choose a root inside a project");
  return { kind: "project", root, project: home.name, file: route.file && relative(home.path, resolve(target)) };
}

function routeTarget(target: string, isRoot: boolean): Route {
  const folder = realFolder(target);
  if (!folder && isRoot) return refused("io-error", `the folder ${target} does not exist`);
  // The root is found along the path as written, so that a link on the way cannot move it.
  const found = folder ?? findRoot(target);
  const root = realFolder(found) ?? found;
  if (isInsideGit(root)) return refused("forbidden", `${target} is inside .git`);
  return folder ? { kind: "project", root } : { kind: "project", root, file: relative(found, target) };
}
