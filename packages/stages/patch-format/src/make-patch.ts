import { asBuffer, blobId, toByteString } from "./bytes.js";
import { writeAddress, writeVersion } from "./header.js";
import { quote } from "./quoting.js";
import type { Address, FileChange, FileState } from "./types.js";
import { writeBinary } from "./write/binary.js";
import { writeHunks } from "./write/hunks.js";
import { type Output, openOutput } from "./write/output.js";
import { sealOf, writeBase } from "./write/own-format.js";

export interface MakeOptions {
  /** Line 1, which a patch needs only to be put in an inbox. */
  address?: Address;
  message?: string;
  /** False leaves the original contents out. */
  base?: boolean;
  /** Accept comments that look like placeholders. */
  force?: boolean;
  /** From the path of a deleted file to that of a new one. Each such pair is written as a rename. */
  renames?: ReadonlyMap<string, string>;
  /** Throws a `too-large` error as soon as the patch would be longer. */
  maxBytes?: number;
}

type Entry = FileChange & { oldPath?: string };

const NO_BLOB = "0".repeat(40);

/** Writes a self-contained patch, which `git apply` accepts too. Files that do not differ are left out. */
export function makePatch(changes: readonly FileChange[], options: MakeOptions = {}): Buffer {
  const entries = joinRenames(
    changes.filter(({ before, after }) => !isSameState(before, after)),
    options.renames,
  ).flatMap(splitTypeChange);
  const output = openOutput(Math.floor(options.maxBytes ?? Infinity));
  const header =
    (options.address ? writeAddress(options.address) : "") +
    writeVersion("patch", options.force ? { force: true } : {});
  output.write(header);
  if (options.message) for (const line of toByteString(options.message).split(/\r?\n/)) output.write(`#: ${line}\n`);
  for (const entry of entries) writeChange(output, entry);
  for (const [index, { before }] of entries.entries())
    if (before && options.base !== false) writeBase(output, index, before.content);
  output.write(sealOf(output.bytes().subarray(header.length)));
  return output.bytes();
}

export function isSameState(a: FileState | null, b: FileState | null): boolean {
  return a && b ? a.mode === b.mode && Buffer.compare(a.content, b.content) === 0 : a === b;
}

function joinRenames(changes: FileChange[], renames: MakeOptions["renames"] = new Map()): Entry[] {
  const sources = new Map(changes.map((change) => [renames.get(change.path), change]));
  return changes
    .filter(({ path }) => !renames.has(path))
    .map((change) => {
      const source = sources.get(change.path);
      return source ? { ...change, oldPath: source.path, before: source.before } : change;
    });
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

function writeChange(output: Output, { path, oldPath = path, before, after }: Entry): void {
  const [oldName, newName] = [quote(`a/${oldPath}`), quote(`b/${path}`)];
  const [oldMode, newMode] = [before?.mode.toString(8), after?.mode.toString(8)];
  const [oldBlob, newBlob] = [before, after].map((state) => (state ? blobId(state.content) : NO_BLOB));
  output.write(`diff --git ${oldName} ${newName}\n`);
  if (!before) output.write(`new file mode ${newMode}\n`);
  else if (!after) output.write(`deleted file mode ${oldMode}\n`);
  else if (oldMode !== newMode) output.write(`old mode ${oldMode}\nnew mode ${newMode}\n`);
  if (oldPath !== path) output.write(`rename from ${quote(oldPath)}\nrename to ${quote(path)}\n`);
  if (oldBlob === newBlob) return;
  // The mode is left off, since git would warn wherever a checkout has another.
  output.write(`index ${oldBlob}..${newBlob}${oldMode === "120000" && after ? " 120000" : ""}\n`);
  const [old, fresh] = [asBuffer(before?.content ?? ""), asBuffer(after?.content ?? "")];
  if (old.includes(0) || fresh.includes(0)) writeBinary(output, fresh);
  else if (old.length + fresh.length > 0) {
    // A tab tells patch where a name with spaces ends.
    const end = (oldPath + path).includes(" ") ? "\t\n" : "\n";
    output.write(`--- ${before ? oldName + end : "/dev/null\n"}+++ ${after ? newName + end : "/dev/null\n"}`);
    writeHunks(output, old, fresh);
  }
}
