import { isUtf8 } from "node:buffer";
import type { VerdictFile } from "@scriptor/inbox";
import { type FilePatch, type FileState, makePatch, readPatch, summarizeFile } from "@scriptor/patch-format";
import type { DiffHunk, FileDiff } from "../story.js";

/** More is read than is shown, so that a cut cannot leave half a secret that no pattern knows. */
const READ = { lines: 2000, characters: 5000 };
const MODES: Record<number, string> = { 33188: "not executable", 33261: "executable", 40960: "a link" };

export function diffOf(file: FilePatch): FileDiff {
  const hunks: DiffHunk[] = [];
  let [room, shift, omitted] = [READ.lines, 0, 0];
  for (const { offset, lines } of file.hunks) {
    const kept = lines.slice(0, room).map(({ kind, text }) => ({ kind, text: decode(text) }));
    if (kept.length > 0)
      hunks.push({ start: offset === undefined ? undefined : [offset + 1, offset + shift + 1], lines: kept });
    shift += lines.reduce((sum, { kind }) => sum + Number(kind === "+") - Number(kind === "-"), 0);
    omitted += lines.length - kept.length;
    room -= kept.length;
  }
  const { oldMode = 0o100644, newMode = oldMode } = file;
  return { ...summarizeFile(file), became: newMode === oldMode ? undefined : MODES[newMode], hunks, omitted };
}

function decode(text: string): string {
  const bytes = Buffer.from(text, "latin1");
  return (isUtf8(bytes) ? bytes.toString() : text).slice(0, READ.characters);
}

/** The diffs of what landed. That record has a rename as a deletion and a creation, which the verdict can pair up. */
export function landedDiffs(landed: readonly FilePatch[], files: readonly VerdictFile[]): FileDiff[] {
  const known = new Map(files.map((file) => [file.path, file]));
  const deleted = new Map(landed.filter(({ action }) => action === "delete").map((file) => [file.path, file]));
  const moved = new Set<string>();
  const diffs = landed.map((file): FileDiff => {
    const { action, oldPath = "", formatted } = known.get(file.path) ?? {};
    const source = action === "rename" && file.action === "create" && !file.binary && deleted.get(oldPath);
    if (!source || source.binary) return { ...diffOf(file), formatted };
    moved.add(oldPath);
    const change = { path: file.path, before: contentsOf(source), after: contentsOf(file) };
    const hunks = readPatch(makePatch([change], { base: false })).files.flatMap((each) => each.hunks);
    return { ...diffOf({ ...file, action: "rename", oldPath, oldMode: source.oldMode, hunks }), formatted };
  });
  return diffs.filter(({ action, path }) => action !== "delete" || !moved.has(path));
}

function contentsOf({ hunks }: FilePatch): FileState {
  const text = hunks.flatMap(({ lines }) => lines.map(({ text, eol }) => text + eol)).join("");
  return { content: Buffer.from(text, "latin1"), mode: 0o100644 };
}
