import type { Edit, Trim } from "./document.js";
import type { Method } from "./types.js";

/** A change that found no place, and the lines of the file that it comes nearest to. */
export interface Clash {
  reason: "conflict" | "ambiguous";
  hunk: number;
  /** Completes "hunk 2 of guide.py …". */
  why: string;
  /** Found only when asked for, since it costs a search. */
  locate(): { start: number; end: number };
  expected: string[];
  proposed: string[];
  /** In a merge: the file has only gained lines here. */
  isCrowded?: boolean;
}

/** What placing or merging makes of one file's hunks. The edits are in order and do not overlap. */
export interface Revision {
  edits: Edit[];
  clashes: Clash[];
  trim: Trim;
  method: Method;
  /** How many hunks were in the file already. */
  present: number;
  loose?: LoosePlacing[];
}

/** A hunk whose place or indentation was guessed. */
export interface LoosePlacing {
  edits: Edit[];
  /** Its context and added lines, as written. */
  fresh: string[];
  isFuzzy: boolean;
  clash(why: string): Clash;
}

export function byPosition(a: Edit, b: Edit): number {
  return a.start - b.start || a.end - b.end;
}

export function overlap(a: { start: number; end: number }, b: { start: number; end: number }): boolean {
  return a.start < b.end && b.start < a.end;
}
