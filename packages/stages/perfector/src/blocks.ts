import type { FilePatch } from "@scriptor/patch-format";
import { isTelling, squeeze } from "./place/view.js";

/** So few blocks are cheap to apply one after another. */
export const FEW_BLOCKS = 16;

/** Gathers runs of blocks that edit one file and have no line in common with what an earlier one changed. */
export function gatherBlocks(files: FilePatch[]): FilePatch[][] {
  const runs: FilePatch[][] = [];
  let changed = new Set<string>();
  for (const [index, file] of files.entries()) {
    const [previous, next] = [files[index - 1], files[index + 1]];
    const follows = previous?.path === file.path && isBlock(previous) && isBlock(file);
    const lines = follows || next?.path === file.path ? file.hunks.flatMap((hunk) => hunk.lines) : [];
    if (follows && !lines.some(({ kind, text }) => kind !== "+" && changed.has(squeeze(text)))) runs.at(-1)?.push(file);
    else {
      runs.push([file]);
      changed = new Set();
    }
    for (const { kind, text } of lines) if (kind !== " " && isTelling(squeeze(text))) changed.add(squeeze(text));
  }
  return runs;
}

function isBlock({ action, hunks, oldBlob, newMode, binary }: FilePatch): boolean {
  const isByLines = hunks.every(({ offset, inline }) => offset === undefined && !inline);
  return action === "modify" && !oldBlob && !newMode && !binary && isByLines;
}

/** One change for a run of blocks, so that the file is read once and not once for each. */
export function joinBlocks(run: FilePatch[]): FilePatch {
  const hunks = run.flatMap((file) => file.hunks.map((hunk) => ({ ...hunk, unordered: true as const })));
  return { ...(run[0] as FilePatch), hunks };
}
