import { fromByteString } from "../bytes.js";
import { callsDraft, findRetraction, offersChoice, onlyShows } from "../prose/intent.js";
import { countIllustrations, type Reader, refuse, warn } from "../reader.js";
import type { Block } from "../split/block.js";
import type { FilePatch } from "../types.js";
import { areRivals, isExcerpt, isSameFile } from "./overlap.js";

/** A block, and the changes that were read from it. */
export interface Said {
  block: Block;
  files: FilePatch[];
}

/** A reply of more blocks is written by a program, and comparing each with each would take long. */
const MAX_COMPARED = 200;

const lineOf = ({ block }: Said): number => block.start + 1;

/** Leaves out the excerpts by which a reply explains its patch, and the drafts that it takes back. */
export function withoutDrafts(reader: Reader, said: Said[]): FilePatch[] {
  const edits = said.filter(({ files }) => files.length > 0);
  const dropped = new Set<Said>();
  const doubts: [Said, Said][] = [];
  for (const [index, later] of edits.length > MAX_COMPARED ? [] : edits.entries()) {
    const earlier = edits.slice(0, index).filter((each) => !dropped.has(each) && isSameCommit(each, later));
    const between = said.slice(said.indexOf(edits[index - 1] ?? later) + 1, said.indexOf(later) + 1);
    const words = fromByteString(between.flatMap(({ block }) => block.prose).join("\n"));
    const isRedone = findRetraction(words) !== undefined && later.files.every(({ path }) => path !== "");
    if (!isRedone && earlier.some((each) => repeats(later, each))) dropped.add(later);
    for (const edit of dropped.has(later) ? [] : earlier) {
      const relation = repeats(edit, later) ? "excerpt" : relate(edit, later, words, edit === earlier.at(-1));
      if (relation === "doubt") doubts.push([edit, later]);
      else if (relation) dropped.add(edit);
      if (relation === "draft")
        warn(reader, `the edit on line ${lineOf(edit)} was left out, as a draft of that on line ${lineOf(later)}`);
    }
  }
  for (const [first, second] of doubts.filter(([edit]) => !dropped.has(edit)))
    refuse(
      reader,
      `the edits on lines ${lineOf(first)} and ${lineOf(second)} may be two versions of one change; send only the one that counts`,
    );
  const kept = edits.filter((each) => !dropped.has(each));
  const shown = kept.length > 1 ? kept.find(isOnlyShown) : undefined;
  if (shown) refuse(reader, `the edit on line ${lineOf(shown)} may be only an example; send just the edits that count`);
  countIllustrations(reader, dropped.size);
  return kept.flatMap(({ files }) => files);
}

/** For code the tree decides. */
function isOnlyShown({ block }: Said): boolean {
  return block.kind !== "code" && onlyShows(fromByteString(block.prose.slice(-3).join("\n")));
}

function isSameCommit(a: Said, b: Said): boolean {
  return a.block.kind === "begin-patch" || b.block.kind === "begin-patch" || a.files[0]?.step === b.files[0]?.step;
}

function repeats(part: Said, whole: Said): boolean {
  return part.block.kind === "diff" && part.files.every((file) => whole.files.some((other) => isExcerpt(file, other)));
}

/** Whether an edit is a draft of a later one, given the words between them. Undefined when both count. */
function relate(edit: Said, later: Said, words: string, isNearest: boolean): "draft" | "doubt" | undefined {
  const retraction = findRetraction(words);
  const isCode = edit.block.kind === "code" || later.block.kind === "code";
  if (isNearest && offersChoice(words) && (!isCode || edit.block.kind === later.block.kind)) return "doubt";
  // Whether code is an edit at all shows only in the tree.
  if (isCode)
    return isNearest && retraction === "outright" && edit.files[0]?.code?.intent !== "quotation" ? "doubt" : undefined;
  const isCovered = edit.files.every((file) => later.files.some((other) => isSameFile(file, other)));
  const isRival = edit.files.some((file) => later.files.some((other) => areRivals(file, other)));
  const isTakenBack = isRival ? retraction !== undefined : isNearest && retraction === "outright";
  if (isTakenBack) return isCovered ? "draft" : "doubt";
  if (isNearest && callsDraft(fromByteString(edit.block.prose.slice(-3).join("\n"))))
    return isRival ? "draft" : "doubt";
  // Blocks follow one another by design, but a diff is made against the file as it was.
  const isDiff = later.block.kind === "diff" || later.block.kind === "begin-patch";
  return isDiff && (isRival || (isCovered && isNearest && retraction !== undefined)) ? "doubt" : undefined;
}
