import { lstatSync, mkdirSync, readdirSync, symlinkSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { findEntries, findRealPath } from "@scriptor/disk";
import type { Copy } from "./copy.js";
import { counterpartOf } from "./counterpart.js";

/**
 * A workspace's node_modules links to its own packages, which through a shared folder would be the original's.
 * Each such folder becomes one of links, in which those lead to the copy.
 */
export function redirectWorkspaceLinks(copy: Copy): void {
  for (const folder of copy.shared.filter((each) => basename(each) === "node_modules")) {
    const [from, to] = [join(copy.root, folder), join(copy.path, folder)];
    if (lstatSync(to, { throwIfNoEntry: false })?.isSymbolicLink()) redirect(copy, from, to);
  }
}

/** `to` is a link to `from`. */
function redirect(copy: Copy, from: string, to: string): void {
  if (!leadsHome(copy, from)) return;
  unlinkSync(to);
  mkdirSync(to);
  for (const name of readdirSync(from)) {
    const own = ownTarget(copy, join(from, name));
    symlinkSync(own ?? join(from, name), join(to, name));
    if (!own && isGroup(name)) redirect(copy, join(from, name), join(to, name));
  }
}

const isGroup = (name: string): boolean => name.startsWith("@") || name === ".bin";

function leadsHome(copy: Copy, folder: string): boolean {
  return findEntries(folder).some((entry) =>
    entry.isSymbolicLink()
      ? ownTarget(copy, join(folder, entry.name)) !== undefined
      : isGroup(entry.name) && leadsHome(copy, join(folder, entry.name)),
  );
}

function ownTarget(copy: Copy, path: string): string | undefined {
  const target = findRealPath(path);
  return target && counterpartOf(copy, target);
}
