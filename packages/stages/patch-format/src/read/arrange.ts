import type { FilePatch } from "../types.js";

/** Puts commits oldest first. `git log` lists them newest first, which shows in how their files follow one another. */
export function oldestFirst(files: FilePatch[]): FilePatch[] {
  const seen = new Map<string, FilePatch>();
  let [forward, backward] = [false, false];
  for (const file of files) {
    const [source, target] = [seen.get(file.oldPath ?? file.path), seen.get(file.path)];
    if (source && source.step !== file.step && file.oldBlob && source.newBlob === file.oldBlob) forward = true;
    if (target && target.step !== file.step && file.newBlob && target.oldBlob === file.newBlob) backward = true;
    seen.set(file.path, file);
  }
  return backward && !forward ? files.toSorted((a, b) => b.step - a.step) : files;
}
