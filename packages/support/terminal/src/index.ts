export { renderDiff } from "./diff.js";
export { bar, count } from "./figures.js";
export { LAST, matchIds } from "./ids.js";
export { safe, safeJson, safeLines } from "./safe.js";
export { coloured, columns, duration, localTime, type Paint, plain, type Style } from "./style.js";
export { describeFile, headline, renderVerdict } from "./verdict.js";
