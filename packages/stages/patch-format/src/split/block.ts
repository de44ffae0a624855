import type { Fence } from "../fence.js";

/** An `unknown` block looks like an edit, but is in no dialect that we read, or names no file. */
export type Role = "edit" | "illustration" | "unknown";

export type Kind = "diff" | "search-replace" | "begin-patch" | "tool-tag" | "json" | "code" | "message" | "text";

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
}

/** A block that starts at some line, and the index of the line after it. */
export type Found = Pick<Block, "kind" | "role" | "lines"> & { end: number };

/** Finds the block of one kind that starts at line `at`, within `fence` if there is one. */
export type Finder = (lines: string[], at: number, fence?: Fence) => Found | undefined;

export function blockOf(kind: Kind, role: Role, lines: string[], start: number, end: number): Found {
  return { kind, role, lines: lines.slice(start, end), end };
}
