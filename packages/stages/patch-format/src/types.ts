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
  /** Its old lines are a stretch of text, which may start and end within a line, and stands once or is meant everywhere. */
  inline?: "once" | "everywhere";
  /** Its block has several dividers. These are its lines as read at each later one; the file shows which is meant. */
  rivals?: HunkLine[][];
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
  /** A creation that is meant to replace a file which is there. */
  overwrites?: true;
  /** The one hunk is a reply's code block, all marked as added. The tree shows what it changes, if anything. */
  code?: Code;
  /** Only in `git` and `scriptor` are the paths sure to be relative to the root. */
  dialect?: Dialect;
  /** Which commit of a series this belongs to. A rename or copy reads the tree as that commit found it. */
  step: number;
}

export type Dialect =
  "scriptor" | "git" | "unified" | "context" | "search-replace" | "begin-patch" | "tool-call" | "code";

/** What the words over a code block say that it is. */
export type Intent = "change" | "example" | "quotation" | "unstated";

/** What a reply says of a code block that it ties to a file. */
export interface Code {
  /** Where its fence stands in the reply, from 1. */
  line: number;
  /** By a `name` on its own, a `sentence`, a bare `word` that may be no name at all, or only `earlier` talk of the file. */
  tie: "name" | "sentence" | "word" | "earlier";
  intent: Intent;
  /** The last words over it. */
  intro: string;
  /** The index of a line of it that only names the file. */
  nameLine?: number;
  /** It is "change this … to this", and the hunk has both halves. */
  isPair?: true;
}

/** A code block that is tied to no file. It illustrates, unless the tree shows that it is an edit which lacks a name. */
export interface Aside {
  line: number;
  lines: string[];
  intent: Intent;
  /** It has the marks of a diff, which are left out of `lines`. Such a block counts as tied to no file. */
  isMarked?: boolean;
}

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
  /** How many blocks were passed over as examples, quotations or drafts. */
  illustrations?: number;
  asides?: Aside[];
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
