import type { FilePatch } from "@scriptor/patch-format";
import { confinePath } from "./paths.js";
import type { Entry, ReadEntry } from "./types.js";

/** Decides which reading of each file's name the tree bears out. */
export async function locateFiles(files: FilePatch[], read: ReadEntry, root?: string): Promise<FilePatch[]> {
  const entryAt = async (path: string): Promise<Entry> => {
    const real = await confinePath(path, read, false, root);
    return typeof real === "string" ? read(real) : null;
  };
  const made = new Set(
    files.filter(({ action }) => action !== "modify" && action !== "delete").map(({ path }) => path),
  );
  const isFile = async (path: string): Promise<boolean> =>
    made.has(path) || typeof ((await entryAt(path)) ?? "missing") === "object";
  const dropped = new Set<string>();
  const located: FilePatch[] = [];
  for (const file of files) {
    const readings = [
      file.path,
      ...(file.otherPaths ?? []),
      ...(file.path.includes("\\") ? [file.path.replaceAll("\\", "/")] : []),
    ];
    let path = file.path;
    for (const reading of readings.length > 1 && file.action !== "create" ? readings : []) {
      const prefix = file.path.endsWith(`/${reading}`) ? file.path.slice(0, -reading.length) : "";
      // A folder that the project really has is no prefix: its file is simply missing.
      if (!(await isFile(reading)) || (prefix && (await entryAt(prefix)) !== null)) continue;
      if (prefix) dropped.add(prefix);
      path = reading;
      break;
    }
    located.push({ ...file, path });
  }
  const prefixes = [...dropped];
  return located.map((file) => {
    const prefix = file.action === "create" ? prefixes.find((each) => file.path.startsWith(each)) : undefined;
    return prefix ? { ...file, path: file.path.slice(prefix.length) } : file;
  });
}
