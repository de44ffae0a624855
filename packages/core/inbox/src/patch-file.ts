import { constants, fstatSync, lstatSync, readSync, type Stats } from "node:fs";
import { basename } from "node:path";
import { ignoring, withFile } from "@scriptor/disk";
import { type Header, isComplete, readHeader } from "@scriptor/patch-format";

/** A patch file, of which only the ends need have been read. */
export interface PatchFile {
  name: string;
  /** Differs once the file has been written to or replaced. */
  identity: string;
  size: number;
  /** Its owner is not the user of this process. */
  foreign: boolean;
  /** Missing when it is not a regular file that we may read. */
  header?: Header;
  /** Its own format says that all of it is there. */
  complete: boolean;
  /** When it was submitted and when it was last touched, in milliseconds. */
  submitted: number;
  touched: number;
  /** All of it, if that was asked for and it is small enough. */
  bytes?: Buffer;
}

const HEAD_BYTES = 65_536;
// A FIFO would block an ordinary open, and a link could lead to a file that its owner may not read.
const FLAGS = constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW;

export function identify(path: string): string | undefined {
  const stats = ignoring(["ENOENT"], () => lstatSync(path));
  return stats && identityOf(stats);
}

const identityOf = ({ ino, size, mtimeMs }: Stats): string => `${ino}:${size}:${mtimeMs}`;

/** Undefined when the file is gone. It is read whole if it has at most `maxBytes`. */
export function readPatchFile(path: string, maxBytes = -1): PatchFile | undefined {
  const stats = ignoring(["ENOENT"], () => lstatSync(path));
  if (!stats) return undefined;
  const opened = stats.isFile()
    ? ignoring(["EACCES", "ELOOP", "ENOENT"], () => withFile(path, FLAGS, (fd) => readOpen(fd, path, maxBytes)))
    : undefined;
  return opened ?? (identify(path) ? describe(path, stats) : undefined);
}

function readOpen(fd: number, path: string, maxBytes: number): PatchFile {
  const stats = fstatSync(fd);
  const { size } = stats;
  if (!stats.isFile()) return describe(path, stats);
  const read = (start: number, length: number): Buffer => {
    const buffer = Buffer.allocUnsafe(length);
    let filled = 0;
    for (let count = 1; count > 0 && filled < length; filled += count)
      count = readSync(fd, buffer, filled, length - filled, start + filled);
    return buffer.subarray(0, filled);
  };
  const head = read(0, size <= maxBytes ? size : Math.min(size, HEAD_BYTES));
  const header = readHeader(head);
  const complete = isComplete(
    header,
    head.length === size ? head.subarray(-100) : read(Math.max(0, size - 100), 100),
    size,
  );
  return { ...describe(path, stats, header), header, complete, ...(size <= maxBytes && { bytes: head }) };
}

function describe(path: string, stats: Stats, header?: Header): PatchFile {
  const foreign = process.getuid !== undefined && stats.uid !== process.getuid();
  const submitted = statedTime(header?.fields.created) ?? timeInName(basename(path), stats.mtimeMs) ?? stats.mtimeMs;
  return {
    name: basename(path),
    identity: identityOf(stats),
    size: stats.size,
    foreign,
    complete: false,
    submitted,
    touched: stats.ctimeMs,
  };
}

function statedTime(created: unknown): number | undefined {
  const time =
    typeof created === "string"
      ? Date.parse(created) + Number(/\.\d{3}(\d{3})Z$/.exec(created)?.[1] ?? 0) / 1000
      : Number.NaN;
  return Number.isNaN(time) ? undefined : time;
}

/** A name survives the copying of an inbox, which file times do not; but those are finer. */
function timeInName(name: string, modified: number): number | undefined {
  const time = Date.parse(
    /^\d{8}-\d{6}/.exec(name)?.[0].replace(/(....)(..)(..)-(..)(..)(..)/, "$1-$2-$3T$4:$5:$6") ?? "",
  );
  return Number.isNaN(time) || (modified >= time && modified < time + 1000) ? undefined : time;
}

/** The order of submission. */
export function bySubmission(a: { name: string; submitted: number }, b: { name: string; submitted: number }): number {
  const padded = (name: string): string =>
    name.replace(/\.\w+$/, "").replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  return a.submitted - b.submitted || (padded(a.name) < padded(b.name) ? -1 : 1);
}
