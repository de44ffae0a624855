import { isPair, readCode, readPair } from "../dialects/code.js";
import { readDiff } from "../dialects/diff.js";
import { countIllustrations, type Reader, refuseUnknown } from "../reader.js";
import type { Block } from "../split/block.js";
import { split } from "../split/split.js";
import { type Said, withoutDrafts } from "./drafts.js";
import { readMessage } from "./message.js";

/** Step 3 of reading: each edit in its dialect. `length` is that of the whole reply. */
export function readBlocks(reader: Reader, blocks: Block[], length: number): void {
  const said: Said[] = [];
  for (let index = 0; index < blocks.length && reader.patch.problems.at(-1)?.reason !== "too-large"; index++) {
    const [block, next] = [blocks[index] as Block, blocks[index + 1]];
    const count = reader.patch.files.length;
    enter(reader, block, block.start + block.lines.length >= length);
    if (next && isPair(block, next)) readPair(reader, block, blocks[++index] as Block);
    else readBlock(reader, block);
    said.push({ block, files: reader.patch.files.slice(count) });
  }
  reader.patch.files = withoutDrafts(reader, said);
}

function enter(reader: Reader, { lines, start, prose, fence }: Block, isLast: boolean): void {
  Object.assign(reader, { lines, start, prose: [...prose], fence, isLast, at: 0 });
}

function readBlock(reader: Reader, block: Block): void {
  if (block.read) block.read(reader, block);
  else if (block.kind === "diff") readDiff(reader);
  else if (block.kind === "code") readCode(reader, block);
  else if (block.kind === "message") readMessage(reader);
  else if (block.role === "unknown") refuseUnknown(reader, block);
  else countIllustrations(reader);
}

/** A call may carry a patch in another dialect, for a file that the call names. */
export function readCarried(reader: Reader, call: Block, lines: string[], path: string | undefined): void {
  const { blocks, isCutOff } = split(lines);
  const edits = blocks.filter(({ role }) => role !== "illustration");
  if (isCutOff || edits.length === 0) refuseUnknown(reader, call);
  for (const edit of edits) {
    const prose = path === undefined ? edit.prose : [`<path>${path}</path>`];
    enter(reader, { ...edit, prose, start: call.start + edit.start }, false);
    readBlock(reader, edit);
  }
}
