export { ScriptorError } from "@scriptor/errors";
export type {
  Formatter,
  Hook,
  Leftover,
  Origin,
  PipelineEvent,
  Preview,
  Reason,
  Runner,
  RunOptions,
  Status,
  TestReport,
  Verdict,
  VerdictConflict,
  VerdictFile,
} from "@scriptor/pipeline";
export type { ProjectSettings } from "@scriptor/settings";
export { type ApplyOptions, applyPatch, type EmbedOptions } from "./apply-patch.js";
export { type LandOptions, landWork } from "./land/land.js";
export { readLanded } from "./landed.js";
export { previewPatch } from "./preview.js";
export type { InboxOptions } from "./project.js";
export { type Replay, replayPatch } from "./replay.js";
export { planResolution, retryPatch } from "./retry.js";
export { findLastLanded, type UndoOptions, undoPatch } from "./undo.js";
