import { join } from "node:path";
import { exists } from "@scriptor/disk";
import { findCommit, gitIn, unreadable } from "./checkout.js";
import type { Source } from "./source.js";

/** The commit that a submodule has checked out; or the index's, if it has not been fetched. */
export async function findSubmoduleCommit(top: string, path: string): Promise<string | undefined> {
  const folder = join(top, path);
  return exists(join(folder, ".git")) ? findCommit(gitIn(folder), "HEAD") : gitIn(top).ask(["rev-parse", `:0:${path}`]);
}

/** A patch cannot move a submodule, and the rest of the work may need that move. So the project must have made it. */
export async function checkSubmodule({ project }: Source, path: string, wanted?: string): Promise<void> {
  if ((await findSubmoduleCommit(project.top, path)) === wanted) return;
  const step = wanted ? `bring it to ${wanted.slice(0, 10)}` : "remove it";
  throw unreadable(`${path} is a submodule, which a patch cannot change; ${step} in the project, then land again`);
}
