export type { Verdict } from "@scriptor/inbox";
export { type ApplyOptions, applyPatch } from "./apply-patch.js";
export { type Replay, replayPatch } from "./replay.js";
export { type InboxOptions, planResolution, retryPatch } from "./shelved.js";
export type { Hook, PipelineEvent, RunOptions } from "./types.js";
export { findLastLanded, type UndoOptions, undoPatch } from "./undo.js";
