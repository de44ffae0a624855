import { constants } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { hasCode, messageOf, ScriptorError } from "@scriptor/errors";
import { UsageError } from "./command.js";

const MAX_READ = 2 ** 30;

/** Reads a file, a pipe or, for "-", stdin. Of one over `maxBytes` it gives only the size so far. */
export function readInput(path: string, maxBytes: number): Buffer | { oversize: number } {
  let fd = 0;
  try {
    if (path !== "-") fd = openSync(path, "r");
    const { size } = fstatSync(fd);
    return size > maxBytes ? { oversize: size } : readAll(fd, size, maxBytes);
  } catch (cause) {
    throw hasCode(cause) ? unreadable(path, cause as NodeJS.ErrnoException) : cause;
  } finally {
    if (fd !== 0) closeSync(fd);
  }
}

function unreadable(path: string, cause: NodeJS.ErrnoException): ScriptorError {
  const { code = "" } = cause;
  const details = { code, cause, hint: "Give the path of a file that you can read, or - for stdin." };
  if (hasCode(cause, "ENOENT", "ENOTDIR")) return new UsageError(`${path} does not exist`, details);
  if (hasCode(cause, "EISDIR")) return new UsageError(`${path} is a folder, not a file`, details);
  return new ScriptorError(code, `cannot read ${path}: ${messageOf(cause)}`, details);
}

/** A buffer takes memory only as it is filled, so it grows in large steps, and little is ever held twice. */
function readAll(fd: number, expected: number, maxBytes: number): Buffer | { oversize: number } {
  const most = Math.min(Math.floor(maxBytes) + 1, constants.MAX_LENGTH);
  let buffer = Buffer.allocUnsafe(Math.min(Math.max(expected + 1, 65_536), most));
  for (let size = 0; size < most; ) {
    if (size === buffer.length) {
      const larger = Buffer.allocUnsafe(16 * size > most ? most : 8 * size);
      buffer.copy(larger);
      buffer = larger;
    }
    const count = readWaiting(fd, buffer.subarray(size, size + MAX_READ));
    if (count === 0) return buffer.subarray(0, size);
    size += count;
  }
  return { oversize: most };
}

/** Whoever shares stdin may have made it non-blocking. */
function readWaiting(fd: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(fd, buffer);
    } catch (error) {
      if (!hasCode(error, "EAGAIN")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
