import type { FolderOptions } from "./folders.js";
import type { Revision } from "./revision.js";

export { compareFile, projectRootOf } from "./files.js";
export { fileTooLarge } from "./limits.js";
export type { FolderOptions, Revision };

/** Compares two folders: contents, modes and links. It leaves out .git and what git ignores. */
export async function compareFolders(original: string, revised: string, options: FolderOptions): Promise<Revision> {
  return (await import("./folders.js")).compareFolders(original, revised, options);
}
