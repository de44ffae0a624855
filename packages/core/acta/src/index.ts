export { type Entry, entriesFor, lineOf } from "./lines.js";
export { type Log, openLog } from "./log.js";
export { describeProgress } from "./progress.js";
export { describeFile, headline, renderVerdict } from "./verdict.js";
