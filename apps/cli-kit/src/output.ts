import { fstatSync, writeSync } from "node:fs";
import { ignoring } from "@scriptor/disk";
import { hasCode } from "@scriptor/errors";
import { coloured, type Paint, plain, safe, safeJson } from "@scriptor/terminal";
import { fill } from "./fill.js";

type Stream = 1 | 2;

/** Asks Node only about a device, since setting up `process.stdout` takes a good part of a command's start-up. */
export function isTerminal(fd: 0 | Stream): boolean {
  if (!ignoring(["EBADF"], () => fstatSync(fd))?.isCharacterDevice()) return false;
  return (fd === 0 ? process.stdin : fd === 1 ? process.stdout : process.stderr).isTTY === true;
}

export function paintFor(fd: Stream): Paint {
  return !process.env.NO_COLOR && process.env.TERM !== "dumb" && isTerminal(fd) ? coloured : plain;
}

/** The room for a line. Off a terminal each stays whole. */
export const screenWidth = (fd: Stream = 1): number =>
  isTerminal(fd) ? (fd === 1 ? process.stdout : process.stderr).columns || 80 : Infinity;

/** Fits prose to a terminal. Lines that are indented by four or more are files, code and commands, and stay whole. */
export function fitProse(lines: readonly string[], fd: Stream = 1): string[] {
  const width = screenWidth(fd);
  return lines.flatMap((line) => (line.startsWith("    ") ? line : fill(line, width, 2)));
}

let isUnread = false;

/** Whether a write has found that the reader of stdout has gone away. */
export const isStdoutClosed = (): boolean => isUnread;

/** Writes at once, so that nothing is lost on exit. A reader that has gone away is no fault. */
export function write(fd: Stream, data: Uint8Array | string): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(fd, bytes, done);
    } catch (error) {
      if (hasCode(error, "EAGAIN")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      else if (fd === 2 || hasCode(error, "EPIPE", "EIO")) {
        isUnread ||= fd === 1;
        return;
      } else throw error;
    }
  }
}

/** Prints a result. The lines must be safe already. */
export function say(lines: string | readonly string[]): void {
  write(
    1,
    [lines]
      .flat()
      .map((line) => `${line}\n`)
      .join(""),
  );
}

export function sayJson(value: unknown): void {
  say(safeJson(value));
}

/** Prints prose on stderr. The lines must be safe already. */
export function tell(...lines: string[]): void {
  write(2, `${fitProse(lines, 2).join("\n")}\n`);
}

/** Tells the user something beside the result, on stderr. Any text is safe here. */
export function note(text: string): void {
  tell(safe(text));
}

export function warn(text: string): void {
  tell(`${paintFor(2)("yellow", "warning:")} ${safe(text)}`);
}
