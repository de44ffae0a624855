export { bar, count } from "./figures.js";
export { safe, safeJson, safeLines } from "./safe.js";
export { coloured, columns, duration, localTime, type Paint, plain, type Style } from "./style.js";
