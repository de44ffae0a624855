export { runArc } from "./run-arc.js";
export type { ArcEvent, ArcOptions, ArcReport } from "./types.js";
