import { diffLines } from "@scriptor/patch-format";
import { toEdits } from "../document.js";
import { isTelling, squeeze } from "../place/view.js";
import { isCode, isComment } from "./lines.js";
import { ambiguous, type Miss, type PlacedCode, saysWhole, type Target } from "./placing.js";

/** Reads a block without gaps as the whole file. Undefined when it keeps too little of the file to be that. It may drop `unused` imports. */
export function placeWhole({ views, code }: Target, block: string[], unused: string[]): PlacedCode | Miss | undefined {
  const telling = (lines: string[]): string[] => lines.filter((line) => isTelling(squeeze(line)));
  const [old, fresh] = [telling(views.lines), telling(block)];
  const changes = diffLines(old.map(squeeze), fresh.map(squeeze));
  const present = new Set(fresh.map(squeeze));
  const kept = old.filter((line) => present.has(squeeze(line))).length;
  const edits = toEdits(views.lines, block);
  const changed = edits.reduce((sum, { start, end }) => sum + end - start, 0);
  const keepsMost = kept >= old.length / 2 || (changed * 2 < views.lines.length && kept >= old.length / 3);
  if (!keepsMost && !(saysWhole(code) && kept >= old.length / 3)) return undefined;
  // A block that drops code in its midst too has not merely stopped early.
  const deletesWithin =
    changes.some(
      ({ oldStart, oldEnd, newStart, newEnd }) =>
        oldStart > 0 &&
        oldEnd < old.length &&
        newStart === newEnd &&
        old.slice(oldStart, oldEnd).some((line) => isCode(line) && /^\S/.test(line) && !present.has(squeeze(line))),
    ) &&
    old[0] === fresh[0] &&
    isComment(old[0]);
  const keepsImports = /^(import|from|use|#include)\b|\brequire\(/.test(fresh.find(isCode) ?? "");
  for (const { oldStart, oldEnd, newStart, newEnd } of changes) {
    if (oldStart > 0 && (oldEnd < old.length || deletesWithin)) continue;
    const dropped = old
      .slice(oldStart, oldEnd)
      .filter((line) => !present.has(squeeze(line)) && !(keepsImports && unused.includes(line)));
    const offered = fresh.slice(newStart, newEnd);
    const isRewritten = dropped.filter(isCode).length <= offered.filter(isCode).length * 2;
    if (!isRewritten)
      return ambiguous(
        `it has most of the file but not its ${oldStart === 0 ? "start" : "end"}, which may be left out or meant to go`,
      );
  }
  return { edits, method: "whole" };
}
