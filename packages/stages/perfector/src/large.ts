import type { FilePatch, Hunk, Patch } from "@scriptor/patch-format";
import { asBuffer } from "./document.js";
import { isAscii } from "./encoding.js";
import { suspect } from "./placeholder-words.js";
import { spliceHunks } from "./verbatim.js";

// As lines, a file takes several times its size. These spare a large one that, where the bytes alone settle the matter.
const LARGE = 8 * 2 ** 20;

/** The pieces of a large file's new contents, if every hunk stands byte for byte on the line that it names. */
export function spliceLarge(content: Uint8Array, file: FilePatch): Uint8Array[] | undefined {
  const isPlain = !file.binary && !file.code && file.oldBlob === undefined && file.hunks.every(isSure);
  return content.length > LARGE && isPlain ? spliceHunks(asBuffer(content), file.hunks) : undefined;
}

/** Where a large file's hunks fit as they are, their old lines are all that mending needs to know of it. */
export function linesToMend(content: Uint8Array, path: string, files: FilePatch[]): string[] | undefined {
  const own = content.length > LARGE ? files.filter((file) => (file.oldPath ?? file.path) === path) : [];
  if (own.length === 0 || !own.every((file) => spliceLarge(content, file))) return undefined;
  const lines = own.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines));
  return lines.flatMap(({ kind, text }) => (kind === "+" ? [] : text));
}

/** It would not fit a second time, and means the same in any encoding. */
function isSure({ counted, lines }: Hunk): boolean {
  const isEnclosed = lines[0]?.kind === " " && lines.at(-1)?.kind === " ";
  return counted && isEnclosed && lines.every(({ kind, text }) => kind !== "+" || isAscii(text));
}

/** Whether a file is large, and none of the patch's added lines could be a placeholder. */
export function isLargeAndPlain(content: Uint8Array, { files }: Patch): boolean {
  const isPlain = ({ lines }: Hunk): boolean => lines.every(({ kind, text }) => kind !== "+" || !suspect(text));
  return content.length > LARGE && files.every(({ code, hunks }) => !code && hunks.every(isPlain));
}
