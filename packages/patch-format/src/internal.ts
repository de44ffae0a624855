// For Scriptor's own packages. Unlike the index, this may change in any release.
export { blobId } from "./bytes.js";
export { diffLines, type LineEdit } from "./diff-lines.js";
export { type Header, isComplete, readHeader, unwrapPatch, wrapPatch } from "./header.js";
export { isSameState } from "./make-patch.js";
