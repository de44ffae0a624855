export { READY_AGENTS } from "./ready-agents.js";
export { runArc } from "./run-arc.js";
export type { ArcEvent, ArcOptions, ArcReport } from "./types.js";
