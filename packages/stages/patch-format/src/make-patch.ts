import { asBuffer, blobId, splitLines, toByteString } from "./bytes.js";
import { writeBinary } from "./dialects/git-binary.js";
import { seal, writeBase } from "./dialects/scriptor.js";
import { diffLines, type LineEdit } from "./diff-lines.js";
import { writeAddress, writeVersion } from "./header.js";
import { quote } from "./quoting.js";
import type { Address, FileChange, FileState } from "./types.js";

export interface MakeOptions {
  /** Line 1, which a patch needs only to be put in an inbox. */
  address?: Address;
  message?: string;
  /** False leaves the original contents out. */
  base?: boolean;
  /** Accept comments that look like placeholders. */
  force?: boolean;
}

const CONTEXT = 3;
const NO_BLOB = "0".repeat(40);

/** Writes a self-contained patch, which `git apply` accepts too. Files that do not differ are left out. */
export function makePatch(changes: readonly FileChange[], options: MakeOptions = {}): Buffer {
  const entries = changes.filter(({ before, after }) => !isSameState(before, after)).flatMap(splitTypeChange);
  const message = options.message
    ? toByteString(options.message)
        .split(/\r?\n/)
        .map((line) => `#: ${line}\n`)
    : [];
  const bases = entries.map(({ before }, index) =>
    before && options.base !== false ? writeBase(index, before.content) : "",
  );
  const header =
    (options.address ? writeAddress(options.address) : "") +
    writeVersion("patch", options.force ? { force: true } : {});
  return Buffer.from(header + seal([...message, ...entries.map(writeChange), ...bases].join("")), "latin1");
}

export function isSameState(a: FileState | null, b: FileState | null): boolean {
  return a && b ? a.mode === b.mode && Buffer.compare(a.content, b.content) === 0 : a === b;
}

/** Git writes a file that becomes a link, or the reverse, as a deletion and a creation. */
function splitTypeChange(change: FileChange): FileChange[] {
  const { before, after } = change;
  const isSameType = !before || !after || before.mode >> 12 === after.mode >> 12;
  return isSameType
    ? [change]
    : [
        { ...change, after: null },
        { ...change, before: null },
      ];
}

function writeChange({ path, before, after }: FileChange): string {
  const [oldName, newName] = [quote(`a/${path}`), quote(`b/${path}`)];
  const [oldMode, newMode] = [before?.mode.toString(8), after?.mode.toString(8)];
  const [oldBlob, newBlob] = [before, after].map((state) => (state ? blobId(state.content) : NO_BLOB));
  let text = `diff --git ${oldName} ${newName}\n`;
  if (!before) text += `new file mode ${newMode}\n`;
  else if (!after) text += `deleted file mode ${oldMode}\n`;
  else if (oldMode !== newMode) text += `old mode ${oldMode}\nnew mode ${newMode}\n`;
  if (oldBlob === newBlob) return text;
  // The mode is left off, since git would warn wherever a checkout has another.
  text += `index ${oldBlob}..${newBlob}${oldMode === "120000" && after ? " 120000" : ""}\n`;
  const [old, fresh] = [asBuffer(before?.content ?? ""), asBuffer(after?.content ?? "")];
  if (old.includes(0) || fresh.includes(0)) return text + writeBinary(fresh);
  if (old.length + fresh.length === 0) return text;
  // A tab tells patch where a name with spaces ends.
  const end = path.includes(" ") ? "\t\n" : "\n";
  text += `--- ${before ? oldName + end : "/dev/null\n"}+++ ${after ? newName + end : "/dev/null\n"}`;
  return text + writeHunks(splitLines(old.toString("latin1")), splitLines(fresh.toString("latin1")));
}

function writeHunks(old: string[], fresh: string[]): string {
  const groups: LineEdit[][] = [];
  for (const edit of diffLines(old, fresh)) {
    const group = groups.at(-1);
    if (group && edit.oldStart - (group.at(-1)?.oldEnd ?? 0) <= 2 * CONTEXT) group.push(edit);
    else groups.push([edit]);
  }
  return groups.map((edits) => writeHunk(old, fresh, edits)).join("");
}

function writeHunk(old: string[], fresh: string[], edits: LineEdit[]): string {
  const [first, last] = [edits[0], edits.at(-1)];
  if (!first || !last) return "";
  const [lead, trail] = [Math.min(CONTEXT, first.oldStart), Math.min(CONTEXT, old.length - last.oldEnd)];
  const range = (start: number, end: number): string => `${start + Number(end > start)},${end - start}`;
  const mark = (marker: string, lines: string[]): string =>
    lines
      .map((line) => (line.endsWith("\n") ? marker + line : `${marker}${line}\n\\ No newline at end of file\n`))
      .join("");
  let text = `@@ -${range(first.oldStart - lead, last.oldEnd + trail)} +${range(first.newStart - lead, last.newEnd + trail)} @@\n`;
  let at = first.oldStart - lead;
  for (const { oldStart, oldEnd, newStart, newEnd } of edits) {
    text +=
      mark(" ", old.slice(at, oldStart)) +
      mark("-", old.slice(oldStart, oldEnd)) +
      mark("+", fresh.slice(newStart, newEnd));
    at = oldEnd;
  }
  return text + mark(" ", old.slice(at, at + trail));
}
