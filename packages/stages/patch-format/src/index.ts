export { blobId } from "./bytes.js";
export { diffLines, type LineEdit } from "./diff-lines.js";
export { type Header, isComplete, readHeader, wrapPatch } from "./header.js";
export { isSameState, type MakeOptions, makePatch } from "./make-patch.js";
export { readPatch } from "./read-patch.js";
export { type FileSummary, summarizeFile } from "./summary.js";
export type {
  Action,
  Address,
  Aside,
  BinaryChange,
  Code,
  Dialect,
  FileChange,
  FilePatch,
  FileState,
  Hunk,
  HunkLine,
  Patch,
  Problem,
  ReadLimits,
} from "./types.js";
