import type { FilePatch } from "./types.js";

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

/** Leaves out the excerpts by which a reply explains its patch: they name no file, and repeat lines of one that does. */
export function withoutExcerpts(files: FilePatch[]): FilePatch[] {
  if (files.every(({ path }) => path !== "")) return files;
  const changes = ({ hunks }: FilePatch): string[] =>
    hunks.flatMap(({ lines }) => lines.filter(({ kind }) => kind !== " ").map(({ kind, text }) => kind + text.trim()));
  const named = new Set(files.filter(({ path }) => path !== "").flatMap(changes));
  return files.filter(
    (file) => file.path !== "" || named.size === 0 || !changes(file).every((line) => named.has(line)),
  );
}
