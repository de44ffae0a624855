import { mkdirSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { exists, ignoring } from "@scriptor/disk";
import { findTool, run } from "@scriptor/subprocess";
import type { Copy } from "./copy.js";
import { counterpartOf } from "./counterpart.js";

const MANIFESTS = ["pyproject.toml", "setup.py", "setup.cfg"];

/** Prints each folder on the import path, and each package that a finder of setuptools maps, as "NAME\tPLACE". */
const QUERY = `
import sys
del sys.path[0]
from os.path import realpath
for place in sys.path:
    if not place.startswith(sys.prefix + "/lib"):
        print("\\t" + realpath(place))
for name, module in list(sys.modules.items()):
    if name.startswith("__editable__"):
        for package, place in getattr(module, "MAPPING", {}).items():
            print(package + "\\t" + realpath(place))
`;

/**
 * An editable install imports the original, whatever folder the tests run in. Gives the folders that, first on
 * PYTHONPATH, make it import the copy. `project` is the original's folder.
 */
export async function editablePaths(copy: Copy, project: string, signal?: AbortSignal): Promise<string[]> {
  const environments = copy.shared.map((folder) => join(copy.root, folder, "bin/python")).filter(exists);
  const isPython = MANIFESTS.some((name) => exists(join(project, name)));
  const outside = (isPython && (findTool("python3") ?? findTool("python"))) || [];
  const paths = new Set<string>();
  for (const python of [...environments, outside].flat()) {
    const options = { cwd: project, timeout: 60, maxStdout: 2 ** 20, signal };
    const { stdout } = await run([python, "-B", "-c", QUERY], options);
    for (const [, name = "", original = ""] of stdout.toString().matchAll(/^(.*?)\t(.*)$/gm)) {
      const place = counterpartOf(copy, original);
      if (place) paths.add(name === "" ? place : folderThatImports(copy, name, place));
    }
  }
  return [...paths];
}

/** A package may be installed under another name than its folder's, and then a link supplies that name. */
function folderThatImports(copy: Copy, name: string, place: string): string {
  const tail = `/${name.replaceAll(".", "/")}`;
  if (place.endsWith(tail)) return place.slice(0, -tail.length);
  const folder = join(dirname(copy.path), `${basename(copy.path)}.imports`);
  const suffix = exists(place) ? "" : ".py";
  // Through the link of a parent package, this would be written into the copy's own code.
  if (!name.includes(".")) {
    mkdirSync(folder, { recursive: true });
    ignoring(["EEXIST"], () => symlinkSync(place + suffix, folder + tail + suffix));
  }
  return folder;
}
