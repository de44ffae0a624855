import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { hasCode, messageOf } from "@scriptor/errors";
import { UsageError } from "./command.js";

/** Reads a file, a pipe or, for "-", stdin. Of one over `maxBytes` it gives only the size so far. */
export function readInput(path: string): Buffer;
export function readInput(path: string, maxBytes: number): Buffer | { oversize: number };
export function readInput(path: string, maxBytes = Infinity): Buffer | { oversize: number } {
  let fd = 0;
  try {
    if (path !== "-") fd = openSync(path, "r");
    const { size } = fstatSync(fd);
    return size > maxBytes ? { oversize: size } : readAll(fd, size, maxBytes);
  } catch (error) {
    if (hasCode(error, "ENOENT", "ENOTDIR")) throw new UsageError(`${path} does not exist`);
    throw hasCode(error, "EISDIR")
      ? new UsageError(`${path} is a folder, not a file`)
      : new Error(`cannot read ${path}: ${messageOf(error)}`);
  } finally {
    if (fd !== 0) closeSync(fd);
  }
}

function readAll(fd: number, expected: number, maxBytes: number): Buffer | { oversize: number } {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(Math.min(Math.max(expected, 65_536), 2 ** 24));
  for (let size = 0; size <= maxBytes; ) {
    const count = readWaiting(fd, buffer);
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(buffer.subarray(0, count)));
    size += count;
  }
  return { oversize: chunks.reduce((size, { length }) => size + length, 0) };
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
