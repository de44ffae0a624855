import { findMarked } from "../dialects/marked.js";
import { closesFence, type Fence, readFence } from "../fence.js";
import { isBlank } from "../markers.js";
import { nameInFence } from "../prose/tie.js";
import type { Block, Finder, Found } from "./block.js";
import { findCode, outdentFence } from "./code.js";
import { findDiff, proseAfter } from "./diff.js";
import { findMessage } from "./message.js";
import { findStray, findUnknown } from "./unknown.js";

const FINDERS: Finder[] = [findMessage, findMarked, findDiff, findUnknown];

const TAG_AFTER_WORDS = /^(\w.{0,500}[.:!]) *(<(?:write_to_file|replace_in_file|apply_diff)>\s*)$/;

export interface Split {
  blocks: Block[];
  /** The reply ends within a fence. */
  isCutOff: boolean;
}

/** Step 2 of reading: parts a reply into blocks, each with a role. All other lines are prose, which names files. */
export function split(reply: string[]): Split {
  const lines = [...reply];
  const blocks: Block[] = [];
  let prose: string[] = [];
  let fence: Fence | undefined;
  let at = 0;
  const take = ({ end, ...found }: Found, within = fence): void => {
    blocks.push({ ...found, start: at, prose, ...(within && { fence: within }) });
    prose = found.kind === "diff" ? proseAfter(found.lines) : [];
    at = end;
  };
  while (at < lines.length) {
    const line = lines[at] ?? "";
    const opening = readFence(line);
    if (fence && closesFence(fence, line.trimStart())) fence = undefined;
    else if (opening) {
      const words = line.slice(0, line.lastIndexOf(opening.marker));
      if (/[a-z]/i.test(words)) prose.push(words);
      // Within a fence that was never closed, or one around the whole reply, code is still code.
      const code = fence && opening.info === "" ? undefined : findCode(lines, at, opening, prose);
      if (code) {
        take(code, opening);
        continue;
      }
      // The fence holds edits, which are blocks of their own.
      if (!fence) outdentFence(lines, at, opening);
      fence ??= opening;
      prose.push(...[nameInFence(opening) ?? []].flat());
    } else if (!isBlank(line)) {
      const [, words, tag] = TAG_AFTER_WORDS.exec(line) ?? [];
      if (words && tag) [lines[at], prose] = [tag, [...prose, words]];
      const found = findBlock(lines, at, fence) ?? findStray(lines, at, blocks, prose, fence);
      if (found) {
        take(found);
        continue;
      }
      prose.push(line);
    }
    at++;
  }
  return { blocks, isCutOff: fence !== undefined };
}

function findBlock(lines: string[], at: number, fence: Fence | undefined): Found | undefined {
  for (const find of FINDERS) {
    const found = find(lines, at, fence);
    if (found) return found;
  }
  return undefined;
}
