export { mergeContents } from "./merge.js";
export { planPatch } from "./plan-patch.js";
export type {
  Conflict,
  Entry,
  Method,
  Place,
  Plan,
  PlannedChange,
  PlannedFile,
  PlanOptions,
  ReadEntry,
  Refusal,
  Resolution,
} from "./types.js";
