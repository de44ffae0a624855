import { cpSync, lstatSync, readdirSync, readlinkSync, realpathSync, symlinkSync, unlinkSync } from "node:fs";
import { basename, delimiter, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { ignoring, listFolder } from "@scriptor/disk";
import type { Copy } from "@scriptor/scratch";
import { projectPath, run, shellQuote } from "@scriptor/subprocess";
import type { Bench } from "./benches.js";

/** Prints the folders that Python imports from, with those that an editable install's finder adds. */
const IMPORT_FOLDERS = `
import os, sys
for name, module in list(sys.modules.items()):
    if name.startswith("__editable__"):
        for path in getattr(module, "MAPPING", {}).values():
            print(os.path.dirname(path))
print("\\n".join(sys.path))
`;

const isInside = (folder: string, path: string): boolean => `${path}/`.startsWith(`${folder}/`);

/** Makes a copy that stands at a path of its own run its own code, as far as that can be done without a mount. */
export async function detach(copy: Copy): Promise<Bench> {
  for (const folder of copy.shared.filter((each) => hasWorkspaceLinks(copy, each))) {
    unlinkSync(join(copy.path, folder));
    cpSync(join(copy.root, folder), join(copy.path, folder), { recursive: true, verbatimSymlinks: true });
  }
  repointLinks(copy, "");
  const PATH = projectPath(copy.path, copy.path);
  const python = await run(["python3", "-B", "-c", IMPORT_FOLDERS], { cwd: "/", env: { PATH }, timeout: 20 });
  const editable = python.output.split("\n").filter((folder) => isAbsolute(folder) && isOwn(copy, folder));
  const search = (...lists: (string | undefined)[]): string | undefined =>
    lists
      .flatMap((list) => (list ? list.split(delimiter) : []))
      .map((folder) => (isAbsolute(folder) && isOwn(copy, folder) ? twinOf(copy, realOf(folder)) : folder))
      .join(delimiter) || undefined;
  const { PYTHONPATH, NODE_PATH } = process.env;
  return {
    wrap: (command) => ["sh", "-c", repointCommand(copy, command)],
    cwd: copy.path,
    env: { PATH: search(PATH), PYTHONPATH: search(PYTHONPATH, ...editable), NODE_PATH: search(NODE_PATH) },
  };
}

const realOf = (path: string): string => ignoring([], () => realpathSync(path)) ?? path;
const twinOf = (copy: Copy, path: string): string => join(copy.path, relative(copy.root, path));

/** Whether a path leads to the project's own files, rather than to its dependencies or elsewhere. */
function isOwn({ root, shared }: Copy, path: string): boolean {
  const real = realOf(path);
  return isInside(root, real) && !shared.some((folder) => isInside(join(root, folder), real));
}

function hasWorkspaceLinks(copy: Copy, folder: string): boolean {
  const entriesOf = (path: string): string[] => listFolder(path).map((name) => join(path, name));
  return (
    basename(folder) === "node_modules" &&
    entriesOf(join(copy.root, folder))
      .flatMap((path) => (basename(path).startsWith("@") ? entriesOf(path) : [path]))
      .some((path) => isOwn(copy, path))
  );
}

/** An absolute link into the project would reach the original, and a relative one out of it would dangle. */
function repointLinks(copy: Copy, folder: string): void {
  for (const name of readdirSync(join(copy.path, folder))) {
    const [path, link] = [join(folder, name), join(copy.path, folder, name)];
    const stats = lstatSync(link);
    if (stats.isDirectory()) repointLinks(copy, path);
    if (!stats.isSymbolicLink() || copy.shared.includes(path)) continue;
    const target = resolve(copy.root, dirname(path), readlinkSync(link));
    unlinkSync(link);
    symlinkSync(isInside(copy.root, target) ? twinOf(copy, target) : target, link);
  }
}

function repointCommand({ root, path }: Copy, command: string): string {
  const [first, ...rest] = command.split(root);
  const repointed = rest.reduce((text, part) => text + (/^[\w.-]/.test(part) ? root : path) + part, first ?? "");
  if (repointed !== command && shellQuote(dirname(path)) !== dirname(path))
    throw new Error(`the metric names ${root}, which is the project without the patch; give it relative paths`);
  return repointed;
}
