import { realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { ignoring } from "@scriptor/disk";
import { parentsOf } from "@scriptor/journal";
import type { FileChange } from "@scriptor/patch-format";
import { PROJECT_FILE } from "@scriptor/settings";
import type { Rejection, Terms } from "../types.js";

/** Why these changes are beyond the sender's rights, if they are. */
export async function findForbidden(root: string, terms: Terms, changes: FileChange[]): Promise<Rejection | undefined> {
  const paths = changes.map(({ path }) => path);
  const settings = terms.remote && findSettings(root, paths);
  if (settings) return { reason: "forbidden", message: `a remote sender may not change ${settings}` };
  const guarded = terms.protect?.length && (await findProtected(terms.protect, paths));
  return guarded ? { reason: "forbidden", message: `${guarded} is protected` } : undefined;
}

function findSettings(root: string, paths: string[]): string | undefined {
  // The settings may be a link to a file of another name.
  const real = ignoring(["ENOENT", "ELOOP"], () => realpathSync(join(root, PROJECT_FILE)));
  return paths.find((path) => basename(path).toLowerCase() === PROJECT_FILE || join(root, path) === real);
}

async function findProtected(globs: string[], paths: string[]): Promise<string | undefined> {
  const { default: picomatch } = await import("picomatch");
  const matchers = globs.map((glob) =>
    picomatch(glob.replace(/^\.\/|\/+$/g, ""), {
      dot: true,
      nocase: true,
      basename: !glob.replace(/\/+$/, "").includes("/"),
    }),
  );
  return paths.find((path) => [path, ...parentsOf(path)].some((each) => matchers.some((matches) => matches(each))));
}
