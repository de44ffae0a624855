import { fromByteString } from "../bytes.js";
import { readBeginPatch } from "../dialects/begin-patch.js";
import { readCall } from "../dialects/calls.js";
import { isPair, readCode, readPair } from "../dialects/code.js";
import { readDiff } from "../dialects/diff.js";
import { readJsonCalls } from "../dialects/json-calls.js";
import { readSearchReplace } from "../dialects/search-replace.js";
import { readToolTag } from "../dialects/tool-tags.js";
import { countIllustrations, type Reader, refuse } from "../reader.js";
import type { Block, Kind } from "../split/block.js";
import { split } from "../split/split.js";
import { type Said, withoutDrafts } from "./drafts.js";
import { readMessage } from "./message.js";

const DIALECTS: Record<Kind, (reader: Reader, block: Block) => void> = {
  diff: readDiff,
  "search-replace": readSearchReplace,
  "begin-patch": readBeginPatch,
  "tool-tag": (reader, block) => readCalls(reader, block, readToolTag(block.lines)),
  json: (reader, block) => readCalls(reader, block, readJsonCalls(block.lines)),
  code: readCode,
  message: readMessage,
  text: (reader, block) => (block.role === "unknown" ? refuseUnknown(reader, block) : countIllustrations(reader)),
};

/** Step 3 of reading: each edit in its dialect. `length` is that of the whole reply. */
export function readBlocks(reader: Reader, blocks: Block[], length: number): void {
  const said: Said[] = [];
  for (let index = 0; index < blocks.length && reader.patch.problems.at(-1)?.reason !== "too-large"; index++) {
    const [block, next] = [blocks[index] as Block, blocks[index + 1]];
    const count = reader.patch.files.length;
    enter(reader, block, block.start + block.lines.length >= length);
    if (next && isPair(block, next)) readPair(reader, block, blocks[++index] as Block);
    else DIALECTS[block.kind](reader, block);
    said.push({ block, files: reader.patch.files.slice(count) });
  }
  reader.patch.files = withoutDrafts(reader, said);
}

function enter(reader: Reader, { lines, start, prose, fence }: Block, isLast: boolean): void {
  Object.assign(reader, { lines, start, prose: [...prose], fence, isLast, at: 0 });
}

function refuseUnknown(reader: Reader, { lines, start }: Block): void {
  // A lone brace would not help to find it.
  const opening = lines.slice(0, lines.findIndex((line) => /\w/.test(line)) + 1 || 1);
  const first = fromByteString(opening.map((line) => line.trim()).join(" ")).trim();
  refuse(reader, `line ${start + 1} looks like an edit, but cannot be read as one: "${first.slice(0, 120)}"`);
}

/** A call may carry a patch in another dialect, for a file that the call names. */
function readCalls(reader: Reader, block: Block, calls: ReturnType<typeof readJsonCalls>): void {
  const readCarried = (lines: string[], path: string | undefined): void => {
    const { blocks, isCutOff } = split(lines);
    const edits = blocks.filter(({ role }) => role !== "illustration");
    if (isCutOff || edits.length === 0) refuseUnknown(reader, block);
    for (const edit of edits) {
      const prose = path === undefined ? edit.prose : [`<path>${path}</path>`];
      enter(reader, { ...edit, prose, start: block.start + edit.start }, false);
      DIALECTS[edit.kind](reader, edit);
    }
  };
  if (!calls) refuseUnknown(reader, block);
  for (const call of calls ?? []) if (!readCall(reader, call, readCarried)) refuseUnknown(reader, block);
}
