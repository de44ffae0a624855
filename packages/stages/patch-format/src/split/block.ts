import type { Fence } from "../fence.js";
import type { Reader } from "../reader.js";
import type { Dialect } from "../types.js";

/** An `unknown` block looks like an edit, but is in no dialect that we read, or names no file. */
export type Role = "edit" | "illustration" | "unknown";

/** A `message` is a commit's or a mail's. All else that is in no dialect is `text`. */
export type Kind = Dialect | "diff" | "message" | "text";

export interface Block {
  kind: Kind;
  role: Role;
  /** How many lines of the reply come before it. */
  start: number;
  lines: string[];
  /** The lines of prose since the block before, less the blank ones. */
  prose: string[];
  /** The fence that it stands in. */
  fence?: Fence;
  /** How to read it, if it is in a marked dialect. */
  read?: MarkedDialect["read"];
}

/** A dialect whose blocks say themselves where they start and end. */
export interface MarkedDialect {
  /** Lines that start a block of it, wherever they stand. */
  openings: RegExp[];
  /** A block that never ends runs on to the end of the reply, and `read` refuses it. */
  find: Finder;
  read(reader: Reader, block: Block): void;
}

/** A block that starts at some line, and the index of the line after it. */
export type Found = Pick<Block, "kind" | "role" | "lines" | "read"> & { end: number };

/** Finds the block of one kind that starts at line `at`, within `fence` if there is one. */
export type Finder = (lines: string[], at: number, fence?: Fence) => Found | undefined;

export function blockOf(kind: Kind, role: Role, lines: string[], start: number, end: number): Found {
  return { kind, role, lines: lines.slice(start, end), end };
}

/** The line after a block's last one, or the end of the reply where that is -1. */
export const past = (lines: string[], last: number): number => (last < 0 ? lines.length : last + 1);
