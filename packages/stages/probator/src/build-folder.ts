import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { keyOf, makeFolder, statePath } from "@scriptor/disk";
import { namesIn, readText } from "./files.js";

/** A lasting place outside a project for what is built from it. Those of projects that are gone are removed. */
export function buildFolder(project: string): string {
  const home = statePath("builds");
  for (const name of namesIn(home)) {
    const owner = readText(home, name, "project");
    if (owner && !existsSync(owner)) rmSync(join(home, name), { recursive: true, force: true });
  }
  const folder = join(home, keyOf(project));
  makeFolder(folder, 0o700);
  writeFileSync(join(folder, "project"), project);
  return join(folder, "build");
}
