/**
 * One line of a hunk. `text` holds bytes, one per character, so that any encoding survives:
 * `Buffer.from(text, "latin1")` gives them back.
 */
export interface HunkLine {
  kind: " " | "-" | "+";
  text: string;
  eol: "\n" | "\r\n" | "";
  /** The line had no marker. It is read as context, and has to be found in the file. */
  unmarked?: true;
}

export interface Hunk {
  lines: HunkLine[];
  /** How many lines of the old file come before the hunk, if its header says. */
  offset?: number;
  /** The header's counts match the body, so a tool wrote it and `offset` can be believed. */
  counted: boolean;
  /** The patch ends within the hunk: it has no closing context, and fewer lines than its header counts. */
  short?: true;
  /** The text after a unified hunk's second `@@`: a hint. */
  heading?: string;
  /** Lines that the hunk must come under, outermost first. */
  anchors?: string[];
  /** The hunk stands at the end of the file. */
  atEnd?: boolean;
  /** Its number among the hunks of its file, from 1, where these are spread over several changes. */
  number?: number;
  /** Its place among the other hunks says nothing of its place in the file. */
  unordered?: true;
}

export type Action = "create" | "modify" | "delete" | "rename" | "copy";

export type BinaryChange = { kind: "literal" | "delta"; data: Uint8Array } | { kind: "missing" };

export interface FilePatch {
  action: Action;
  /** Relative to the root. Empty when the patch names no file. */
  path: string;
  /** Other readings of the name, best first, for when no file is at `path`. */
  otherPaths?: string[];
  /** The source of a rename or copy. */
  oldPath?: string;
  /** Git modes: 0o100644, 0o100755, or 0o120000 for a link. */
  oldMode?: number;
  newMode?: number;
  /** Git blob ids, which may be abbreviated. */
  oldBlob?: string;
  newBlob?: string;
  hunks: Hunk[];
  binary?: BinaryChange;
  /** The contents that the change was made against. */
  base?: Uint8Array;
  /** A deletion that does not say what the file held. */
  blind?: true;
  /** Which commit of a series this belongs to. A rename or copy reads the tree as that commit found it. */
  step: number;
}

export type Dialect = "scriptor" | "git" | "unified" | "context" | "search-replace" | "begin-patch";

/** Why a patch cannot be honoured as a whole. */
export interface Problem {
  reason: "unreadable" | "too-large";
  message: string;
}

/** Where a patch in the inbox goes: line 1. */
export type Address = { target: string } | { project: string };

export interface Patch {
  /** That of the first change; null when there is none. */
  dialect: Dialect | null;
  files: FilePatch[];
  /** A patch with any problem must not be applied, but `files` still describes it. */
  problems: Problem[];
  warnings: string[];
  address?: Address;
  created?: string;
  message?: string;
  /** Its maker asked that comments which look like placeholders be accepted. */
  force: boolean;
  /** It is our own format and its checksum holds, so every byte is as its maker meant it. */
  sealed: boolean;
}

export interface ReadLimits {
  maxFiles?: number;
  /** The most that the patch's compressed data may unpack to. */
  maxUnpackedBytes?: number;
}

/** A file's bytes and git mode. For a link, the bytes are its destination. */
export interface FileState {
  content: Uint8Array;
  mode: number;
}

/** One path before and after; null where it does not exist. */
export interface FileChange {
  path: string;
  before: FileState | null;
  after: FileState | null;
}
